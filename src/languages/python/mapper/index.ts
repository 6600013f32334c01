import { note } from "../../shared/mapper/emitter";
import type { LanguageMapper, MapContext } from "../../shared/mapper/types";
import { checkIsolation } from "./types/isolation";
import { Program } from "./types/program";
import { explainSyntax } from "./syntax/slips";
import { checkValidity } from "./syntax/validity";
import { scopeBody } from "./emit/blocks";
import { PythonTranslation } from "./emit";
import { dedent, indentOf, isWhole, suppliesFor, withLastCollectionPrinted } from "./fragment";
import { readTree } from "./syntax";

/** A program that has all the parts that can be supplied. */
interface Completed {
  program: Program;
  isFragment: boolean;
}

function read(source: string, { parse, refusals }: MapContext): Program | undefined {
  const root = parse(source);
  const isExplained = root.hasError && explainSyntax(source, refusals);
  const tree =
    !isExplained && refusals.checkSyntax(root, "SyntaxError: invalid syntax")
      ? readTree(root, source)
      : undefined;
  return tree && checkValidity(tree, refusals) ? new Program(tree) : undefined;
}

function readCompleted(original: string, context: MapContext): Completed | undefined {
  const source = dedent(original);
  context.refusals.columnOffset = indentOf(original) - indentOf(source);
  const written = read(source, context);
  if (!written) {
    return undefined;
  }
  const isFragment = !isWhole(written);
  const { before, after } = suppliesFor(written);
  if (before.length + after.length === 0) {
    return { program: written, isFragment };
  }
  context.refusals.lineOffset = before.length;
  const program = read([...before, source.trimEnd(), ...after, ""].join("\n"), context);
  return program && { program, isFragment };
}

function translateProgram(
  { program, isFragment }: Completed,
  { refusals }: MapContext,
): { code: string; incomplete?: string } {
  const t = new PythonTranslation(program, refusals, isFragment);
  const { module } = program.tree;
  checkIsolation(program, refusals);
  const header = t.comments.linesBefore(module.parts[0]);
  const body = scopeBody(t, module) + t.comments.linesBefore(undefined);
  const missing = [...t.missing];
  // What a fragment lacks may have any attribute.
  for (const name of missing.length > 0 ? [] : t.unknownAttributes) {
    const hint = "do without it, or download the project to run it on real Beam";
    t.refuse(name, `The attribute \`${name.text}\``, hint);
  }
  const declarations = missing
    .filter((name) => name !== "...")
    .map((name) => `declare const ${t.local(name)}${t.anyType};\n`);
  const code = [String(t.imports), declarations.join(""), body].filter(Boolean).join("\n");
  const introducesCode = !module.parts[0]?.type.startsWith("import") && !header.endsWith("\n\n");
  const listed = missing.map((name) => `\`${name}\``).join(", ");
  const shown = introducesCode ? code.replace(body, () => header + body) : header + code;
  const hidden = String(t.hiddenImports);
  return {
    code: hidden ? note(hidden) + shown : shown,
    incomplete: listed ? `This fragment leaves out what ${listed} stands for` : undefined,
  };
}

export default {
  translate(source, context) {
    const completed = readCompleted(source, context);
    return completed ? translateProgram(completed, context) : { code: "" };
  },

  complete(source, context) {
    const completed = readCompleted(source, context);
    if (!completed) {
      return { source };
    }
    const { program, isFragment } = completed;
    const { incomplete } = translateProgram(completed, context);
    return {
      source: isFragment ? withLastCollectionPrinted(program) : program.tree.source,
      incomplete,
    };
  },

  loadNames: () => import("../stubs/compiled/names.json"),
} satisfies LanguageMapper;
