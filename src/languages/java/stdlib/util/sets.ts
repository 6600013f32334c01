import type { JavaMap } from "./abstract-map";
import { JavaSet } from "./abstract-set";
import type { Comparator } from "./comparator";
import { Lists } from "./lists";
import { HashMap, LinkedHashMap, LOAD_FACTOR, TreeMap } from "./maps";

const LEAST_CAPACITY = 16;

abstract class KeysOfMap<T> extends JavaSet<T> {
  constructor(
    private readonly map: JavaMap<T, true>,
    items: Iterable<T>,
  ) {
    super();
    for (const item of items) {
      this.add(item);
    }
  }

  size(): number {
    return this.map.size();
  }

  /** Returns whether the item was new. */
  add(item: T): boolean {
    return this.map.put(item, true) === null;
  }

  /** Returns whether the item was there. */
  remove(item: unknown): boolean {
    return this.map.remove(item) !== null;
  }

  contains(item: unknown): boolean {
    return this.map.containsKey(item);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.map.keySet()[Symbol.iterator]();
  }
}

/** A set that iterates as Java's own does: by the items' hash codes. */
export class HashSet<T> extends KeysOfMap<T> {
  /** Takes items to copy, or a capacity to start with. */
  constructor(initial: Iterable<T> | number = []) {
    const items = typeof initial === "number" ? [] : [...initial];
    const capacity = Math.max(Math.floor(items.length / LOAD_FACTOR) + 1, LEAST_CAPACITY);
    super(new HashMap(typeof initial === "number" ? initial : capacity), items);
  }
}

/** A set that iterates in the order of insertion. */
export class LinkedHashSet<T> extends KeysOfMap<T> {
  constructor(items: Iterable<T> = []) {
    super(new LinkedHashMap(), items);
  }
}

/** A set that iterates in sorted order. */
export class TreeSet<T> extends KeysOfMap<T> {
  /** Takes items to copy, or an order for them. */
  constructor(initial: Iterable<T> | Comparator<T> = []) {
    super(
      new TreeMap(typeof initial === "function" ? initial : []),
      typeof initial === "function" ? [] : initial,
    );
  }

  first(): T {
    return Lists.present([...this].at(0));
  }

  last(): T {
    return Lists.present([...this].at(-1));
  }
}
