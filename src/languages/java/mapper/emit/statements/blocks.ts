import type { Node } from "web-tree-sitter";
import { is } from "../../types/types";
import { convert, convertChecked } from "../expressions/conversion";
import { expression } from "../expressions/operands";
import type { Exit, Scope } from "../scope";

export function statement(node: Node, scope: Scope): string {
  return scope.program.translator.statement(node, scope);
}

export function statements(nodes: Node[], scope: Scope): string {
  return scope.program.comments.sequence(nodes, (node) => statement(node, scope));
}

/** The body of a method, a loop or a branch, in braces even if Java had none. */
export function block(node: Node, scope: Scope): string {
  return `{${statements(node.type === "block" ? node.namedChildren : [node], scope.child())}}`;
}

/** The value that a `return`, a `yield` or a lambda gives. */
export function leaving(node: Node, exit: Exit, scope: Scope): string {
  const value = expression(node, scope, is(exit.type, "void") ? undefined : exit.type);
  exit.seen.push(value.type);
  exit.results?.push({ node, value });
  if (exit.results && is(exit.type, "void")) {
    return value.code;
  }
  // A switch of a primitive type has no more to say of its values.
  const isCheckedLater =
    exit.results &&
    !scope.program.isFragment &&
    (exit === scope.exit("returns") || exit.type.kind !== "primitive");
  return isCheckedLater
    ? convert(value, exit.type, scope)
    : convertChecked(value, exit.type, node, scope);
}
