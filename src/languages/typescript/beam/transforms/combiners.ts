import * as model from "../../../../model";
import { fromCombiner, type CombineFn } from "../combine-fn";
import type { OneInput } from "../shapes";

/** How many values there are. */
export const count: CombineFn<unknown, unknown, number> = fromCombiner(model.counting());

/** The total of numbers. */
export const sum: CombineFn<number, unknown, number> = fromCombiner(model.summing());

/** The average of numbers. */
export const mean: CombineFn<number, unknown, number> = fromCombiner(model.averaging());

/** The least value. */
export const min = fromCombiner(model.minimum(nothing)) as CombineFn<unknown, unknown, OneInput>;

/** The greatest value. */
export const max = fromCombiner(model.maximum(nothing)) as CombineFn<unknown, unknown, OneInput>;

function nothing(): undefined {
  return undefined;
}
