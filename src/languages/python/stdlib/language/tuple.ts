import { PYTHON_NAME, type Any } from "./protocol";

/** An array that prints, compares and hashes as a Python tuple. */
export class Tuple extends Array<Any> {
  static readonly [PYTHON_NAME]: string = "tuple";

  // `map`, `slice` and their kin give plain lists.
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

/** A tuple of any length. */
export type AnyTuple = Any[];

/** A tuple of these items: `tuple("a", 1)` is `('a', 1)`. */
export function tuple<Items extends unknown[]>(...items: Items): Items {
  return (items.length === 2 ? pair(items[0], items[1]) : toTuple(items)) as Items;
}

/** A tuple of two. Pipelines make one for most elements, so it has a path of its own. */
export function pair<K, V>(key: K, value: V): [K, V] {
  const result = new Tuple(2);
  result[0] = key;
  result[1] = value;
  return result as unknown as [K, V];
}

/** Python's `tuple(items)`. */
export function toTuple<T = Any>(items: Iterable<T> = []): T[] {
  const result = new Tuple();
  for (const item of items) {
    result.push(item);
  }
  return result;
}

/** True for a list, and false for a tuple. */
export function isList(value: unknown): value is Any[] {
  return Array.isArray(value) && value.constructor === Array;
}
