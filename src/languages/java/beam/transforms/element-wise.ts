import * as model from "../../../../model";
import type { TypeDescriptor } from "../core/coders";
import { isFunction, toFunction, type SerializableFunction } from "../core/functions";
import { transform, type Transform } from "../core/p-collection";
import { compare } from "../../stdlib/lang/objects";
import { Strings } from "../../stdlib/lang/strings";
import { javaText } from "../../stdlib/lang/text";
import type { KV } from "../values/kv";
import { Mapping } from "./failures";

/** Turns each element into exactly one. */
export const MapElements = {
  /** Maps with a function. */
  via: <Input, Output>(fn: SerializableFunction<Input, Output>): Mapping<Input, Output> => {
    const change = toFunction(fn);
    return new Mapping(
      "MapElements",
      (input) => model.map(input, change),
      (element) => [change(element)],
    );
  },
  /** Names the output type first, as Java must for a lambda. */
  into: <Output>(
    _type: TypeDescriptor<Output>,
  ): { via<Input>(fn: SerializableFunction<Input, Output>): Mapping<Input, Output> } => MapElements,
};

/** Turns each element into any number of them. */
export const FlatMapElements = {
  /** Maps with a function that returns a list of outputs. */
  via: <Input, Output>(
    fn: SerializableFunction<Input, Iterable<Output>>,
  ): Mapping<Input, Output> => {
    const expand = toFunction(fn);
    return new Mapping("FlatMapElements", (input) => model.flatMap(input, expand), expand);
  },
  /** Names the output type first, as Java must for a lambda. */
  into: <Output>(
    _type: TypeDescriptor<Output>,
  ): { via<Input>(fn: SerializableFunction<Input, Iterable<Output>>): Mapping<Input, Output> } =>
    FlatMapElements,
};

/** Keeps some of the elements. */
export const Filter = {
  /** Keeps those for which the function is true. */
  by: <T>(test: SerializableFunction<T, boolean>): Transform<T, T> =>
    transform("Filter", (input) => model.filter(input, toFunction(test))),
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
  create: <K, V = unknown>(): Transform<KV<K, V>, K> => transform("Keys", model.keys<K>),
};

/** Takes the value of each pair. */
export const Values = {
  create: <V, K = unknown>(): Transform<KV<K, V>, V> => transform("Values", model.values<V>),
};

/** Swaps the key and the value of each pair. */
export const KvSwap = {
  create: <K, V>(): Transform<KV<K, V>, KV<V, K>> => transform("KvSwap", model.swap<KV<V, K>>),
};

/** Pairs each element with a key. */
export class WithKeys {
  /** Takes a function that gives an element's key, or one key for all. */
  static of<K, V>(key: SerializableFunction<V, K>): Transform<V, KV<K, V>>;
  static of<K, V>(key: K): Transform<V, KV<K, V>>;
  static of<K, V>(key: K | SerializableFunction<V, K>): Transform<V, KV<K, V>> {
    const keyOf = isFunction(key)
      ? toFunction(key as SerializableFunction<V, K>)
      : (): unknown => key;
    return transform("WithKeys", (input) => model.withKeys(input, keyOf));
  }
}

/** Changes the value of each pair. */
export const MapValues = {
  /** Names the new values' type; `via` then takes the function. */
  into: <To>(
    _type: TypeDescriptor<To>,
  ): { via<K, From>(fn: SerializableFunction<From, To>): Transform<KV<K, From>, KV<K, To>> } => ({
    via: (fn) => transform("MapValues", (input) => model.mapValues(input, toFunction(fn))),
  }),
};

/** Changes the key of each pair. */
export const MapKeys = {
  /** Names the new keys' type; `via` then takes the function. */
  into: <To>(
    _type: TypeDescriptor<To>,
  ): { via<From, V>(fn: SerializableFunction<From, To>): Transform<KV<From, V>, KV<To, V>> } => ({
    via: (fn) =>
      transform("MapKeys", (input) =>
        model.swap(model.mapValues(model.swap(input), toFunction(fn))),
      ),
  }),
};

/** Turns elements into text. */
export const ToString = {
  /** Each element as Java prints it. */
  elements: <T>(): Transform<T, string> =>
    transform("ToString.Elements", (input) => model.map(input, javaText)),
  /** Each pair as its key, a delimiter and its value. */
  kvs: <K, V>(delimiter = ","): Transform<KV<K, V>, string> =>
    transform("ToString.KVs", (input) =>
      model.mapPairs(input, (key, value) => Strings.join(delimiter, [key, value])),
    ),
  /** Each list as its items with a delimiter between them. */
  iterables: <T extends Iterable<unknown>>(delimiter = ","): Transform<T, string> =>
    transform("ToString.Iterables", (input) =>
      model.map(input, (items) => Strings.join(delimiter, items)),
    ),
};
