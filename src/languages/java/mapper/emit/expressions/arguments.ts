import type { Node } from "web-tree-sitter";
import { isFunctionLiteral, parts, withoutParentheses } from "../../syntax";
import type { Scope } from "../scope";
import { functionLiteral } from "./functions";
import { expression } from "./operands";
import type { Argument } from "./overloads";
import type { Value } from "./value";

export function argumentsOf(list: Node | null | undefined, scope: Scope): Argument[] {
  return parts(list).map((node) => {
    const lead = scope.program.comments.before(node);
    const literal = isFunctionLiteral(node)
      ? functionLiteral(withoutParentheses(node), scope)
      : undefined;
    let value: Value | undefined;
    return {
      lead,
      node,
      literal,
      value: (expected) => (value ??= literal?.as(expected) ?? expression(node, scope, expected)),
    };
  });
}
