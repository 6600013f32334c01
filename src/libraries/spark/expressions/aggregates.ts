import * as model from "../../../model";
import { divideRounding, rescale, withinRange } from "../data/exact";
import { BIGINT, decimal, DOUBLE, isExact, type DataType } from "../data/types";
import { compareValues, type Value } from "../data/values";
import { asCondition, asNumber, castTo, unlessNull, type Arity, type Bound } from "./bound";
import { contains, type Expression } from "./expression";

type Combiner<In> = model.AnyCombiner<In, Value>;

export interface Aggregation {
  /** What each row adds. A row that gives null is skipped, which is the rule for every aggregate. */
  input: Bound;
  combiner: Combiner<never>;
  type: DataType;
}

interface AggregateFunction {
  arity: Arity;
  bind(args: Bound[]): Aggregation;
}

/** The digits that a sum of decimals gains before the point, and a mean after it. */
const SUM_DIGITS = 10;
const MEAN_DIGITS = 4;

const nothing = (): null => null;

export const AGGREGATE_FUNCTIONS = new Map<string, AggregateFunction>([
  ["count", { arity: [0, Infinity], bind: count }],
  ["count_if", unary(countIf)],
  ["sum", unary(sum)],
  ["avg", unary(average)],
  ["mean", unary(average)],
  ["min", unary((input) => picking(input, model.minimum(nothing, compareValues)))],
  ["max", unary((input) => picking(input, model.maximum(nothing, compareValues)))],
  ["collect_list", unary((input) => collecting(input, model.listing<Value>()))],
  ["collect_set", unary((input) => collecting(input, model.distinctListing<Value>()))],
]);

export function isAggregate(expression: Expression): boolean {
  return expression.kind === "call" && AGGREGATE_FUNCTIONS.has(expression.name);
}

export function hasAggregate(expression: Expression): boolean {
  return contains(expression, isAggregate);
}

function unary(bind: (arg: Bound) => Aggregation): AggregateFunction {
  return { arity: [1, 1], bind: ([arg]) => bind(arg) };
}

/** A row counts if none of the arguments is null. The legacy `count()` counts no row at all. */
function count(args: Bound[]): Aggregation {
  const input = unlessNull(args, BIGINT, (...values) => (values.length > 0 ? values : null));
  return { input, combiner: model.mapResult(model.counting(), BigInt), type: BIGINT };
}

function countIf(arg: Bound): Aggregation {
  return count([unlessNull([asCondition(arg)], arg.type, (holds: boolean) => holds || null)]);
}

function sum(arg: Bound): Aggregation {
  const input = asNumber(arg);
  if (!isExact(input.type)) {
    const combiner = model.reducing((left: number, right: number) => left + right, nothing);
    return { input, combiner, type: DOUBLE };
  }
  const { kind, precision, scale } = input.type;
  const type = kind === "decimal" ? decimal(precision + SUM_DIGITS, scale) : BIGINT;
  const total = model.reducing((left: bigint, right: bigint) => left + right, nothing);
  return { input, type, combiner: model.mapResult(total, (all) => all && withinRange(all, type)) };
}

function average(arg: Bound): Aggregation {
  const number = asNumber(arg);
  const from = number.type;
  const input = from.kind === "decimal" ? number : castTo(number, DOUBLE);
  const sumAndCount = model.together([sum(input).combiner, model.counting()]);
  const dividing = <T>(divide: (total: T, count: number) => Value): Combiner<never> =>
    model.mapResult(sumAndCount, ([total, rows]) =>
      total === null ? null : divide(total as T, rows as number),
    );
  if (from.kind !== "decimal") {
    return { input, type: DOUBLE, combiner: dividing((total: number, rows) => total / rows) };
  }
  const type = decimal(from.precision + MEAN_DIGITS, from.scale + MEAN_DIGITS);
  const combiner = dividing((total: bigint, rows) =>
    divideRounding(rescale(total, from.scale, type.scale), BigInt(rows)),
  );
  return { input, type, combiner };
}

function picking(input: Bound, combiner: Combiner<Value>): Aggregation {
  return { input, combiner, type: input.type };
}

function collecting(input: Bound, combiner: Combiner<Value>): Aggregation {
  return { input, combiner, type: { kind: "array", element: input.type } };
}
