import * as model from "../../../model";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { builtIn, PTransform } from "../core/p-transform";
import { PCollectionList } from "../core/tuples";

/** Gives an element's partition, from 0 to `partitions - 1`. */
export type PartitionFn<T> =
  | ((element: T, partitions: number) => number)
  | { partitionFor(element: T, partitions: number): number };

/** Brings collections, or lists, together. */
export const Flatten = {
  /** All the elements of a `PCollectionList`, as one collection. */
  pCollections: <T>(): PTransform<PCollectionList<T>, PCollection<T>> =>
    builtIn(
      "Flatten.PCollections",
      (list) =>
        new PCollection(
          model.flatten(
            list.graph,
            list.getAll().map(({ collection }) => collection),
          ),
        ),
    ),
  /** The items of each list, as elements of their own. */
  iterables: <T>(): Transform<Iterable<T>, T> =>
    transform("Flatten.Iterables", (input) => model.flatMap(input, (items) => items)),
  /** The input together with another collection. */
  with: <T>(other: PCollection<T>): Transform<T, T> =>
    transform("Flatten.With", (input) => model.flatten(input.graph, [input, other.collection])),
};

/** Splits a collection into a fixed number of them. */
export const Partition = {
  /** The function gives each element's partition. */
  of: <T>(partitions: number, fn: PartitionFn<T>): PTransform<PCollection<T>, PCollectionList<T>> =>
    builtIn("Partition", ({ collection }) => {
      const indexOf = (element: T): number =>
        typeof fn === "function" ? fn(element, partitions) : fn.partitionFor(element, partitions);
      return PCollectionList.of(
        model.partition(collection, partitions, indexOf).map((part) => new PCollection(part)),
      );
    }),
};

/** Deals the same elements into new bundles. */
export const Reshuffle = {
  /** For pairs. */
  of: <T>(): Transform<T, T> => transform("Reshuffle", model.reshuffle<T>),
  /** For any elements. */
  viaRandomKey: <T>(): Transform<T, T> => transform("Reshuffle.ViaRandomKey", model.reshuffle<T>),
};

/** Branches off in the middle of a chain. */
export const Tee = {
  /** Gives the input to a transform or a function, and passes it on unchanged. */
  of: <T>(
    branch: PTransform<PCollection<T>, unknown> | ((input: PCollection<T>) => unknown),
  ): Transform<T, T> =>
    builtIn("Tee", (input) => {
      if (branch instanceof PTransform) {
        input.apply(branch);
      } else {
        branch(input);
      }
      return input;
    }),
};
