import { store } from "../../stdlib/language/structs";
import { KV } from "./elements";
import { unchanged, type Conversion } from "./type-bindings";

/**
 * Grouped values or a side input, to be read once. Loop over it with `for…of`, which gives a pair
 * as `[key, value]`; or call it with pointers to fill, as Go does, until it returns false.
 */
export interface Iter<T> extends Iterable<T> {
  (...pointers: unknown[]): boolean;
}

/** Sends an element to an output: `emit(value)` or `emit(key, value)`, with an event time first if wanted. */
export type Emit<Values extends unknown[] = unknown[]> = (...values: Values) => void;

/** `conversions` change each part of an element before it is handed out. */
export function iterate(elements: readonly unknown[], conversions?: Conversion[]): Iter<unknown> {
  const holdsPairs = elements[0] instanceof KV;
  const own = elements.values();
  // An array's own iterator is the fastest. Neither kind has a `return` method, so a loop that
  // breaks leaves the rest for the next one.
  const cursor = holdsPairs || conversions ? converting(own, conversions ?? []) : own;
  const fill = (...pointers: unknown[]): boolean => {
    const { done, value } = cursor.next();
    if (!done) {
      pointers.forEach((pointer, index) =>
        store(pointer, holdsPairs ? (value as unknown[])[index] : value),
      );
    }
    return !done;
  };
  fill[Symbol.iterator] = (): Iterator<unknown> => cursor;
  return fill;
}

function converting(
  elements: Iterator<unknown>,
  [first = unchanged, second = unchanged]: Conversion[],
): Iterator<unknown> {
  return {
    next() {
      const step = elements.next();
      const { done, value } = step;
      if (!done) {
        step.value = value instanceof KV ? [first(value.key), second(value.value)] : first(value);
      }
      return step;
    },
  };
}
