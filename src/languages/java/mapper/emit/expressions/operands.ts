import type { Node } from "web-tree-sitter";
import { BOOLEAN, type JavaType } from "../../types/types";
import type { Scope } from "../scope";
import { convertChecked } from "./conversion";
import type { Value } from "./value";

export function expression(node: Node, scope: Scope, expected?: JavaType): Value {
  return scope.program.translator.expression(node, scope, expected);
}

/** Translates an expression for a place of a given type. */
export function expressionAs(node: Node, type: JavaType, scope: Scope): string {
  return convertChecked(expression(node, scope, type), type, node, scope);
}

export function condition(node: Node, scope: Scope): string {
  return expressionAs(node, BOOLEAN, scope);
}

/** Translates an expression whose value is not used. */
export function effect(node: Node, scope: Scope): string {
  const value = expression(node, scope);
  return value.effect ?? value.code;
}
