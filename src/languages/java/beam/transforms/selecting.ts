import * as model from "../../../../model";
import { encoding, keysOf, LONGS, pairs, valuesOf, type Encoding } from "../coders/encoding";
import { requireGroupable } from "../coders/keys";
import { Parcel } from "../serialization/parcel";
import { toComparator, type SerializableComparator } from "../core/functions";
import { SAME_CODER, transform, type Transform } from "../core/p-collection";
import { compare } from "../../stdlib/lang/objects";
import { Comparator } from "../../stdlib/util/comparator";
import { KV } from "../values/kv";
import type { TimestampedValue } from "../values/timestamped-value";
import { Combine, type CombineGlobally, type CombinePerKey } from "./combine";
import { BuiltInCombineFn, type CombineFn } from "./combine-fn";

/** The greatest or least few values, as one sorted list. */
export const Top = {
  /** The CombineFn for the `count` greatest values by an order. */
  combineFn: <T>(
    count: number,
    order: SerializableComparator<T> = compare,
  ): CombineFn<T, unknown, T[]> => {
    const parcel = new Parcel(order);
    return new BuiltInCombineFn("Top", model.largest(count, toComparator(parcel)), lists, [parcel]);
  },
  /** The `count` greatest elements by an order, greatest first. */
  of: <T>(count: number, order: SerializableComparator<T>): CombineGlobally<T, T[]> =>
    Combine.globally(Top.combineFn(count, order)),
  /** The `count` greatest elements, greatest first. */
  largest: <T>(count: number): CombineGlobally<T, T[]> => Top.of<T>(count, compare),
  /** The `count` least elements, least first. */
  smallest: <T>(count: number): CombineGlobally<T, T[]> =>
    Top.of<T>(count, Comparator.reverseOrder()),
  /** Each key's `count` greatest values by an order. */
  perKey: <K, V>(count: number, order: SerializableComparator<V>): CombinePerKey<K, V, V[]> =>
    Combine.perKey(Top.combineFn(count, order)),
  /** Each key's `count` greatest values. */
  largestPerKey: <K, V>(count: number): CombinePerKey<K, V, V[]> =>
    Top.perKey<K, V>(count, compare),
  /** Each key's `count` least values. */
  smallestPerKey: <K, V>(count: number): CombinePerKey<K, V, V[]> =>
    Top.perKey<K, V>(count, Comparator.reverseOrder()),
};

/** Picks elements at random. */
export const Sample = {
  /** The CombineFn for a uniform sample. */
  combineFn: <T>(size: number): CombineFn<T, unknown, Iterable<T>> =>
    new BuiltInCombineFn("FixedSizedSample", model.sampling<T>(size), (input) =>
      encoding("IterableCoder", input),
    ),
  /** Up to `limit` of the elements, each on its own. */
  any: <T>(limit: number): Transform<T, T> =>
    transform("Sample.Any", (input) => model.takeAny(input, limit), SAME_CODER),
  /** One list of up to `size` of the elements. */
  fixedSizeGlobally: <T>(size: number): Transform<T, Iterable<T>> =>
    Combine.globally(Sample.combineFn<T>(size)),
  /** For each key, a list of up to `size` of its values. */
  fixedSizePerKey: <K, V>(size: number): CombinePerKey<K, V, Iterable<V>> =>
    Combine.perKey(Sample.combineFn<V>(size)),
};

/** The value with the greatest timestamp. */
export const Latest = {
  /** The CombineFn, for values that carry their timestamps. */
  combineFn: <T>(): CombineFn<TimestampedValue<T>, unknown, T> =>
    new BuiltInCombineFn(
      "Latest",
      model.mapInput(latest<T>(), ({ value, timestamp }: TimestampedValue<T>) => ({
        value,
        timestamp: timestamp.millis,
      })),
    ),
  /** The latest element, or `null` if there is none. */
  globally: <T>(): Transform<T, T> =>
    transform(
      "Latest.Globally",
      (input) => model.combineGlobally(model.reify(input), latest<T>(), { hasDefault: true }),
      nullable,
    ),
  /** Each key's latest value. */
  perKey: <K, V>(): CombinePerKey<K, V, V> =>
    transform(
      "Latest.PerKey",
      (input) => {
        const stamped = model.map(input, (pair, { timestamp }) =>
          KV.of(pair.key, { value: pair.value, timestamp }),
        );
        return model.combinePerKey(stamped, latest<V>());
      },
      (input) => {
        requireGroupable(input);
        return pairs(keysOf(input), nullable(valuesOf(input)));
      },
    ),
};

/** Values that split the input into equal parts, its least and greatest among them. */
export const ApproximateQuantiles = {
  /** `count` such values of all the elements. */
  globally: <T>(count: number, order?: SerializableComparator<T>): Transform<T, T[]> =>
    Combine.globally(quantiles(count, order)),
  /** `count` such values for each key. */
  perKey: <K, V>(count: number, order?: SerializableComparator<V>): CombinePerKey<K, V, V[]> =>
    Combine.perKey(quantiles(count, order)),
};

/** Estimates how many distinct values there are. Give a sample size of 16 or more, or an error. */
export const ApproximateUnique = {
  /** The estimate for all the elements. */
  globally: <T>(sizeOrError: number): Transform<T, number> =>
    Combine.globally(unique<T>(sizeOrError)),
  /** The estimate for each key's values. */
  perKey: <K, V>(sizeOrError: number): CombinePerKey<K, V, number> =>
    Combine.perKey(unique<V>(sizeOrError)),
};

function lists(item: Encoding): Encoding {
  return encoding("ListCoder", item);
}

function nullable(value: Encoding): Encoding {
  return encoding("NullableCoder", value);
}

function latest<T>(): model.AnyCombiner<model.Timestamped<T>, T> {
  return model.latest<T>("first") as model.AnyCombiner<model.Timestamped<T>, T>;
}

function quantiles<T>(
  count: number,
  order: SerializableComparator<T> = compare,
): CombineFn<T, unknown, T[]> {
  const parcel = new Parcel(order);
  return new BuiltInCombineFn(
    "ApproximateQuantiles",
    model.approximateQuantiles(count, toComparator(parcel)),
    lists,
    [parcel],
  );
}

function unique<T>(sizeOrError: number): CombineFn<T, unknown, number> {
  const size = sizeOrError < 1 ? model.sampleSizeForError(sizeOrError) : sizeOrError;
  return new BuiltInCombineFn<T, number>(
    "ApproximateUnique",
    model.approximateUnique(size),
    () => LONGS,
  );
}
