import type { DataType } from "../data/types";
import type { Value } from "../data/values";

/** What a Column or a piece of SQL says, before its names are looked up. */
export type Expression =
  | ColumnReference
  | { kind: "star"; table?: string }
  | Literal
  | Call
  | { kind: "struct"; args: Expression[] }
  | { kind: "cast"; operand: Expression; type: DataType }
  | { kind: "alias"; operand: Expression; name: string };

export interface ColumnReference {
  kind: "column";
  name: string;
  table?: string;
  /** Set when `*` gave the column, since two columns may share a name. */
  index?: number;
}

export interface Literal {
  kind: "literal";
  value: Value;
  type: DataType;
}

/** A function, an aggregate or an operator. */
export interface Call {
  kind: "call";
  name: string;
  args: Expression[];
  distinct?: boolean;
  /** The condition of an aggregate's `FILTER (WHERE ...)`. */
  filter?: Expression;
}

export interface SortOrder {
  expression: Expression;
  descending: boolean;
  nullsFirst: boolean;
}

export function call(name: string, ...args: Expression[]): Call {
  return { kind: "call", name, args };
}

export function alias(operand: Expression, name: string): Expression {
  return { kind: "alias", operand: unaliased(operand), name };
}

export function unaliased(expression: Expression): Expression {
  return expression.kind === "alias" ? expression.operand : expression;
}

/** Nulls count as the smallest values unless told otherwise. */
export function sortOrder(
  expression: Expression,
  descending = false,
  nullsFirst = !descending,
): SortOrder {
  return { expression, descending, nullsFirst };
}

export function children(expression: Expression): Expression[] {
  if (expression.kind === "call") {
    return expression.filter ? [...expression.args, expression.filter] : expression.args;
  }
  if (expression.kind === "struct") {
    return expression.args;
  }
  return "operand" in expression ? [expression.operand] : [];
}

export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || children(expression).some((child) => contains(child, test));
}
