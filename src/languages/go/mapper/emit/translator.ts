import type { Node } from "web-tree-sitter";
import type { Meaning } from "../types/scope";

/** Expressions and statements hold one another. They recurse through this, not through imports. */
export interface Translator {
  /** What an expression or a type stands for. */
  expression(node: Node): Meaning;
  /** `label` is Go's label on the statement, if it has one. */
  statement(node: Node, label?: string): string;
}
