import type { Node } from "web-tree-sitter";
import type { Scope } from "../emit/scope";
import { faultOfImport } from "../library/imports";
import { childOfType, parts } from "../syntax";

/** The real names are there only for a program with a problem, so no other is held to them. */
export function checkImports(root: Node, { program }: Scope): void {
  const { refusals, real } = program;
  if (!program.usesWrongImport && refusals.problems.length === 0) {
    return;
  }
  for (const node of parts(root).filter(({ type }) => type === "import_declaration")) {
    const [path] = parts(node);
    const isWildcard = childOfType(node, "asterisk") !== undefined;
    const fault = faultOfImport(path.text.replace(/\s/g, ""), isWildcard, real);
    if (fault) {
      const { message, meant } = fault;
      const hint = meant
        ? `did you mean \`${meant}\`?`
        : "check its spelling, or remove the import";
      refusals.invalid(path, message, hint, meant ? refusals.replacement(path, meant) : undefined);
    }
  }
}
