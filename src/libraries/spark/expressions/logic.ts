import { BOOLEAN } from "../data/types";
import { compareValues, type Value } from "../data/values";
import { asCondition, evaluateAll, infix, unify, unlessNull } from "./bound";
import type { Bound, ScalarFunction } from "./bound";

const DIFFERENT_TYPES = "BINARY_OP_DIFF_TYPES";

const equal = comparison("=", (order) => order === 0);
const atLeast = comparison(">=", (order) => order >= 0);
const atMost = comparison("<=", (order) => order <= 0);
const and = connective("AND", false);
const or = connective("OR", true);

/** Comparisons and conditions. Their logic has three values: true, false and NULL. */
export const LOGIC: Record<string, ScalarFunction> = {
  "=": equal,
  "<": comparison("<", (order) => order < 0),
  "<=": atMost,
  ">": comparison(">", (order) => order > 0),
  ">=": atLeast,
  "<=>": { arity: [2, 2], print: infix("<=>"), bind: equalOrBothNull },
  and,
  or,
  not: {
    arity: [1, 1],
    print: ([operand]) => `(NOT ${operand})`,
    bind: (args) => unlessNull(args.map(asCondition), BOOLEAN, (value: boolean) => !value),
  },
  isnull: nullTest("IS NULL", true),
  isnotnull: nullTest("IS NOT NULL", false),
  in: {
    arity: [1, Infinity],
    print: ([operand, ...list]) => `(${operand} IN (${list.join(", ")}))`,
    bind(args) {
      const [operand, ...list] = unify(args);
      return or.bind(list.map((item) => equal.bind([operand, item])));
    },
  },
  between: {
    arity: [3, 3],
    bind: ([x, low, high]) => and.bind([atLeast.bind([x, low]), atMost.bind([x, high])]),
  },
  when: { arity: [2, Infinity], print: printCase, bind: choose },
  if: { arity: [3, 3], print: (args) => `(IF(${args.join(", ")}))`, bind: choose },
  coalesce: { arity: [1, Infinity], bind: coalesce },
  nvl: { arity: [2, 2], bind: coalesce },
  ifnull: { arity: [2, 2], bind: coalesce },
  nullif: {
    arity: [2, 2],
    bind(args) {
      const [[operand], same] = [args, equal.bind(args)];
      return {
        type: operand.type,
        evaluate: (row) => (same.evaluate(row) ? null : operand.evaluate(row)),
      };
    },
  },
  greatest: extreme(-1),
  least: extreme(0),
};

function comparison(symbol: string, holds: (order: number) => boolean): ScalarFunction {
  return {
    arity: [2, 2],
    print: infix(symbol),
    bind: (args) =>
      unlessNull(unify(args, DIFFERENT_TYPES), BOOLEAN, (left: Value, right: Value) =>
        holds(compareValues(left, right)),
      ),
  };
}

function equalOrBothNull(args: Bound[]): Bound {
  const [left, right] = unify(args, DIFFERENT_TYPES);
  return {
    type: BOOLEAN,
    evaluate: (row) => compareValues(left.evaluate(row), right.evaluate(row)) === 0,
  };
}

/** One `decisive` operand settles the answer, even beside a NULL. */
function connective(word: string, decisive: boolean): ScalarFunction {
  return {
    arity: [2, 2],
    print: infix(word),
    bind(args) {
      const conditions = args.map(asCondition);
      const evaluate = (row: Value[]): Value => {
        let unknown = false;
        for (const condition of conditions) {
          const value = condition.evaluate(row);
          if (value === decisive) {
            return decisive;
          }
          unknown ||= value === null;
        }
        return unknown ? null : !decisive;
      };
      return { type: BOOLEAN, evaluate };
    },
  };
}

function nullTest(words: string, wanted: boolean): ScalarFunction {
  return {
    arity: [1, 1],
    print: ([operand]) => `(${operand} ${words})`,
    bind: ([arg]) => ({
      type: BOOLEAN,
      evaluate: (row) => (arg.evaluate(row) === null) === wanted,
    }),
  };
}

/** A CASE's arguments are each condition followed by its result, then the ELSE if there is one. */
function splitCase<T>(args: T[]): { conditions: T[]; results: T[] } {
  const isCondition = (index: number): boolean => index % 2 === 0 && index < args.length - 1;
  return {
    conditions: args.filter((_, index) => isCondition(index)),
    results: args.filter((_, index) => !isCondition(index)),
  };
}

function printCase(args: string[]): string {
  const { conditions, results } = splitCase(args);
  const branches = results.map((result, index) =>
    index < conditions.length ? `WHEN ${conditions[index]} THEN ${result}` : `ELSE ${result}`,
  );
  return `CASE ${branches.join(" ")} END`;
}

function choose(args: Bound[]): Bound {
  const parts = splitCase(args);
  const conditions = parts.conditions.map(asCondition);
  const results = unify(parts.results);
  return {
    type: results[0].type,
    evaluate(row) {
      const chosen = conditions.findIndex((condition) => condition.evaluate(row));
      return results[chosen < 0 ? conditions.length : chosen]?.evaluate(row) ?? null;
    },
  };
}

function coalesce(args: Bound[]): Bound {
  const choices = unify(args);
  return {
    type: choices[0].type,
    evaluate: (row) => choices.reduce<Value>((found, next) => found ?? next.evaluate(row), null),
  };
}

/** Picks by `position` from the sorted values that are not null. */
function extreme(position: number): ScalarFunction {
  return {
    arity: [2, Infinity],
    bind(args) {
      const choices = unify(args);
      const evaluate = (row: Value[]): Value => {
        const present = evaluateAll(choices, row).filter((value) => value !== null);
        return present.sort(compareValues).at(position) ?? null;
      };
      return { type: choices[0].type, evaluate };
    },
  };
}
