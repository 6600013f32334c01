// PCollection has some seventy methods, so it is built up in layers, one file for each family:
// transformations, combinations, keyed combinations, joins, and time.
import * as model from "../../model";
import type { KV } from "../../languages/java/beam/values/kv";
import type { PCollection, PCollectionList } from "./p-collection";

/** A collection of key-value pairs. */
export type Keyed<K, V> = PCollection<KV<K, V>>;

/** Kio's steps have no labels but their function's name, which may well repeat. */
export function addStep<T>(graph: model.Graph, label: string, expand: () => T): T {
  return graph.apply(label, expand, { renameQuietly: true });
}

export abstract class Base<T> extends model.CollectionHandle<T> {
  protected abstract wrap<U>(collection: model.Collection<U>): PCollection<U>;

  protected abstract list<U>(collections: PCollection<U>[]): PCollectionList<U>;

  protected step<U>(
    label: string,
    expand: (input: model.Collection<T>) => model.Collection<U>,
  ): PCollection<U> {
    return this.wrap(addStep(this.collection.graph, label, () => expand(this.collection)));
  }
}
