import { typeName } from "../data/types";
import { displayValue } from "../data/values";
import type { Call, Expression } from "./expression";
import { SCALAR_FUNCTIONS } from "./scalar-functions";

/** The name that Spark gives a selected expression. A cast of a column keeps the column's. */
export function columnName(expression: Expression): string {
  let inner = expression;
  while (inner.kind === "cast") {
    inner = inner.operand;
  }
  return inner.kind === "column" || inner.kind === "alias" ? inner.name : describe(expression);
}

export function structFieldName(member: Expression, index: number): string {
  return member.kind === "column" ? member.name : `col${index + 1}`;
}

/** An expression as Spark writes it in a column's name. */
export function describe(expression: Expression): string {
  switch (expression.kind) {
    case "column":
      return expression.name;
    case "star":
      return "*";
    case "literal":
      return displayValue(expression.value, expression.type);
    case "alias":
      return `${describe(expression.operand)} AS ${expression.name}`;
    case "cast":
      return `CAST(${describe(expression.operand)} AS ${typeName(expression.type).toUpperCase()})`;
    case "struct": {
      const members = expression.args.flatMap((arg, i) => [structFieldName(arg, i), describe(arg)]);
      return `named_struct(${members.join(", ")})`;
    }
    case "call":
      return describeCall(expression);
  }
}

function describeCall({ name, args, distinct, filter }: Call): string {
  const parts = args.map(describe);
  const text =
    SCALAR_FUNCTIONS.get(name)?.print?.(parts) ??
    `${name}(${distinct ? "DISTINCT " : ""}${parts.join(", ")})`;
  return filter ? `${text} FILTER (WHERE ${describe(filter)})` : text;
}
