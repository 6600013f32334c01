import * as model from "../../model";
import { KV } from "../../languages/java/beam/values/kv";
import type { Keyed } from "./base";
import { Combinations } from "./combinations";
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

/** Functions that give one result for each key of a collection of pairs. */
export abstract class KeyedCombinations<T> extends Combinations<T> {
  /** Each key with a list of its values, in no fixed order. */
  groupByKey<K, V>(this: Keyed<K, V>): Keyed<K, V[]> {
    return this.#perKey("groupByKey", model.listing<V>);
  }

  /** Each key with lists of at most `size` of its values, as many lists as it takes. */
  groupToBatches<K, V>(this: Keyed<K, V>, size: number): Keyed<K, V[]> {
    return this.step("groupToBatches", (input) => model.groupIntoBatches(input, size));
  }

  /** How many values each key has. */
  countByKey<K, V>(this: Keyed<K, V>): Keyed<K, number> {
    return this.#perKey("countByKey", model.counting);
  }

  /** Estimates how many of each key's values differ, as `countApproxDistinct` does. */
  countApproxDistinctByKey<K, V>(this: Keyed<K, V>, sampleSizeOrMaxErr: number): Keyed<K, number> {
    return this.#perKey("countApproxDistinctByKey", () => countingDistinct(sampleSizeOrMaxErr));
  }

  /** For each key, `num` values that split its values evenly, from the least to the greatest. */
  approximateQuantilesByKey<K, V>(this: Keyed<K, V>, num: number): Keyed<K, V[]> {
    return this.#perKey("approximateQuantilesByKey", () => model.approximateQuantiles<V>(num));
  }

  /** The total of each key's numbers. */
  sumByKey<K>(this: Keyed<K, number>): Keyed<K, number> {
    return this.#perKey("sumByKey", summing);
  }

  /** The average of each key's numbers. */
  meanByKey<K>(this: Keyed<K, number>): Keyed<K, number> {
    return this.#perKey("meanByKey", averaging);
  }

  /** Each key's least value. */
  minByKey<K, V>(this: Keyed<K, V>): Keyed<K, V> {
    return this.#perKey("minByKey", () => model.minimum<V, null>(nothing));
  }

  /** Each key's greatest value. */
  maxByKey<K, V>(this: Keyed<K, V>): Keyed<K, V> {
    return this.#perKey("maxByKey", () => model.maximum<V, null>(nothing));
  }

  /** Each key's `count` largest values, largest first. */
  topByKey<K, V>(this: Keyed<K, V>, count: number): Keyed<K, V[]> {
    return this.#perKey("topByKey", () => model.largest<V>(count));
  }

  /** Up to `sampleSize` of each key's values, chosen at random. */
  sampleByKey<K, V>(this: Keyed<K, V>, sampleSize: number): Keyed<K, V[]> {
    return this.#perKey("sampleByKey", () => model.sampling<V>(sampleSize));
  }

  /** Each key's value with the latest timestamp. */
  latestByKey<K, V>(this: Keyed<K, V>): Keyed<K, V> {
    return this.step("latestByKey", (input) =>
      model.combinePerKey(
        stampValues(input, (stamped) => stamped),
        latest<V>(),
      ),
    );
  }

  /** For each key, makes one value of two until one is left, in no fixed order. */
  reduceByKey<K, V>(this: Keyed<K, V>, f: (left: V, right: V) => V): Keyed<K, V> {
    return this.#perKey("reduceByKey", () => reducing(f));
  }

  /** As `reduceByKey`, with each bundle starting from `zero`. So `zero` must change nothing. */
  foldByKey<K, V>(this: Keyed<K, V>, zero: V, f: (left: V, right: V) => V): Keyed<K, V> {
    return this.#perKey("foldByKey", () => aggregating(zero, f, f));
  }

  /** For each key, a bundle starts from `zero` and adds values with `seq`; `comb` merges bundles. */
  aggregateByKey<K, V, U>(
    this: Keyed<K, V>,
    zero: U,
    seq: (result: U, value: V) => U,
    comb: (left: U, right: U) => U,
  ): Keyed<K, U> {
    return this.#perKey("aggregateByKey", () => aggregating(zero, seq, comb));
  }

  /** For each key, `cc` starts a result from one value, `mv` adds another, and `mc` merges two. */
  combineByKey<K, V, U>(
    this: Keyed<K, V>,
    cc: (value: V) => U,
    mv: (result: U, value: V) => U,
    mc: (left: U, right: U) => U,
  ): Keyed<K, U> {
    return this.#perKey("combineByKey", () => combining(cc, mv, mc));
  }

  /** A key always has a value, so the null of an empty combiner never comes out. */
  #perKey<K, V, U>(label: string, combiner: () => model.AnyCombiner<V, U | null>): Keyed<K, U> {
    return this.step(label, (input) => model.combinePerKey(input, combiner()));
  }
}

/** Replaces each pair's value with what `wrap` makes of it and its timestamp, window and pane. */
export function stampValues<K, V, U>(
  input: model.Collection<KV<K, V>>,
  wrap: (stamped: model.Stamped<V>) => U,
): model.Collection<KV<K, U>> {
  const keyOf = model.keyReader(input.graph.dialect);
  return model.map(input, (pair, { timestamp, window, pane }) =>
    KV.of(keyOf(pair) as K, wrap({ value: pair.value, timestamp, window, pane })),
  );
}
