import * as model from "../../../../model";
import type { KV } from "../core/elements";
import { combineAll, combineEachKey, type CombinerFor } from "../core/grouping";
import type { PCollection, Scope } from "../core/pipeline";
import { comparatorOf, sliceOf, type Less } from "./ordering";

function keeping<T>(keep: typeof model.largest, count: number, less: Less<T>): CombinerFor<T> {
  return (type, recode) => {
    if (count < 1) {
      throw new model.PipelineError(
        `n must be > 0: The number of elements to keep cannot be ${count}.`,
        {
          hint: "Give a whole number, at least 1.",
        },
      );
    }
    const kept = keep(count, comparatorOf(less, type));
    return { combiner: recode ? model.mapResult(kept, recode) : kept, outputType: sliceOf(type) };
  };
}

/** One slice of the `count` greatest elements, greatest first. Empty input gives nothing. */
export function Largest<T>(
  s: Scope,
  col: PCollection<T>,
  count: number,
  less: Less<T>,
): PCollection<T[]> {
  return combineAll(s, `top.Largest(${count})`, col, keeping(model.largest, count, less));
}

/** One slice of the `count` least elements, least first. Empty input gives nothing. */
export function Smallest<T>(
  s: Scope,
  col: PCollection<T>,
  count: number,
  less: Less<T>,
): PCollection<T[]> {
  return combineAll(s, `top.Smallest(${count})`, col, keeping(model.smallest, count, less));
}

/** Each key with a slice of its `count` greatest values. */
export function LargestPerKey<K, V>(
  s: Scope,
  col: PCollection<KV<K, V>>,
  count: number,
  less: Less<V>,
): PCollection<KV<K, V[]>> {
  return combineEachKey(s, `top.LargestPerKey(${count})`, col, keeping(model.largest, count, less));
}

/** Each key with a slice of its `count` least values. */
export function SmallestPerKey<K, V>(
  s: Scope,
  col: PCollection<KV<K, V>>,
  count: number,
  less: Less<V>,
): PCollection<KV<K, V[]>> {
  return combineEachKey(
    s,
    `top.SmallestPerKey(${count})`,
    col,
    keeping(model.smallest, count, less),
  );
}
