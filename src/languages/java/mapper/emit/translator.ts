import type { Node } from "web-tree-sitter";
import type { JavaType } from "../types/types";
import type { Value } from "./expressions/value";
import type { Scope } from "./scope";

/** Expressions and statements hold each other. Each reaches its parts through this. */
export interface Translator {
  /** `expected` only guides inference: nothing is converted to it. */
  expression(node: Node, scope: Scope, expected?: JavaType): Value;
  statement(node: Node, scope: Scope): string;
}
