import * as model from "../../../../model";
import { keysOf, pairs, STRINGS, valuesOf } from "../coders/encoding";
import type { TypeDescriptor } from "../core/coders";
import { send, type SerializableFunction } from "../core/functions";
import { SAME_CODER, transform, type Transform } from "../core/p-collection";
import { compare } from "../../stdlib/lang/objects";
import { Strings } from "../../stdlib/lang/strings";
import { javaText } from "../../stdlib/lang/text";
import type { KV } from "../values/kv";
import { Mapping } from "./failures";

/** Turns each element into exactly one. */
export const MapElements = {
  /** Maps with a function. */
  via: <Input, Output>(fn: SerializableFunction<Input, Output>): Mapping<Input, Output> =>
    new Mapping({ fn, isFlat: false }),
  /** Names the output type first, as Java must for a lambda. */
  into: <Output>(
    type: TypeDescriptor<Output>,
  ): { via<Input>(fn: SerializableFunction<Input, Output>): Mapping<Input, Output> } => ({
    via: (fn) => new Mapping({ fn, isFlat: false, type }),
  }),
};

/** Turns each element into any number of them. */
export const FlatMapElements = {
  /** Maps with a function that returns a list of outputs. */
  via: <Input, Output>(fn: SerializableFunction<Input, Iterable<Output>>): Mapping<Input, Output> =>
    new Mapping({ fn, isFlat: true }),
  /** Names the output type first, as Java must for a lambda. */
  into: <Output>(
    type: TypeDescriptor<Output>,
  ): { via<Input>(fn: SerializableFunction<Input, Iterable<Output>>): Mapping<Input, Output> } => ({
    via: (fn) => new Mapping({ fn, isFlat: true, type }),
  }),
};

/** Keeps some of the elements. */
export const Filter = {
  /** Keeps those for which the function is true. */
  by: <T>(test: SerializableFunction<T, boolean>): Transform<T, T> =>
    transform("Filter", (input) => model.filter(input, send(test, input)), SAME_CODER),
  /** Keeps those below a value. */
  lessThan: <T>(limit: T): Transform<T, T> =>
    Filter.by((element: T) => compare(element, limit) < 0),
  /** Keeps those at or below a value. */
  lessThanEq: <T>(limit: T): Transform<T, T> =>
    Filter.by((element: T) => compare(element, limit) <= 0),
  /** Keeps those above a value. */
  greaterThan: <T>(limit: T): Transform<T, T> =>
    Filter.by((element: T) => compare(element, limit) > 0),
  /** Keeps those at or above a value. */
  greaterThanEq: <T>(limit: T): Transform<T, T> =>
    Filter.by((element: T) => compare(element, limit) >= 0),
  /** Keeps those equal to a value. */
  equal: <T>(value: T): Transform<T, T> => Filter.by((element: T) => compare(element, value) === 0),
};

/** Takes the key of each pair. */
export const Keys = {
  create: <K, V = unknown>(): Transform<KV<K, V>, K> => transform("Keys", model.keys<K>, keysOf),
};

/** Takes the value of each pair. */
export const Values = {
  create: <V, K = unknown>(): Transform<KV<K, V>, V> =>
    transform("Values", model.values<V>, valuesOf),
};

/** Swaps the key and the value of each pair. */
export const KvSwap = {
  create: <K, V>(): Transform<KV<K, V>, KV<V, K>> =>
    transform("KvSwap", model.swap<KV<V, K>>, (input) => pairs(valuesOf(input), keysOf(input))),
};

/** Turns elements into text. */
export const ToString = {
  /** Each element as Java prints it. */
  elements: <T>(): Transform<T, string> =>
    transform(
      "ToString.Elements",
      (input) => model.map(input, javaText),
      () => STRINGS,
    ),
  /** Each pair as its key, a delimiter and its value. */
  kvs: <K, V>(delimiter = ","): Transform<KV<K, V>, string> =>
    transform(
      "ToString.KVs",
      (input) => model.mapPairs(input, (key, value) => Strings.join(delimiter, [key, value])),
      () => STRINGS,
    ),
  /** Each list as its items with a delimiter between them. */
  iterables: <T extends Iterable<unknown>>(delimiter = ","): Transform<T, string> =>
    transform(
      "ToString.Iterables",
      (input) => model.map(input, (items) => Strings.join(delimiter, items)),
      () => STRINGS,
    ),
};
