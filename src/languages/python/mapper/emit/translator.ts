import type { Syntax } from "../syntax";

/** How a construct has its parts translated, without importing the code that does so. */
export interface Translator {
  /** Code that can stand as the operand of any operator. */
  expression(node: Syntax): string;
  statement(node: Syntax): string;
}
