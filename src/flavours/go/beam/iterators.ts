import { store } from "../language/structs";
import { KV } from "./elements";
import type { Conversion } from "./type-bindings";

/**
 * Grouped values or a side input, to be read once. Loop over it with `for…of`, which gives a pair
 * as `[key, value]`; or call it with pointers to fill, as Go does, until it returns false.
 */
export interface Iter<T> extends Iterable<T> {
  (...pointers: unknown[]): boolean;
}

/** Sends an element to an output: `emit(value)` or `emit(key, value)`, with an event time first if wanted. */
export type Emit<Values extends unknown[] = unknown[]> = (...values: Values) => void;

/** A place in a list. With no `return` method, a loop that breaks leaves the rest for the next one. */
class Cursor implements Iterator<unknown> {
  #position = 0;

  constructor(
    private readonly elements: readonly unknown[],
    private readonly conversions: Conversion[] | undefined,
  ) {}

  // One object literal, made in one place, is one that the engine can optimise away.
  next(): IteratorResult<unknown> {
    const done = this.#position >= this.elements.length;
    return { done, value: done ? undefined : this.#take() } as IteratorResult<unknown>;
  }

  fill(pointers: unknown[]): boolean {
    const isPair = this.elements[this.#position] instanceof KV;
    const { done, value } = this.next();
    if (!done) {
      pointers.forEach((pointer, index) =>
        store(pointer, isPair ? (value as unknown[])[index] : value),
      );
    }
    return !done;
  }

  #take(): unknown {
    const element = this.elements[this.#position++];
    const { conversions } = this;
    if (element instanceof KV) {
      const { key, value } = element;
      return conversions ? [conversions[0](key), conversions[1](value)] : [key, value];
    }
    return conversions ? conversions[0](element) : element;
  }
}

/** `conversions` change each part of an element before it is handed out. */
export function iterate(elements: readonly unknown[], conversions?: Conversion[]): Iter<unknown> {
  const cursor = new Cursor(elements, conversions);
  const fill = (...pointers: unknown[]): boolean => cursor.fill(pointers);
  fill[Symbol.iterator] = (): Iterator<unknown> => cursor;
  return fill;
}
