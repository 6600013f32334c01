import { compare, equals, hashCode } from "../lang/objects";
import { JavaMap, type MapEntry } from "./abstract-map";
import type { Comparator } from "./comparator";
import { Lists } from "./lists";

const DEFAULT_CAPACITY = 16;
export const LOAD_FACTOR = 0.75;

/** A map that iterates in the order of insertion. */
export class LinkedHashMap<K, V> extends JavaMap<K, V> {
  private readonly byHash = new Map<number, MapEntry<K, V>[]>();
  private readonly entries = new Set<MapEntry<K, V>>();

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    this.putAll(entries);
  }

  /** From keys and values in turn, as `Map.of` takes them. */
  static of<K, V>(...items: (K | V)[]): LinkedHashMap<K, V> {
    const keys = items.filter((_, index) => index % 2 === 0) as K[];
    return new LinkedHashMap(keys.map((key, index) => [key, items[2 * index + 1] as V]));
  }

  size(): number {
    return this.entries.size;
  }

  protected find(key: unknown): MapEntry<K, V> | undefined {
    return this.byHash.get(hashCode(key))?.find((entry) => equals(key, entry.key));
  }

  protected insert(entry: MapEntry<K, V>, _computed: boolean): void {
    const hash = hashCode(entry.key);
    this.byHash.set(hash, [...(this.byHash.get(hash) ?? []), entry]);
    this.entries.add(entry);
  }

  protected discard(entry: MapEntry<K, V>): void {
    const hash = hashCode(entry.key);
    this.byHash.set(hash, this.byHash.get(hash)?.filter((other) => other !== entry) ?? []);
    this.entries.delete(entry);
  }

  protected ordered(): MapEntry<K, V>[] {
    return [...this.entries];
  }
}

/** A map that iterates as Java's own does: bucket by bucket, by the keys' hash codes. */
export class HashMap<K, V> extends LinkedHashMap<K, V> {
  private capacity: number;
  /** Each entry's place within its bucket. */
  private readonly ranks = new Map<MapEntry<K, V>, number>();
  private inserted = 0;

  /** Takes entries to copy, or a capacity to start with. */
  constructor(initial: Iterable<readonly [K, V]> | number = DEFAULT_CAPACITY) {
    super();
    const entries = typeof initial === "number" ? [] : [...initial];
    const copied =
      entries.length > 0 ? Math.floor(entries.length / LOAD_FACTOR + 1) : DEFAULT_CAPACITY;
    this.capacity =
      2 ** Math.ceil(Math.log2(Math.max(1, typeof initial === "number" ? initial : copied)));
    this.putAll(entries);
  }

  override compute(key: K, change: (key: K, value: V) => V): V {
    this.growIfFull();
    return super.compute(key, change);
  }

  protected override insert(entry: MapEntry<K, V>, computed: boolean): void {
    super.insert(entry, computed);
    this.ranks.set(entry, ++this.inserted * (computed ? -1 : 1));
    if (!computed) {
      this.growIfFull();
    }
  }

  protected override discard(entry: MapEntry<K, V>): void {
    super.discard(entry);
    this.ranks.delete(entry);
  }

  protected override ordered(): MapEntry<K, V>[] {
    return Array.from(this.ranks, ([entry, rank]) => ({
      entry,
      rank,
      bucket: this.bucketOf(entry.key),
    }))
      .sort((left, right) => left.bucket - right.bucket || left.rank - right.rank)
      .map(({ entry }) => entry);
  }

  private bucketOf(key: K): number {
    const hash = hashCode(key);
    return (hash ^ (hash >>> 16)) & (this.capacity - 1);
  }

  private growIfFull(): void {
    if (this.size() > this.capacity * LOAD_FACTOR) {
      this.capacity *= 2;
    }
  }
}

/** A map that iterates in the order of its keys. */
export class TreeMap<K, V> extends JavaMap<K, V> {
  private readonly entries: MapEntry<K, V>[] = [];
  private readonly order: Comparator<K> = compare;

  /** Takes entries to copy, or an order for the keys. */
  constructor(initial: Iterable<readonly [K, V]> | Comparator<K> = []) {
    super();
    if (typeof initial === "function") {
      this.order = initial;
    } else {
      this.order = initial instanceof TreeMap ? initial.order : compare;
      this.putAll(initial);
    }
  }

  size(): number {
    return this.entries.length;
  }

  firstKey(): K {
    return Lists.present(this.entries.at(0)).key;
  }

  lastKey(): K {
    return Lists.present(this.entries.at(-1)).key;
  }

  firstEntry(): MapEntry<K, V> {
    return this.entries.at(0) ?? null!;
  }

  lastEntry(): MapEntry<K, V> {
    return this.entries.at(-1) ?? null!;
  }

  protected find(key: unknown): MapEntry<K, V> | undefined {
    const entry = this.entries.at(this.placeOf(key as K));
    return entry && this.order(entry.key, key as K) === 0 ? entry : undefined;
  }

  protected insert(entry: MapEntry<K, V>): void {
    this.entries.splice(this.placeOf(entry.key), 0, entry);
  }

  protected discard(entry: MapEntry<K, V>): void {
    this.entries.splice(this.placeOf(entry.key), 1);
  }

  protected ordered(): MapEntry<K, V>[] {
    return [...this.entries];
  }

  /** The index of the first key that does not come before this one. */
  private placeOf(key: K): number {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      [low, high] =
        this.order(this.entries[middle].key, key) < 0 ? [middle + 1, high] : [low, middle];
    }
    return low;
  }
}
