import { PROGRAM_GLOBAL, type CompiledProgram, type ProgramImport } from "../job";

// These patterns read esbuild's output, which has one spelling for each form, and never the source.
const MODULE_SYNTAX =
  /^import (?:(?<clause>[^"]+?) from )?(?<specifier>".*?")(?: with \{.*\})?;$|^export (?:\{[^}]*\};|\* .*|default )/gm;
const DEFAULT_BINDING = /^[^\s,{*]+/;
const NAMESPACE_BINDING = /\* as (\S+)/;
const NAMED_BINDINGS = /\{([^}]*)\}/;

/**
 * Turns a compiled module into a plain script, since the sandbox cannot load modules. Imports move
 * to a new first line, exports go, and every other line keeps its place.
 */
export function link(code: string): Pick<CompiledProgram, "script" | "imports"> {
  const imports: ProgramImport[] = [];
  const declarations: string[] = [];
  const lineAt = lineCounter(code);

  const body = code.replace(
    MODULE_SYNTAX,
    (statement, clause: string | undefined, specifier: string | undefined, offset: number) => {
      if (specifier) {
        const { namespace, named } = readClause(clause ?? "");
        const fields = named.map(([name, local = name]) => `${name}: ${local}`);
        declarations.push(`const { ${fields.join(", ")} } = require(${specifier});`);
        if (namespace) {
          declarations.push(`const ${namespace} = require(${specifier});`);
        }
        imports.push({
          specifier: specifier.slice(1, -1),
          names: named.map(([name]) => name),
          position: { line: lineAt(offset), column: 1 },
        });
      }
      return statement.replace(/./g, " ");
    },
  );

  const head = `"use strict"; globalThis.${PROGRAM_GLOBAL} = (require) => { ${declarations.join(" ")}`;
  return { imports, script: `${head} return async () => {\n${body}\n}; };` };
}

/** Each of `named` is an export's name, and then its local name if that differs. */
function readClause(clause: string): { namespace?: string; named: string[][] } {
  const listed = NAMED_BINDINGS.exec(clause)?.[1].split(",") ?? [];
  const named = listed.map((item) => item.trim().split(" as ")).filter(([name]) => name !== "");
  const defaultName = DEFAULT_BINDING.exec(clause)?.[0];
  return {
    namespace: NAMESPACE_BINDING.exec(clause)?.[1],
    named: defaultName ? [["default", defaultName], ...named] : named,
  };
}

/** Gives the line of each offset in a rising sequence. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let counted = 0;
  return (offset) => {
    line += text.slice(counted, offset).split("\n").length - 1;
    counted = offset;
    return line;
  };
}
