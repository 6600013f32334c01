import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import * as exported from "../../../src/languages/go/beam";
import { isExported } from "../../../src/languages/go/mapper/syntax";
import { readSources } from "../compile";
import { isType, readStubs } from "./read";

// Go can name only what starts with a capital, so only that needs a stub: the helpers that mapped
// code calls start with a small letter. A registration is left out of the mapped code, and so needs
// no implementation. Many types leave nothing at run time, so TypeScript's compiler is the judge.

const flavour = { ...exported };
const { stubs } = await readStubs(readSources("src/languages/go/stubs"));
const isImplemented = ({ directives }) => !directives.has("registration");
const packages = stubs.filter((stub) => isImplemented(stub) && stub.entries.length > 0);

const PRELUDE = `import * as go from ${JSON.stringify(resolve("src/languages/go/beam"))};
type Names<T> = keyof T & Capitalize<string>;
type Methods<T> = { [K in Names<T>]: T[K] extends Function ? K : never }[Names<T>];
declare function none<_ extends never>(): void;`;

const union = (entries) => [...entries.map(({ name }) => `"${name}"`), "never"].join(" | ");

function comparison(owner, stubbed, implemented) {
  return [
    `none<Exclude<${stubbed}, ${implemented}>>(); // ${owner} has a stub with no implementation`,
    `none<Exclude<${implemented}, ${stubbed}>>(); // ${owner} has an implementation with no stub`,
  ];
}

function typeChecks(library, { name, node, members }) {
  const parameters = node.childForFieldName("type_parameters")?.text.split(",") ?? [];
  const type = `go.${library}.${name}${parameters.length > 0 ? `<${parameters.map(() => "string")}>` : ""}`;
  // Mapped code writes an alias as the type behind it.
  if (node.type === "type_alias") {
    return [];
  }
  // A program only passes on a value of a closed interface, so any type may stand for it.
  if (node.childForFieldName("type").type === "interface_type" && members[0]?.name === "is") {
    return `none<${type} & never>(); // ${library}.${name} has no implementation`;
  }
  // A type that is no class keeps its methods in an object of the same name.
  const holder = typeof flavour[library]?.[name] === "object" ? `typeof ${type}` : type;
  const reachable = node.childForFieldName("type").text === "opaque" ? "Methods" : "Names";
  const stubbed = union(members.filter((member) => isExported(member.name)));
  return comparison(`${library}.${name}`, stubbed, `${reachable}<${holder}>`);
}

function packageChecks({ library, entries }) {
  const types = entries.filter(isType);
  const values = entries.filter((entry) => !isType(entry) && isImplemented(entry));
  const implemented = `Exclude<Names<typeof go.${library}>, ${union(types)}>`;
  return [
    ...comparison(library, union(values), implemented),
    ...types.flatMap((type) => typeChecks(library, type)),
  ];
}

/** The compiler's complaints, each after the comment on its line. */
function complaintsAbout(lines) {
  const folder = mkdtempSync(join(tmpdir(), "go-stubs-"));
  const project = {
    extends: resolve("tsconfig.json"),
    compilerOptions: { types: [] },
    include: ["checks.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
  writeFileSync(join(folder, "checks.ts"), lines.join("\n"));
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  const reason = (_, line) => lines[line - 1].split("// ")[1];
  return { status, output: stderr + stdout.replace(/^checks\.ts\((\d+),\d+\)/gm, reason) };
}

test("the flavour and the stubs have the same packages", () => {
  const implemented = Object.keys(flavour).filter(
    (name) => flavour[name] && typeof flavour[name] === "object",
  );

  expect(implemented.toSorted()).toEqual(packages.map(({ library }) => library).toSorted());
});

test("they have the same functions, values, types, methods and fields", () => {
  const lines = [...PRELUDE.split("\n"), ...packages.flatMap(packageChecks)];

  expect(complaintsAbout(lines)).toEqual({ status: 0, output: "" });
});
