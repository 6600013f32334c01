import type { Node } from "web-tree-sitter";
import { statementsOf } from "../../syntax";
import type { Translation } from "../translation";

/** The statements of a block or a case, in the scope at hand. */
export function statements(cx: Translation, node: Node): string {
  return cx.comments.lines(node, statementsOf(node), (each) => marked(cx, each));
}

export function marked(cx: Translation, node: Node): string {
  const code = cx.translator.statement(node);
  return code && cx.mark(node) + code;
}

/** A block with a scope of its own. `opening` is code to put first in it. */
export function block(cx: Translation, node: Node, opening = ""): string {
  return cx.nested(() => `{\n${opening}${statements(cx, node)}}`);
}
