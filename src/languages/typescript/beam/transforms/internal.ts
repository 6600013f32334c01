import * as model from "../../../../model";
import { toCombiner, type CombineFn } from "../combine-fn";
import { nameOf } from "../names";
import type { PCollection, Root } from "../pvalue";
import type { ResultOf } from "../shapes";
import { source, step } from "../step";
import type { KV } from "../values";
import type { PTransform } from "./transform";

/** One empty element, to set a step going. */
export function impulse(): PTransform<Root, PCollection<Uint8Array>> {
  return source("impulse", (graph) => model.impulse(graph, new Uint8Array()));
}

/** Tells real Beam the elements' fields. Here there are no coders, so it changes nothing. */
export function withRowCoder<T extends object>(
  _exemplar: T,
): PTransform<PCollection<T>, PCollection<T>> {
  return step("withRowCoder", (input) => model.map(input, (element) => element));
}

/** Gathers the values of `{ key, value }` pairs by their key. */
export function groupByKey<K, V>(): PTransform<
  PCollection<KV<K, V>>,
  PCollection<KV<K, Iterable<V>>>
> {
  return step("groupByKey", model.groupByKey<KV<K, Iterable<V>>>);
}

/** Combines the values of `{ key, value }` pairs by their key. */
export function combinePerKey<K, V, Accumulator, Out>(
  fn: CombineFn<NoInfer<V>, Accumulator, Out>,
): PTransform<PCollection<KV<K, V>>, PCollection<KV<K, ResultOf<Out, V>>>> {
  return step(`combinePerKey(${nameOf(fn)})`, (input) =>
    model.combinePerKey(input, toCombiner(fn)),
  );
}
