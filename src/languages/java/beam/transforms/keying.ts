import * as model from "../../../../model";
import { coded, encodingOf, registryOf } from "../coders/collections";
import { ANY, composed, type Inferred, type Lack } from "../coders/encoding";
import { inferFromValues } from "../coders/from-values";
import { inputBindings, isLambda, signatureOf } from "../coders/functions";
import type { TypeDescriptor } from "../core/coders";
import { isFunction, send, type SerializableFunction } from "../core/functions";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import { factsOf, typeNotedOn } from "../reflection/noted";
import type { KV } from "../values/kv";

/** Pairs each element with a key. */
export class WithKeys<K, V> extends BuiltIn<PCollection<V>, PCollection<KV<K, V>>> {
  private constructor(
    private readonly key: K | SerializableFunction<V, K>,
    private readonly keyType?: TypeDescriptor<K>,
  ) {
    super("WithKeys");
  }

  /** Takes a function that gives an element's key, or one key for all. */
  static of<K, V>(key: SerializableFunction<V, K>): WithKeys<K, V>;
  static of<K, V>(key: K): WithKeys<K, V>;
  static of<K, V>(key: K | SerializableFunction<V, K>): WithKeys<K, V> {
    return new WithKeys(key);
  }

  /** Names the keys' type, as Java must for a lambda. */
  withKeyType(type: TypeDescriptor<K>): WithKeys<K, V> {
    return new WithKeys(this.key, type);
  }

  expand({ collection }: PCollection<V>): PCollection<KV<K, V>> {
    const { key, keyType } = this;
    const fn = isFunction(key) ? (key as SerializableFunction<V, K>) : undefined;
    const registry = registryOf(collection.graph);
    const inferred = (): Inferred =>
      fn
        ? keysFrom(fn, collection, "withKeyType")
        : inferFromValues([key], typeNotedOn(this), registry);
    const keys = keyType ? registry.forElements(typeNotedOn(keyType)) : inferred();
    const output = model.withKeys<V, KV<K, V>>(collection, fn ? send(fn, collection) : () => key);
    return new PCollection(coded(output, composed("KvCoder", keys, encodingOf(collection))));
  }
}

/** The coder of the keys that a function gives. `method` is how their type could be named. */
export function keysFrom(fn: object, input: model.Collection<unknown>, method: string): Inferred {
  if (isLambda(fn)) {
    return {
      reason: "Beam cannot see what type of key a lambda returns",
      cure: `Name it, as in .${method}(TypeDescriptors.strings()).`,
    };
  }
  const type = signatureOf(fn)?.output;
  return type ? registryOf(input.graph).forType(type, inputBindings(fn, encodingOf(input))) : ANY;
}

/** Changes the value of each pair. */
export const MapValues = {
  /** Names the new values' type; `via` then takes the function. */
  into: <To>(
    _type: TypeDescriptor<To>,
  ): { via<K, From>(fn: SerializableFunction<From, To>): Transform<KV<K, From>, KV<K, To>> } => ({
    via: (fn) =>
      transform(
        "MapValues",
        (input) => model.mapValues(input, send(fn, input)),
        () => (factsOf(fn) ? erasedHalf("MapValues", "keys") : ANY),
      ),
  }),
};

/** Changes the key of each pair. */
export const MapKeys = {
  /** Names the new keys' type; `via` then takes the function. */
  into: <To>(
    _type: TypeDescriptor<To>,
  ): { via<From, V>(fn: SerializableFunction<From, To>): Transform<KV<From, V>, KV<To, V>> } => ({
    via: (fn) =>
      transform(
        "MapKeys",
        (input) => model.swap(model.mapValues(model.swap(input), send(fn, input))),
        () => (factsOf(fn) ? erasedHalf("MapKeys", "values") : ANY),
      ),
  }),
};

function erasedHalf(name: string, half: string): Lack {
  return {
    reason: `${name} forgets the type of the ${half}`,
    cure: "Follow it with .setCoder(KvCoder.of(…, …)).",
  };
}
