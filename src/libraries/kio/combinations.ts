import * as model from "../../model";
import type { KV } from "../../languages/java/beam/values/kv";
import { aFunction } from "../../languages/shared/beam/user-function";
import type { Keyed } from "./base";
import {
  aggregating,
  averaging,
  combining,
  countingDistinct,
  latest,
  nothing,
  reducing,
  summing,
} from "./combiners";
import type { PCollection } from "./p-collection";
import { Transformations } from "./transformations";

/** Functions that look at a whole collection, one window at a time. */
export abstract class Combinations<T> extends Transformations<T> {
  /** Each different element once. */
  distinct(): PCollection<T> {
    return this.step("distinct", model.distinct);
  }

  /** Up to `limit` of the elements. Which ones is not fixed. */
  take(limit: number): PCollection<T> {
    return this.step("take", (input) => model.takeAny(input, limit));
  }

  /** One list of up to `sampleSize` elements, chosen at random. */
  sample(sampleSize: number): PCollection<T[]> {
    return this.#once("sample", () => model.sampling(sampleSize));
  }

  /** One list of the `count` largest elements, largest first. */
  top(count: number): PCollection<T[]> {
    return this.#perWindow("top", () => model.largest(count));
  }

  /** The number of elements. */
  count(): PCollection<number> {
    return this.#perWindow("count", model.counting);
  }

  /** Each different element, with how often it occurs. */
  countByValue(): Keyed<T, number> {
    return this.step("countByValue", model.countPerElement<KV<T, number>>);
  }

  /** Estimates how many elements differ. Give a sample size from 16, or an error from 0.01 to 0.5. */
  countApproxDistinct(sampleSizeOrMaxErr: number): PCollection<number> {
    return this.#once("countApproxDistinct", () => countingDistinct(sampleSizeOrMaxErr));
  }

  /** One list of `num` elements that split the rest evenly, from the least to the greatest. */
  approximateQuantiles(num: number): PCollection<T[]> {
    return this.#once("approximateQuantiles", () => model.approximateQuantiles(num));
  }

  /** The total of the numbers, or 0 if there are none. */
  sum(this: PCollection<number>): PCollection<number> {
    return this.#perWindow("sum", summing);
  }

  /** The average of the numbers, or 0 if there are none. */
  mean(this: PCollection<number>): PCollection<number> {
    return this.#perWindow("mean", averaging);
  }

  /** The least element, or null if there is none. */
  min(): PCollection<T | null> {
    return this.#perWindow("min", () => model.minimum<T, null>(nothing));
  }

  /** The greatest element, or null if there is none. */
  max(): PCollection<T | null> {
    return this.#perWindow("max", () => model.maximum<T, null>(nothing));
  }

  /** The element with the latest timestamp, or null if there is none. */
  latest(): PCollection<T | null> {
    return this.step("latest", (input) =>
      model.combineGlobally(model.reify(input), latest<T>(), { hasDefault: this.#isGlobal }),
    );
  }

  /** Makes one element of two until one is left, in no fixed order. Null for no elements. */
  reduce(f: (left: T, right: T) => T): PCollection<T | null> {
    return this.#once("reduce", () => reducing(f));
  }

  /** As `reduce`, with each bundle starting from `zero`. So `zero` must change nothing. */
  fold(zero: T, f: (left: T, right: T) => T): PCollection<T | null> {
    return this.#once("fold", () => aggregating(zero, f, f));
  }

  /** Each bundle starts from `zero` and adds its elements with `seq`; `comb` merges the bundles. */
  aggregate<U>(
    zero: U,
    seq: (result: U, element: T) => U,
    comb: (left: U, right: U) => U,
  ): PCollection<U | null> {
    return this.#once("aggregate", () => aggregating(zero, seq, comb));
  }

  /** `cc` starts a result from one element, `mv` adds another to it, and `mc` merges two results. */
  combine<U>(
    cc: (element: T) => U,
    mv: (result: U, element: T) => U,
    mc: (left: U, right: U) => U,
  ): PCollection<U | null> {
    return this.#once("combine", () => combining(cc, mv, mc));
  }

  /** Each key that `f` gives, with a list of the elements that have it. */
  groupBy<K>(f: (element: T) => K): Keyed<K, T[]> {
    return this.step("groupBy", (input) => model.groupBy(input, aFunction(f)));
  }

  get #isGlobal(): boolean {
    return model.isGloballyWindowed(this.collection.windowing);
  }

  /** Gives a result even for no elements, which is an error outside the global window. */
  #once<U>(
    label: string,
    combiner: () => model.AnyCombiner<T, U>,
    hasDefault = true,
  ): PCollection<U> {
    return this.step(label, (input) => model.combineGlobally(input, combiner(), { hasDefault }));
  }

  /** Outside the global window, a window with no elements gives no result. */
  #perWindow<U>(label: string, combiner: () => model.AnyCombiner<T, U>): PCollection<U> {
    return this.#once(label, combiner, this.#isGlobal);
  }
}
