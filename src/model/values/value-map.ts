import { COMPARED_BY, encodeValue, type ComparedBy } from "./equality";

/** Stands for an object key in the underlying Map, so that equal objects share one entry. */
class ObjectKey<K> {
  constructor(readonly key: K) {}
}

/** A Map whose keys are compared by value. It keeps insertion order. */
export class ValueMap<K, V> implements ComparedBy {
  // Primitives go straight in, which keeps the common case as fast as a plain Map.
  readonly #entries = new Map<unknown, V>();
  #objectKeys?: Map<string, ObjectKey<K>>;

  constructor(entries: Iterable<readonly [K, V]> = []) {
    for (const [key, value] of entries) {
      this.set(key, value);
    }
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: K): V | undefined {
    return this.#entries.get(typeof key === "object" ? this.#slot(key, false) : key);
  }

  has(key: K): boolean {
    return this.#entries.has(this.#slot(key, false));
  }

  set(key: K, value: V): this {
    this.#entries.set(this.#slot(key, true), value);
    return this;
  }

  delete(key: K): boolean {
    const slot = this.#slot(key, false);
    if (slot instanceof ObjectKey) {
      this.#objectKeys?.delete(encodeValue(key));
    }
    return this.#entries.delete(slot);
  }

  clear(): void {
    this.#entries.clear();
    this.#objectKeys = undefined;
  }

  *keys(): IterableIterator<K> {
    for (const [key] of this) {
      yield key;
    }
  }

  values(): IterableIterator<V> {
    return this.#entries.values();
  }

  *[Symbol.iterator](): IterableIterator<[K, V]> {
    for (const [slot, value] of this.#entries) {
      yield [(slot instanceof ObjectKey ? slot.key : slot) as K, value];
    }
  }

  [COMPARED_BY](): unknown {
    return new Map(this);
  }

  #slot(key: K, create: boolean): unknown {
    if (typeof key !== "object" || key === null) {
      return key;
    }
    if (key instanceof Number) {
      return key.valueOf();
    }
    const encoded = encodeValue(key);
    const known = this.#objectKeys?.get(encoded);
    if (known || !create) {
      // An unknown object is no key of `#entries`, so it serves as the miss.
      return known ?? key;
    }
    const slot = new ObjectKey(key);
    (this.#objectKeys ??= new Map()).set(encoded, slot);
    return slot;
  }
}
