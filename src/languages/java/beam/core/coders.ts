import type { Graph } from "../../../../model";
import type { Instant } from "../../stdlib/joda/instant";
import type { JavaMap } from "../../stdlib/util/abstract-map";
import type { JavaSet } from "../../stdlib/util/abstract-set";
import { registryOf } from "../coders/collections";
import { ANY, encoding, type Encoding } from "../coders/encoding";
import { libraryClass, typeNotedOn, TYPES } from "../reflection/noted";
import type { KV } from "../values/kv";

/** Names an element type, as in `MapElements.into(TypeDescriptors.strings())`. */
export class TypeDescriptor<T> {
  declare readonly described?: T;

  /** The descriptor of any type. */
  static of<T>(): TypeDescriptor<T> {
    return new TypeDescriptor();
  }
}

/** Descriptors of the common types. */
export const TypeDescriptors = {
  strings: (): TypeDescriptor<string> => descriptor("String"),
  integers: (): TypeDescriptor<number> => descriptor("Integer"),
  longs: (): TypeDescriptor<number> => descriptor("Long"),
  doubles: (): TypeDescriptor<number> => descriptor("Double"),
  booleans: (): TypeDescriptor<boolean> => descriptor("Boolean"),
  kvs: <K, V>(key: TypeDescriptor<K>, value: TypeDescriptor<V>): TypeDescriptor<KV<K, V>> =>
    descriptor("KV", key, value),
  lists: <T>(item: TypeDescriptor<T>): TypeDescriptor<T[]> => descriptor("List", item),
  iterables: <T>(item: TypeDescriptor<T>): TypeDescriptor<Iterable<T>> =>
    descriptor("Iterable", item),
  sets: <T>(item: TypeDescriptor<T>): TypeDescriptor<JavaSet<T>> => descriptor("Set", item),
  maps: <K, V>(key: TypeDescriptor<K>, value: TypeDescriptor<V>): TypeDescriptor<JavaMap<K, V>> =>
    descriptor("Map", key, value),
};

function descriptor<T>(name: string, ...args: TypeDescriptor<unknown>[]): TypeDescriptor<T> {
  const made = new TypeDescriptor<T>();
  TYPES.set(made, libraryClass(name, ...args.map(typeNotedOn)));
  return made;
}

const encodings = new WeakMap<object, Encoding>();

/** Says how elements are turned into bytes. Nothing is encoded here, but each coder's rules hold. */
export class Coder<T> {
  declare readonly described?: T;

  /** One of Beam's own coders, by the name of its class. */
  static named<T>(name: string, ...parts: Coder<unknown>[]): Coder<T> {
    return coderWith(encoding(name, ...parts.map(encodingIn)));
  }
}

export function coderWith<T>(rules: Encoding): Coder<T> {
  const coder = new Coder<T>();
  encodings.set(coder, rules);
  return coder;
}

export function encodingIn(coder: Coder<unknown> | undefined): Encoding {
  const rules = (coder && encodings.get(coder)) ?? ANY;
  const subject = typeNotedOn(coder);
  return subject.kind === "class" ? { ...rules, subject } : rules;
}

/** The coder of strings. */
export const StringUtf8Coder = { of: (): Coder<string> => Coder.named("StringUtf8Coder") };
/** The coder of integers. */
export const VarIntCoder = { of: (): Coder<number> => Coder.named("VarIntCoder") };
/** The coder of longs. */
export const VarLongCoder = { of: (): Coder<number> => Coder.named("VarLongCoder") };
/** The coder of doubles. */
export const DoubleCoder = { of: (): Coder<number> => Coder.named("DoubleCoder") };
/** The coder of instants. */
export const InstantCoder = { of: (): Coder<Instant> => Coder.named("InstantCoder") };
/** The coder of pairs. */
export const KvCoder = {
  of: <K, V>(key: Coder<K>, value: Coder<V>): Coder<KV<K, V>> => Coder.named("KvCoder", key, value),
};
/** The coder of lists. */
export const ListCoder = { of: <T>(item: Coder<T>): Coder<T[]> => Coder.named("ListCoder", item) };
/** A coder that also takes `null`. */
export const NullableCoder = {
  of: <T>(coder: Coder<T>): Coder<T> =>
    encodingIn(coder).name === "NullableCoder" ? coder : Coder.named("NullableCoder", coder),
};

/** The coders that a pipeline infers for types. */
export class CoderRegistry {
  constructor(private readonly graph: Graph) {}

  /** Takes the simple name of the class. */
  registerCoderForClass(name: string, coder: Coder<unknown>): void {
    registryOf(this.graph).registered.set(name, encodingIn(coder));
  }

  registerCoderForType(descriptor: TypeDescriptor<unknown>, coder: Coder<unknown>): void {
    const type = typeNotedOn(descriptor);
    if (type.kind === "class") {
      // The coders are kept by class, so that of one generic type cannot be told from another's.
      this.registerCoderForClass(type.name, type.args.length > 0 ? new Coder() : coder);
    }
  }
}
