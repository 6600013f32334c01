import type { Node } from "web-tree-sitter";
import type { Refusals } from "../../../shared/mapper/refusals";
import type { Fix } from "../../../shared/mapper/types";

export function addingImport(root: Node, path: string): Fix {
  const [group] = root.descendantsOfType("import_spec_list");
  const [clause] = root.descendantsOfType("package_clause");
  const { row, column } = (group?.firstChild ?? clause).endPosition;
  const start = { line: row + 1, column: column + 1 };
  const isOneLine = group?.endPosition.row === row;
  const text = group ? `\n\t"${path}"${isOneLine ? "\n" : ""}` : `\n\nimport "${path}"`;
  return { title: `Import "${path}"`, edits: [{ start, end: start, text }] };
}

export function removingImport(spec: Node, refusals: Refusals): Fix {
  const removed = spec.parent!.type === "import_declaration" ? spec.parent! : spec;
  const { row } = removed.startPosition;
  const hasOwnLine =
    removed.previousSibling?.endPosition.row !== row &&
    removed.nextSibling?.startPosition.row !== row;
  const lineStart = (line: number): Fix["edits"][number]["start"] => ({ line, column: 1 });
  const edits = hasOwnLine
    ? [{ start: lineStart(row + 1), end: lineStart(row + 2), text: "" }]
    : refusals.replacement(removed, "").edits;
  return { title: "Remove the import", edits };
}
