import type { Node } from "web-tree-sitter";

export function isComment(node: Node): boolean {
  return node.type.endsWith("comment");
}

/** A node's named children, without comments. */
export function parts(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !isComment(child)) ?? [];
}

/** A field that the grammar guarantees. */
export function field(node: Node, name: string): Node {
  return node.childForFieldName(name)!;
}

export function withoutParentheses(node: Node): Node {
  return node.type === "parenthesized_expression" ? withoutParentheses(parts(node)[0]) : node;
}
