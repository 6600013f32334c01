import { COMPARED_BY } from "../../../../model/values/equality";
import { eq } from "./compare";
import { KeyError, RuntimeError, TypeError, withHint } from "./errors";
import { slotOf } from "./hashing";
import { iterate } from "./items";
import { isRecord, PYTHON_NAME, type Any } from "./protocol";
import { entriesRepr, itemsRepr } from "./repr";
import { set } from "./set";
import { pair } from "./tuple";
import { unpack } from "./unpack";

/** Python's dict: keys compare by value and keep their order. Looping over it gives the keys. */
export class Dict<K = Any, V = Any> implements Iterable<K> {
  static readonly [PYTHON_NAME]: string = "dict";
  protected readonly slots = new Map<unknown, [K, V]>();

  /** The value for a key, or `fallback`. */
  get(key: K, fallback: Any = null): V {
    // Other classes have a `get` that takes nothing, so the mapper can seldom tell.
    if (arguments.length === 0) {
      throw withHint(new TypeError("get expected at least 1 argument, got 0"), "pass the key");
    }
    const entry = this.slots.get(slotOf(key));
    return entry ? entry[1] : fallback;
  }

  /** The value for a key, after storing `fallback` if there is none. */
  setdefault(key: K, fallback: Any = null): V {
    if (!this.__contains__(key)) {
      this.__setitem__(key, fallback);
    }
    return this.get(key);
  }

  /** Removes a key and returns its value, or `fallback` if one is given. */
  pop(key: K, ...fallback: [Any?]): V {
    const value = this.get(key, fallback[0]);
    if (!this.slots.delete(slotOf(key)) && fallback.length === 0) {
      throw new KeyError(key);
    }
    return value;
  }

  /** Removes and returns the pair that was added last. */
  popitem(): [K, V] {
    if (this.slots.size === 0) {
      throw new KeyError("popitem(): dictionary is empty");
    }
    const key = [...this].at(-1)!;
    return pair(key, this.pop(key));
  }

  /** Stores the entries of other dicts, or of lists of pairs. */
  update(...sources: Any[]): void {
    for (const [key, value] of sources.flatMap(entriesOf)) {
      this.__setitem__(key, value);
    }
  }

  /** The keys, in the order they were added. */
  keys(): View<K> {
    return new View("dict_keys", [...this]);
  }

  /** The values, in the order of their keys. */
  values(): View<V> {
    const values = Array.from(this.slots.values(), ([, value]) => value);
    return new View("dict_values", values);
  }

  /** The `(key, value)` tuples. */
  items(): View<[K, V]> {
    const pairs = Array.from(this.slots.values(), ([key, value]) => pair(key, value));
    return new View("dict_items", pairs);
  }

  /** A shallow copy. */
  copy(): this {
    const copy = Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
      slots: new Map(this.slots),
    });
    return copy as this;
  }

  /** Removes every entry. */
  clear(): void {
    this.slots.clear();
  }

  /** Takes over another's contents, as `|=` does. */
  replaceWith(other: Dict<K, V>): this {
    this.clear();
    this.update(other);
    return this;
  }

  *[Symbol.iterator](): Iterator<K> {
    const { size } = this.slots;
    for (const [key] of this.slots.values()) {
      yield key;
      if (this.slots.size !== size) {
        throw new RuntimeError("dictionary changed size during iteration");
      }
    }
  }

  __getitem__(key: K): V {
    const entry = this.slots.get(slotOf(key));
    return entry ? entry[1] : this.__missing__(key);
  }

  __missing__(key: K): V {
    throw new KeyError(key);
  }

  __setitem__(key: K, value: V): void {
    const slot = slotOf(key);
    const known = this.slots.get(slot);
    this.slots.set(slot, [known ? known[0] : key, value]);
  }

  __delitem__(key: K): void {
    this.pop(key);
  }

  __contains__(key: K): boolean {
    return this.slots.has(slotOf(key));
  }

  __len__(): number {
    return this.slots.size;
  }

  __or__(other: unknown): Dict | undefined {
    return other instanceof Dict ? dict(this, other) : undefined;
  }

  __eq__(other: unknown): boolean {
    const that: unknown = isRecord(other) ? dict(other) : other;
    return (
      that instanceof Dict &&
      that.slots.size === this.slots.size &&
      [...this].every((key) => that.__contains__(key) && eq(this.get(key), that.get(key)))
    );
  }

  __repr__(): string {
    return entriesRepr(this.slots.values());
  }

  [COMPARED_BY](): unknown {
    return new Map(this.slots.values());
  }
}

/** What `keys()`, `values()` and `items()` give: the dict's contents at that moment. */
export class View<T> implements Iterable<T> {
  constructor(
    readonly kind: string,
    private readonly members: T[],
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.members.values();
  }

  __len__(): number {
    return this.members.length;
  }

  __and__(other: Iterable<T>): Iterable<T> {
    return set(this).intersection(other);
  }

  __or__(other: Iterable<T>): Iterable<T> {
    return set(this).union(other);
  }

  __sub__(other: Iterable<T>): Iterable<T> {
    return set(this).difference(other);
  }

  __eq__(other: unknown): boolean {
    return this.kind !== "dict_values" && eq(set(this), other instanceof View ? set(other) : other);
  }

  __repr__(): string {
    return `${this.kind}([${itemsRepr(this.members)}])`;
  }
}

function entriesOf(source: Any): Any[][] {
  if (source instanceof Dict) {
    return [...source.items()];
  }
  return isRecord(source)
    ? Object.entries(source)
    : Array.from(iterate(source), (entry) => unpack(entry, 2));
}

/** A dict of these entries: `dict({ name: "Kale" })`, or `dict([[1, "one"]])` for other keys. */
export function dict(...sources: Any[]): Dict {
  const result = new Dict();
  result.update(...sources);
  return result;
}

/** A dict that gives every key the same value. */
dict.fromkeys = (keys: Iterable<unknown>, value: unknown = null): Dict =>
  dict(Array.from(keys, (key) => [key, value]));
