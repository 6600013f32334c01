import * as model from "../../../../model";
import { coded, encodingOf, registryOf } from "../coders/collections";
import { encoding, isLack, keysOf, pairs, valuesOf, type Encoding } from "../coders/encoding";
import { requireDeterministic, requireGroupable, requireKeysForState } from "../coders/keys";
import { reject } from "../core/rejection";
import { typeNotedOn } from "../reflection/noted";
import type { TypeDescriptor } from "../core/coders";
import { send, type SerializableFunction } from "../core/functions";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import type { Duration } from "../../stdlib/joda/duration";
import type { KV } from "../values/kv";
import { keysFrom } from "./keying";

/** Gathers the values of each key, in each window. */
export const GroupByKey = {
  create: <K, V>(): Transform<KV<K, V>, KV<K, Iterable<V>>> =>
    transform("GroupByKey", model.groupByKey<KV<K, Iterable<V>>>, (input) => {
      requireGroupable(input);
      return grouped(input);
    }),
};

function grouped(input: Encoding): Encoding {
  return pairs(keysOf(input), encoding("IterableCoder", valuesOf(input)));
}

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
    requireKeysForState(encodingOf(collection));
    const batches = model.groupIntoBatches<KV<K, Iterable<V>>>(
      collection,
      this.size,
      this.maxWait?.millis,
      true,
    );
    return new PCollection(coded(batches, grouped(encodingOf(collection))));
  }
}

/** Drops repeated elements, within each window. */
export class Distinct<T> extends BuiltIn<PCollection<T>, PCollection<T>> {
  private constructor(
    private readonly identify?: SerializableFunction<T, unknown>,
    private readonly idType?: TypeDescriptor<unknown>,
  ) {
    super(identify ? "Distinct.WithRepresentativeValues" : "Distinct");
  }

  /** Keeps one of each. */
  static create<T>(): Distinct<T> {
    return new Distinct();
  }

  /** Keeps any one of the elements for which the function gives the same value. */
  static withRepresentativeValueFn<T, Id>(identify: SerializableFunction<T, Id>): Distinct<T> {
    return new Distinct(identify);
  }

  /** Names the type of those values, as Java must for a lambda. */
  withRepresentativeType(type: TypeDescriptor<unknown>): Distinct<T> {
    return new Distinct(this.identify, type);
  }

  expand({ collection }: PCollection<T>): PCollection<T> {
    const { windowing } = collection;
    const firesAgain = windowing.trigger.kind !== "default" || windowing.allowedLateness > 0;
    if (model.stillMerges(windowing) && firesAgain) {
      reject("UnsupportedOperationException", {
        message: "Distinct cannot work in windows that merge and that may fire more than once.",
        hint: "Leave the sessions their default trigger, with no allowed lateness.",
      });
    }
    this.checkKeys(collection);
    const output = model.distinct(collection, this.identify && send(this.identify, collection));
    return new PCollection(coded(output, encodingOf(collection)));
  }

  private checkKeys(input: model.Collection<T>): void {
    const { identify, idType } = this;
    const named = idType && registryOf(input.graph).forElements(typeNotedOn(idType));
    const keys = identify
      ? (named ?? keysFrom(identify, input, "withRepresentativeType"))
      : encodingOf(input);
    if (isLack(keys)) {
      reject("IllegalStateException", {
        message: `Unable to return a default Coder for the representative values: ${keys.reason}.`,
        hint: keys.cure,
      });
    } else {
      requireDeterministic(keys);
    }
  }
}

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
    transform(
      `Sets.${name}`,
      (input) => model.compareCounts(input, other.collection, copies),
      (input) => {
        encodingOf(other.collection);
        // Only a union of all the elements needs no grouping.
        if (name !== "UnionAll") {
          requireDeterministic(input);
        }
        return input;
      },
    );
}
