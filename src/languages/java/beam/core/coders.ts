import type { Instant } from "../../stdlib/joda/instant";
import type { JavaMap } from "../../stdlib/util/abstract-map";
import type { JavaSet } from "../../stdlib/util/abstract-set";
import type { KV } from "../values/kv";

// Java needs these because it erases types. Here they only tell the type checker an element type.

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
  strings: (): TypeDescriptor<string> => new TypeDescriptor(),
  integers: (): TypeDescriptor<number> => new TypeDescriptor(),
  longs: (): TypeDescriptor<number> => new TypeDescriptor(),
  doubles: (): TypeDescriptor<number> => new TypeDescriptor(),
  booleans: (): TypeDescriptor<boolean> => new TypeDescriptor(),
  kvs: <K, V>(_key: TypeDescriptor<K>, _value: TypeDescriptor<V>): TypeDescriptor<KV<K, V>> =>
    new TypeDescriptor(),
  lists: <T>(_item: TypeDescriptor<T>): TypeDescriptor<T[]> => new TypeDescriptor(),
  iterables: <T>(_item: TypeDescriptor<T>): TypeDescriptor<Iterable<T>> => new TypeDescriptor(),
  sets: <T>(_item: TypeDescriptor<T>): TypeDescriptor<JavaSet<T>> => new TypeDescriptor(),
  maps: <K, V>(_key: TypeDescriptor<K>, _value: TypeDescriptor<V>): TypeDescriptor<JavaMap<K, V>> =>
    new TypeDescriptor(),
};

/** Says how elements are encoded in real Beam. Nothing is encoded here. */
export class Coder<T> {
  declare readonly described?: T;
}

/** The coder of strings. */
export const StringUtf8Coder = { of: (): Coder<string> => new Coder() };
/** The coder of integers. */
export const VarIntCoder = { of: (): Coder<number> => new Coder() };
/** The coder of longs. */
export const VarLongCoder = { of: (): Coder<number> => new Coder() };
/** The coder of doubles. */
export const DoubleCoder = { of: (): Coder<number> => new Coder() };
/** The coder of instants. */
export const InstantCoder = { of: (): Coder<Instant> => new Coder() };
/** The coder of pairs. */
export const KvCoder = {
  of: <K, V>(_key: Coder<K>, _value: Coder<V>): Coder<KV<K, V>> => new Coder(),
};
/** The coder of lists. */
export const ListCoder = { of: <T>(_item: Coder<T>): Coder<T[]> => new Coder() };
