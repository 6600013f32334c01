import { at } from "../language/items";
import { getattr } from "../language/objects";
import type { Any, Callable } from "../language/protocol";
import { toTuple } from "../language/tuple";

export { add, div as truediv, mul, neg, sub } from "../language/operators";

function getter(read: Callable, keys: unknown[]): Callable {
  return (value) =>
    keys.length === 1 ? read(value, keys[0]) : toTuple(keys.map((key) => read(value, key)));
}

/** A function that takes these items of its argument. */
export function itemgetter(...keys: unknown[]): (container: Any) => Any {
  return getter(at, keys);
}

/** A function that takes these attributes of its argument. */
export function attrgetter(...names: string[]): (object: Any) => Any {
  return getter(getattr, names);
}
