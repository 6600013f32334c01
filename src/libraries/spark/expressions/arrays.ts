import { BOOLEAN, INT, type DataType } from "../data/types";
import { compareValues, type Value } from "../data/values";
import { asCondition, castTo, unify, unlessNull, wrongType } from "./bound";
import type { Bound, ScalarFunction } from "./bound";

const TRUE: Bound = { type: BOOLEAN, evaluate: () => true };

/** Functions of the arrays that `collect_list` and `collect_set` give. */
export const ARRAYS: Record<string, ScalarFunction> = {
  size: {
    arity: [1, 1],
    bind: ([array]) => unlessNull([asArray(array)], INT, (items: Value[]) => BigInt(items.length)),
  },
  sort_array: {
    arity: [1, 2],
    print: ([array, ascending = "true"]) => `sort_array(${array}, ${ascending})`,
    bind: ([array, ascending = TRUE]) =>
      unlessNull([asArray(array), asCondition(ascending)], array.type, sortArray),
  },
  array_contains: {
    arity: [2, 2],
    bind([array, wanted]) {
      const [item] = unify([wanted, { ...array, type: asArray(array).type.element }]);
      const items = castTo(array, { kind: "array", element: item.type });
      return unlessNull([items, item], BOOLEAN, arrayContains);
    },
  },
};

function asArray(arg: Bound): Bound & { type: { element: DataType } } {
  if (arg.type.kind !== "array") {
    throw wrongType("an array", arg);
  }
  return { ...arg, type: arg.type };
}

function sortArray(items: Value[], ascending: boolean): Value[] {
  const sorted = items.toSorted(compareValues);
  return ascending ? sorted : sorted.reverse();
}

function arrayContains(items: Value[], wanted: Value): Value {
  const found = items.some((item) => compareValues(item, wanted) === 0);
  return !found && items.includes(null) ? null : found;
}
