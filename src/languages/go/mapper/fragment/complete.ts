import type { Node } from "web-tree-sitter";
import type { Supplied } from "./index";
import { BEAM_ROOT } from "../library";
import type { Program } from "../program";

/** A fragment as a whole Go program. */
export function completed({
  layout,
  packages,
  fragment: { supplied },
  unregistered,
}: Program): string {
  const used = new Map(packages);
  const need = (path: string): string => {
    const name = [...used].find(([, each]) => each === path)?.[0] ?? path.split("/").at(-1)!;
    used.set(name, path);
    return name;
  };
  const main = layout.hasMain
    ? []
    : [`func main() {\n${mainBody(layout.statements, supplied, need)}\n}`];
  const registrations = unregistered.map(
    (name) => `\t${need(`${BEAM_ROOT}beam`)}.RegisterType(${need("reflect")}.TypeOf(${name}{}))\n`,
  );
  const init = registrations.length > 0 ? [`func init() {\n${registrations.join("")}}`] : [];
  const declarations = [...layout.declarations.map(withComments), ...init];
  return `${["package main", importsOf(used), ...declarations, ...main].join("\n\n")}\n`;
}

function mainBody(statements: Node[], supplied: Supplied, need: (path: string) => string): string {
  const { names, printed, pipeline, unused } = supplied;
  const beam = need(`${BEAM_ROOT}beam`);
  const print = (code: string): string =>
    `${need(`${BEAM_ROOT}beam/x/debug`)}.Print(${printed!.scope}, ${code})`;
  const run = (): string =>
    `${need(`${BEAM_ROOT}beam/x/beamx`)}.Run(${need("context")}.Background(), ${pipeline})`;
  const lines = [
    `${beam}.Init()`,
    names.has("ctx") && `ctx := ${need("context")}.Background()`,
    names.has("s")
      ? `${pipeline ?? "p"}, s := ${beam}.NewPipelineWithRoot()`
      : names.has("p") && `p := ${beam}.NewPipeline()`,
    "",
    ...statements.map((node) =>
      node.id === printed?.collection.id ? print(node.text) : withComments(node),
    ),
    printed?.collection.type === "identifier" && print(printed.collection.text),
    ...unused
      .filter((name) => ![printed?.collection.text, printed?.scope, pipeline].includes(name))
      .map((name) => `_ = ${name}`),
    pipeline && `\nif err := ${run()}; err != nil {\n\tpanic(err)\n}`,
  ];
  return lines.flatMap((line) => (typeof line === "string" ? indented(line) : [])).join("\n");
}

/** The lines of a raw string must stay as they are. */
function indented(code: string): string {
  return code.replace(/`[^`]*`|^(?=.)/gm, (found) => found || "\t");
}

function withComments(node: Node): string {
  const before = node.previousSibling;
  const isAbove =
    before?.type === "comment" &&
    before.startPosition.row !== before.previousSibling?.endPosition.row;
  return isAbove ? `${withComments(before)}\n${node.text}` : node.text;
}

function importsOf(packages: Map<string, string>): string {
  const lines = [...packages]
    .sort(([, left], [, right]) => (left < right ? -1 : 1))
    .map(([name, path]) => `\t${path.split("/").at(-1) === name ? "" : `${name} `}"${path}"`);
  const groups = [false, true].map((isBeam) =>
    lines.filter((line) => line.includes(BEAM_ROOT) === isBeam).join("\n"),
  );
  return `import (\n${groups.filter(Boolean).join("\n\n")}\n)`;
}
