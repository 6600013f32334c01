import { store } from "../language/structs";
import { KV } from "./elements";

/**
 * Grouped values or a side input, to be read once. Loop over it with `for…of`, which gives a pair
 * as `[key, value]`; or call it with pointers to fill, as Go does, until it returns false.
 */
export interface Iter<T> extends Iterable<T> {
  (...pointers: unknown[]): boolean;
}

/** Sends an element to an output: `emit(value)` or `emit(key, value)`, with an event time first if wanted. */
export type Emit<Values extends unknown[] = unknown[]> = (...values: Values) => void;

/** `prepare` may change each part of an element before it is handed out. */
export function iterate(
  elements: readonly unknown[],
  prepare: (part: unknown, index: number) => unknown = (part) => part,
): Iter<unknown> {
  let position = 0;
  const take = (): { value: unknown; isPair: boolean } => {
    const element = elements[position++];
    return element instanceof KV
      ? { value: [prepare(element.key, 0), prepare(element.value, 1)], isPair: true }
      : { value: prepare(element, 0), isPair: false };
  };
  const fill = (...pointers: unknown[]): boolean => {
    if (position >= elements.length) {
      return false;
    }
    const { value, isPair } = take();
    pointers.forEach((pointer, index) =>
      store(pointer, isPair ? (value as unknown[])[index] : value),
    );
    return true;
  };
  // With no `return` method, a loop that breaks leaves the rest for the next one.
  const next = (): IteratorResult<unknown> =>
    position < elements.length
      ? { done: false, value: take().value }
      : { done: true, value: undefined };
  return Object.assign(fill, { [Symbol.iterator]: () => ({ next }) });
}
