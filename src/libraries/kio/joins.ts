import * as model from "../../model";
import { KV } from "../../languages/java/beam/values/kv";
import type { Keyed } from "./base";
import { KeyedCombinations } from "./keyed-combinations";
import type { PCollection, PCollectionList } from "./p-collection";
import { Pair } from "./pair";

/** Functions of two collections. */
export abstract class Joins<T> extends KeyedCombinations<T> {
  /** A list of the two collections. They stay apart until it is flattened. */
  and(other: PCollection<T>): PCollectionList<T> {
    return this.list([this.wrap(this.collection), other]);
  }

  /** The elements of both collections, repeats included. */
  union(other: PCollection<T>): PCollection<T> {
    return this.step("union", (input) => model.flatten(input.graph, [input, collectionOf(other)]));
  }

  /** Each element that is in both collections, once. */
  intersection(other: PCollection<T>): PCollection<T> {
    return this.step("intersection", (input) =>
      model.compareCounts(input, collectionOf(other), (here, there) => Math.min(here, there, 1)),
    );
  }

  /** The elements that `other` does not have, repeats included. */
  subtract(other: PCollection<T>): PCollection<T> {
    return this.step("subtract", (input) =>
      model.compareCounts(input, collectionOf(other), (here, there) => (there > 0 ? 0 : here)),
    );
  }

  /** Each key of either collection, with its values here and its values in `other`. */
  coGroup<K, V, W>(this: Keyed<K, V>, other: Keyed<K, W>): Keyed<K, Pair<V[], W[]>> {
    return this.step("coGroup", (input) =>
      model.coGroupByKey(input.graph, [input, collectionOf(other)], (key, [here, there]) =>
        KV.of(key as K, Pair.of(here as V[], there as W[])),
      ),
    );
  }

  /** Each value here with each value of the same key in `other`. Other keys are dropped. */
  join<K, V, W>(this: Keyed<K, V>, other: Keyed<K, W>): Keyed<K, Pair<V, W>> {
    return this.#join("join", "inner", other);
  }

  /** As `join`, but a key that `other` lacks is kept, with null second. */
  leftJoin<K, V, W>(this: Keyed<K, V>, other: Keyed<K, W>): Keyed<K, Pair<V, W | null>> {
    return this.#join("leftJoin", "left", other);
  }

  /** As `join`, but a key that only `other` has is kept, with null first. */
  rightJoin<K, V, W>(this: Keyed<K, V>, other: Keyed<K, W>): Keyed<K, Pair<V | null, W>> {
    return this.#join("rightJoin", "right", other);
  }

  /** As `join`, but every key is kept, with null for the side that lacks it. */
  fullOuterJoin<K, V, W>(
    this: Keyed<K, V>,
    other: Keyed<K, W>,
  ): Keyed<K, Pair<V | null, W | null>> {
    return this.#join("fullOuterJoin", "full", other);
  }

  #join<K, V, W>(label: string, kind: model.JoinKind, other: Keyed<K, W>): Keyed<K, Pair<V, W>> {
    return this.step(label, (input) =>
      model.join(input, collectionOf(other), kind, (key, here, there) =>
        KV.of(key as K, Pair.of(here as V, there as W)),
      ),
    );
  }
}

export function collectionOf<T>(other: PCollection<T>): model.Collection<T> {
  if (!(other instanceof model.CollectionHandle)) {
    throw new model.PipelineError("This step needs another PCollection.", {
      hint: "To use an array, make a collection of it first with kio.parallelize(…).",
    });
  }
  return other.collection;
}
