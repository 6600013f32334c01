import { PipelineError } from "../problem";
import { isNumber } from "../values/float";
import type { Combiner } from "./combiner";
import { folding } from "./folds";

export function counting(): Combiner<unknown, number, number> {
  return { ...summing(), add: (count: number) => count + 1 };
}

/** Adds plain numbers. For integers that wrap, or BigInt, use `folding` with that addition. */
export function summing(): Combiner<number, number, number> {
  return folding(0, (total: number, input: number) => total + requireNumber(input));
}

export interface SumAndCount {
  sum: number;
  count: number;
}

/** The mean of nothing is NaN. */
export function averaging(): Combiner<number, SumAndCount, number> {
  return {
    create: () => ({ sum: 0, count: 0 }),
    add(accumulator, input) {
      accumulator.sum += requireNumber(input);
      accumulator.count++;
      return accumulator;
    },
    merge: (accumulators) =>
      accumulators.reduce((left, right) => ({
        sum: left.sum + right.sum,
        count: left.count + right.count,
      })),
    extract: ({ sum, count }) => sum / count,
    summarize: ({ sum, count }) => `sum ${sum}, count ${count}`,
  };
}

/** Without this check, `+` would quietly join strings. */
export function requireNumber(input: unknown): number {
  if (typeof input === "number") {
    return input;
  }
  if (isNumber(input)) {
    return input.valueOf();
  }
  throw new PipelineError("This step adds up numbers, but was given something else.", {
    rule: "notANumber",
    hint: "Convert the values to numbers in a step before it. For pairs, use the per-key form.",
  });
}
