import type { Node } from "web-tree-sitter";
import { isComment } from "../../../shared/mapper/nodes";
import type { Refusals } from "../../../shared/mapper/refusals";
import { endsStatement } from "./tokens";

// Go puts a semicolon at the end of most lines. The grammar that we parse with does so only where
// one fits, and thus accepts line breaks that the compiler does not.

const LINES = /^(source_file|statement_list)$/;
const WHOLE_ITEM = /^(statement_list|field_declaration|type_alias|\w+_(case|spec|elem))$/;

/** Reports each line that ends in the middle of a statement, where Go would end the statement. */
export function checkLineEnds(node: Node, refusals: Refusals): void {
  if (node.startPosition.row === node.endPosition.row || node.type.endsWith("string_literal")) {
    return;
  }
  const children = node.children.filter((child) => !isComment(child) && child.type !== "\n");
  const holdsLines = LINES.test(node.type);
  children.forEach((child, index) => {
    const next = holdsLines ? undefined : children[index + 1];
    if (next && next.startPosition.row > child.endPosition.row && isCutOff(child, node)) {
      report(lastTokenOf(child), next, refusals);
    }
    checkLineEnds(child, refusals);
  });
}

function isCutOff(child: Node, parent: Node): boolean {
  const isWhole = WHOLE_ITEM.test(child.type) && parent.type !== "type_arguments";
  // In `for a; b; c`, a line's end may stand for either semicolon.
  return !isWhole && parent.type !== "for_clause" && endsStatement(lastTokenOf(child).text);
}

function lastTokenOf(node: Node): Node {
  const last = node.children.findLast((child) => !isComment(child));
  return last ? lastTokenOf(last) : node;
}

function report(last: Node, next: Node, refusals: Refusals): void {
  if (/^[)\]}]$/.test(next.type)) {
    const fix = { ...refusals.replacement(last, `${last.text},`), title: "Add a comma" };
    const message = "Syntax error: a comma is missing at the end of this line";
    refusals.invalid(last, message, "in a list, Go needs one after the last item too", fix);
  } else {
    const [first] = /^(\w+|\S)/.exec(next.text)!;
    const message = `Syntax error: Go ends the statement with this line, before the \`${first}\``;
    refusals.invalid(last, message, `move the \`${first}\` up to the end of this line`);
  }
}
