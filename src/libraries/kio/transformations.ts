import * as model from "../../model";
import { hashCode } from "../../languages/java/stdlib/lang/objects";
import { KV } from "../../languages/java/beam/values/kv";
import { aFunction, ofElement } from "../../languages/shared/beam/user-function";
import { addStep, Base, type Keyed } from "./base";
import type { PCollection, PCollectionList } from "./p-collection";
import { Pair } from "./pair";

/** Functions that work on one element at a time. */
export abstract class Transformations<T> extends Base<T> {
  /** One output for each element. */
  map<U>(f: (element: T) => U): PCollection<U> {
    return this.step("map", (input) => model.map(input, ofElement(f)));
  }

  /** Any number of outputs for each element. */
  flatMap<U>(f: (element: T) => Iterable<U>): PCollection<U> {
    return this.step("flatMap", (input) => model.flatMap(input, ofElement(f)));
  }

  /** The elements for which `f` is true. */
  filter(f: (element: T) => boolean): PCollection<T> {
    return this.step("filter", (input) => model.filter(input, ofElement(f)));
  }

  /** Calls `f` for each element, and ends the chain. */
  forEach(f: (element: T) => void): void {
    this.step("forEach", (input) => model.forEach(input, ofElement(f)));
  }

  /** Calls `f` for each element, and passes the elements on. */
  peek(f: (element: T) => void): PCollection<T> {
    const process = (element: T, context: model.ProcessContext<T>): unknown => {
      const result = f(element);
      context.emit(element);
      return result;
    };
    return this.step("peek", (input) => {
      aFunction(f);
      return model.parDo(input, { process });
    });
  }

  /** Makes each element the value of a pair, whose key `f` gives. */
  keyBy<K>(f: (element: T) => K): Keyed<K, T> {
    return this.step("keyBy", (input) => model.withKeys(input, aFunction(f)));
  }

  /** Splits the elements by their hash code. Equal elements land together. */
  partition(partitions: number): PCollectionList<T> {
    return this.#split(
      "partition",
      partitions,
      (element) => (hashOf(element) % partitions) + partitions,
    );
  }

  /** Splits the elements by the remainder of `f(element)`, which must not be negative. */
  partitionBy(partitions: number, f: (element: T) => number): PCollectionList<T> {
    return this.#split("partitionBy", partitions, f);
  }

  /** The key of each pair, repeats included. */
  keys<K, V>(this: Keyed<K, V>): PCollection<K> {
    return this.step("keys", model.keys<K>);
  }

  /** The value of each pair. */
  values<K, V>(this: Keyed<K, V>): PCollection<V> {
    return this.step("values", model.values<V>);
  }

  /** Each pair with its key and value exchanged. */
  swap<K, V>(this: Keyed<K, V>): Keyed<V, K> {
    return this.step("swap", model.swap<KV<V, K>>);
  }

  /** Changes each pair's value and keeps its key. */
  mapValues<K, V, U>(this: Keyed<K, V>, f: (value: V) => U): Keyed<K, U> {
    return this.step("mapValues", (input) => model.mapValues(input, aFunction(f)));
  }

  /** A pair with the same key for each output of `f`. */
  flatMapValues<K, V, U>(this: Keyed<K, V>, f: (value: V) => Iterable<U>): Keyed<K, U> {
    return this.step("flatMapValues", (input) => model.flatMapValues(input, aFunction(f)));
  }

  /** Each `KV` as a Kotlin `Pair`. */
  toPair<K, V>(this: Keyed<K, V>): PCollection<Pair<K, V>> {
    return this.step("toPair", (input) => model.mapPairs(input, Pair.of<K, V>));
  }

  /** Each Kotlin `Pair` as a `KV`, which the ByKey functions need. */
  toKV<K, V>(this: PCollection<Pair<K, V>>): Keyed<K, V> {
    return this.step("toKV", (input) => model.map(input, pairToKV));
  }

  #split(label: string, count: number, numberOf: (element: T) => number): PCollectionList<T> {
    const parts = addStep(this.collection.graph, label, () => {
      aFunction(numberOf);
      return model.partition(this.collection, count, (element) => numberOf(element) % count);
    });
    return this.list(parts.map((part) => this.wrap(part)));
  }
}

function pairToKV<K, V>(pair: Pair<K, V>): KV<K, V> {
  if (!(pair instanceof Pair)) {
    throw new model.PipelineError("toKV needs Pair elements, and this is not one.", {
      hint: "Make them with Pair.of(first, second), or map straight to KV.of(key, value).",
    });
  }
  return KV.of(pair.first, pair.second);
}

/** A plain object stands for a Kotlin data class, whose hash code comes from its fields. */
function hashOf(element: unknown): number {
  const isPlain = typeof element === "object" && element?.constructor === Object;
  return isPlain ? model.hashText(model.encodeValue(element)) : hashCode(element);
}
