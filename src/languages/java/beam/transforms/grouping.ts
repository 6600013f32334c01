import * as model from "../../../../model";
import { toFunction, type SerializableFunction } from "../core/functions";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import type { Duration } from "../../stdlib/joda/duration";
import type { KV } from "../values/kv";

/** Gathers the values of each key, in each window. */
export const GroupByKey = {
  create: <K, V>(): Transform<KV<K, V>, KV<K, Iterable<V>>> =>
    transform("GroupByKey", model.groupByKey<KV<K, Iterable<V>>>),
};

/** Gathers the values of each key into lists of a limited size. */
export class GroupIntoBatches<K, V> extends BuiltIn<
  PCollection<KV<K, V>>,
  PCollection<KV<K, Iterable<V>>>
> {
  private constructor(
    private readonly size: number,
    private readonly maxWait?: Duration,
  ) {
    super("GroupIntoBatches");
  }

  /** A key's last batch may be smaller. */
  static ofSize<K, V>(size: number): GroupIntoBatches<K, V> {
    return new GroupIntoBatches(size);
  }

  /** Emits a batch that is not yet full after this much processing time. */
  withMaxBufferingDuration(maxWait: Duration): GroupIntoBatches<K, V> {
    return new GroupIntoBatches(this.size, maxWait);
  }

  expand({ collection }: PCollection<KV<K, V>>): PCollection<KV<K, Iterable<V>>> {
    return new PCollection(
      model.groupIntoBatches(collection, this.size, this.maxWait?.millis, true),
    );
  }
}

/** Drops repeated elements, within each window. */
export const Distinct = {
  /** Keeps one of each. */
  create: <T>(): Transform<T, T> => transform("Distinct", (input) => model.distinct(input)),
  /** Keeps any one of the elements for which the function gives the same value. */
  withRepresentativeValueFn: <T, Id>(identify: SerializableFunction<T, Id>): Transform<T, T> =>
    transform("Distinct.WithRepresentativeValues", (input) =>
      model.distinct(input, toFunction(identify)),
    ),
};

/** Treats two collections as sets, or with `All` as multisets. */
export const Sets = {
  /** One of each element that is in both. */
  intersectDistinct: setOperation("Intersect", (left, right) => Math.min(left, right, 1)),
  /** Each element as often as it is in both. */
  intersectAll: setOperation("IntersectAll", Math.min),
  /** One of each element that is not in the other. */
  exceptDistinct: setOperation("Except", (left, right) => Number(left > 0 && right === 0)),
  /** Each element as often as the other does not cancel it. */
  exceptAll: setOperation("ExceptAll", (left, right) => left - right),
  /** One of each element that is in either. */
  unionDistinct: setOperation("Union", () => 1),
  /** All the elements of both. */
  unionAll: setOperation("UnionAll", (left, right) => left + right),
};

function setOperation(
  name: string,
  copies: (inLeft: number, inRight: number) => number,
): <T>(other: PCollection<T>) => Transform<T, T> {
  return (other) =>
    transform(`Sets.${name}`, (input) => model.compareCounts(input, other.collection, copies));
}
