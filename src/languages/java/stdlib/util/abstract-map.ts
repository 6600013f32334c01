import { COMPARED_BY } from "../../../../model/values/equality";
import { equals, hashCode } from "../lang/objects";
import { javaText, mapText } from "../lang/text";
import { SetView, type JavaSet } from "./abstract-set";

/** A key with its value in a map. It prints as `a=1`. */
export class MapEntry<K, V> {
  constructor(
    readonly key: K,
    public value: V,
  ) {}

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  /** Returns the value that was there. */
  setValue(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  equals(other: unknown): boolean {
    return other instanceof MapEntry && equals([this.key, this.value], [other.key, other.value]);
  }

  hashCode(): number {
    return hashCode(this.key) ^ hashCode(this.value);
  }

  toString(): string {
    return `${javaText(this.key)}=${javaText(this.value)}`;
  }
}

/** Java's `Map`. A key that is not there has the value `null`. It iterates as `[key, value]`. */
export abstract class JavaMap<K, V> implements Iterable<[K, V]> {
  abstract size(): number;
  protected abstract find(key: unknown): MapEntry<K, V> | undefined;
  /** `computed` entries come from `merge` and `compute`, which a `HashMap` places differently. */
  protected abstract insert(entry: MapEntry<K, V>, computed: boolean): void;
  protected abstract discard(entry: MapEntry<K, V>): void;
  protected abstract ordered(): MapEntry<K, V>[];

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return this.find(key) !== undefined;
  }

  containsValue(value: unknown): boolean {
    return this.ordered().some((entry) => equals(value, entry.value));
  }

  get(key: unknown): V {
    return this.getOrDefault(key, null!);
  }

  getOrDefault(key: unknown, fallback: V): V {
    const entry = this.find(key);
    return entry ? entry.value : fallback;
  }

  /** Returns the value that was there. */
  put(key: K, value: V): V {
    const entry = this.find(key);
    if (entry) {
      return entry.setValue(value);
    }
    this.insert(new MapEntry(key, value), false);
    return null!;
  }

  putAll(entries: Iterable<readonly [K, V]>): this {
    for (const [key, value] of entries) {
      this.put(key, value);
    }
    return this;
  }

  putIfAbsent(key: K, value: V): V {
    return this.get(key) ?? this.put(key, value);
  }

  /** Returns the value that was there. */
  remove(key: unknown): V {
    const entry = this.find(key);
    if (entry) {
      this.discard(entry);
    }
    return entry ? entry.value : null!;
  }

  clear(): void {
    this.ordered().forEach((entry) => this.discard(entry));
  }

  /** Sets a key's value from the one it has. A result of `null` removes the key. */
  compute(key: K, change: (key: K, value: V) => V): V {
    const value = change(key, this.get(key));
    if (value === null) {
      this.remove(key);
    } else if (this.containsKey(key)) {
      this.put(key, value);
    } else {
      this.insert(new MapEntry(key, value), true);
    }
    return value;
  }

  computeIfAbsent(key: K, make: (key: K) => V): V {
    return this.compute(key, (_, value) => value ?? make(key));
  }

  computeIfPresent(key: K, change: (key: K, value: V) => V): V {
    return this.get(key) === null ? null! : this.compute(key, change);
  }

  merge(key: K, value: V, combine: (old: V, value: V) => V): V {
    return this.compute(key, (_, old) => (old === null ? value : combine(old, value)));
  }

  forEach(action: (key: K, value: V) => unknown): void {
    this.ordered().forEach(({ key, value }) => action(key, value));
  }

  keySet(): JavaSet<K> {
    return new SetView(
      this,
      () => this.ordered().map(({ key }) => key),
      (key) => key,
    );
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new SetView(
      this,
      () => this.ordered(),
      (entry) => (entry as MapEntry<K, V>).key,
    );
  }

  /** A copy of the values. It is frozen, since changes would not reach the map. */
  values(): V[] {
    return Object.freeze(this.ordered().map(({ value }) => value)) as V[];
  }

  equals(other: unknown): boolean {
    return (
      other instanceof JavaMap &&
      other.size() === this.size() &&
      this.ordered().every((entry) => entry.equals(other.find(entry.key)))
    );
  }

  hashCode(): number {
    return this.entrySet().hashCode();
  }

  toString(): string {
    return mapText(this);
  }

  [Symbol.iterator](): Iterator<[K, V]> {
    return this.ordered()
      .map(({ key, value }): [K, V] => [key, value])
      .values();
  }

  [COMPARED_BY](): unknown {
    return new Map(this);
  }
}
