import type { Field } from "../data/types";
import { AnalysisException, TypeMismatch } from "../errors";
import { AGGREGATE_FUNCTIONS, isAggregate } from "./aggregates";
import { castTo, evaluateAll, readColumn, type Arity, type Bound } from "./bound";
import type { Call, Expression } from "./expression";
import { findColumn } from "./lookup";
import { describe, structFieldName } from "./names";
import { SCALAR_FUNCTIONS } from "./scalar-functions";

/** What an expression may refer to, where it stands. */
export interface Scope {
  fields: Field[];
  /** Why an aggregate cannot stand here. */
  misplaced: Misplaced;
  /** Stands between the binder and each part of the expression; `usual` binds it as ever. */
  intercept?(part: Expression, usual: () => Bound): Bound;
}

const MISPLACED = {
  INVALID_WHERE_CONDITION: [
    "in a condition on single rows",
    "Filter after grouping: use HAVING in SQL, or filter() after agg().",
  ],
  NESTED_AGGREGATE_FUNCTION: ["inside another aggregate", "Aggregate twice, in two queries."],
  GROUP_BY_AGGREGATE: ["in GROUP BY", "Group by plain columns, and select the aggregate."],
  UNSUPPORTED_EXPR_FOR_OPERATOR: ["in a query that has no groups", "Group the rows first."],
};

export type Misplaced = keyof typeof MISPLACED;

export function bind(expression: Expression, scope: Scope): Bound {
  const usual = (): Bound => checkingTypes(expression, () => bindPart(expression, scope));
  return scope.intercept ? scope.intercept(expression, usual) : usual();
}

/** Reports a mismatch of types as a mistake in this expression. */
export function checkingTypes<T>(expression: Expression, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof TypeMismatch)) {
      throw error;
    }
    throw new AnalysisException(
      `DATATYPE_MISMATCH.${error.reason}`,
      `Cannot work out ${describe(expression)}: ${error.message}.`,
      "Check the columns' types with dtypes, and cast where they differ.",
    );
  }
}

export function checkArity({ name, args }: Call, [fewest, most]: Arity): void {
  if (args.length < fewest || args.length > most) {
    const range = most === Infinity ? `at least ${fewest}` : `${fewest} or ${most}`;
    throw new AnalysisException(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      `\`${name}\` was given ${args.length} arguments.`,
      `Give it ${fewest === most ? fewest : range}.`,
    );
  }
}

function bindPart(expression: Expression, scope: Scope): Bound {
  switch (expression.kind) {
    case "column": {
      const index = findColumn(scope.fields, expression);
      return readColumn(index, scope.fields[index].type);
    }
    case "literal":
      return {
        type: expression.type,
        constant: expression.value,
        evaluate: () => expression.value,
      };
    case "alias":
      return bind(expression.operand, scope);
    case "cast":
      return castTo(bind(expression.operand, scope), expression.type);
    case "struct":
      return bindStruct(expression.args, scope);
    case "call":
      return bindCall(expression, scope);
    case "star":
      throw new AnalysisException(
        "INVALID_USAGE_OF_STAR_OR_REGEX",
        "`*` stands for all the columns, and here one value is needed.",
        "Name a column.",
      );
  }
}

function bindStruct(args: Expression[], scope: Scope): Bound {
  const members = args.map((arg) => bind(arg, scope));
  const fields = members.map(({ type }, i) => ({ name: structFieldName(args[i], i), type }));
  return {
    type: { kind: "struct", fields },
    evaluate: (row) => evaluateAll(members, row),
  };
}

function bindCall(call: Call, scope: Scope): Bound {
  if (isAggregate(call)) {
    const [place, hint] = MISPLACED[scope.misplaced];
    throw new AnalysisException(scope.misplaced, `${describe(call)} cannot stand ${place}.`, hint);
  }
  const definition = SCALAR_FUNCTIONS.get(call.name);
  if (!definition) {
    const names = [...AGGREGATE_FUNCTIONS.keys(), ...SCALAR_FUNCTIONS.keys()];
    throw new AnalysisException(
      "UNRESOLVED_ROUTINE",
      `Pipeschool's Spark has no function \`${call.name}\`.`,
      `It has ${names.filter((name) => /^\w/.test(name)).join(", ")}.`,
    );
  }
  if (call.distinct || call.filter) {
    throw new AnalysisException(
      "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX",
      `\`${call.name}\` is no aggregate, so it takes neither DISTINCT nor FILTER.`,
      "Leave that word out.",
    );
  }
  checkArity(call, definition.arity);
  return definition.bind(call.args.map((arg) => bind(arg, scope)));
}
