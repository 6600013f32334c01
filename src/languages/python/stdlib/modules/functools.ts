import { TypeError } from "../language/errors";
import { iterate } from "../language/items";
import type { Any, Callable } from "../language/protocol";

/** Folds the items from left to right, starting from `initial` if it is given. */
export function reduce(fn: Callable, items: Iterable<Any>, ...initial: [unknown?]): Any {
  const all = [...initial, ...iterate(items)];
  if (all.length === 0) {
    throw new TypeError("reduce() of empty iterable with no initial value");
  }
  return all.reduce((result, item) => fn(result, item));
}

/** The function with some arguments filled in. Later ones go where `undefined` stands, then last. */
export function partial(fn: Callable, ...given: unknown[]): Callable {
  return (...rest) => fn(...given.map((arg) => (arg === undefined ? rest.shift() : arg)), ...rest);
}
