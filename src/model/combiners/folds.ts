import type { Timestamped } from "../time/stamp";
import { compareValues, reversed, type Comparator } from "../values/order";
import { mapResult, type AnyCombiner, type Combiner } from "./combiner";

/** Starts each accumulator from `zero`, so a zero that is not neutral enters once per bundle. */
export function folding<T>(zero: T, operation: (left: T, right: T) => T): Combiner<T, T, T> {
  return {
    create: () => zero,
    add: operation,
    merge: (accumulators) => accumulators.reduce((left, right) => operation(left, right)),
    extract: (accumulator) => accumulator,
  };
}

const EMPTY = Symbol("empty");

export interface Accumulation<In, Accumulator> {
  /** Makes an accumulator of a bundle's first element. */
  start(input: In): Accumulator;
  add(accumulator: Accumulator, input: In): Accumulator;
  merge(left: Accumulator, right: Accumulator): Accumulator;
}

/** A combiner with no zero. `whenEmpty` gives the result for no input, or throws. */
export function accumulating<In, Accumulator, Empty>(
  { start, add, merge }: Accumulation<In, Accumulator>,
  whenEmpty: () => Empty,
): AnyCombiner<In, Accumulator | Empty> {
  const combiner: Combiner<In, Accumulator | typeof EMPTY, Accumulator | Empty> = {
    create: () => EMPTY,
    add: (accumulator, input) => (accumulator === EMPTY ? start(input) : add(accumulator, input)),
    merge(accumulators) {
      const filled = accumulators.filter((each): each is Accumulator => each !== EMPTY);
      return filled.length === 0 ? EMPTY : filled.reduce((left, right) => merge(left, right));
    },
    extract: (accumulator) => (accumulator === EMPTY ? whenEmpty() : accumulator),
    summarize: (accumulator) => (accumulator === EMPTY ? null : accumulator),
  };
  return combiner;
}

export function reducing<T, Empty>(
  operation: (left: T, right: T) => T,
  whenEmpty: () => Empty,
): AnyCombiner<T, T | Empty> {
  return accumulating<T, T, Empty>(
    { start: (input) => input, add: operation, merge: operation },
    whenEmpty,
  );
}

export function minimum<T, Empty>(
  whenEmpty: () => Empty,
  compare: Comparator<T> = compareValues,
): AnyCombiner<T, T | Empty> {
  return reducing<T, Empty>((left, right) => (compare(right, left) < 0 ? right : left), whenEmpty);
}

export function maximum<T, Empty>(
  whenEmpty: () => Empty,
  compare: Comparator<T> = compareValues,
): AnyCombiner<T, T | Empty> {
  return minimum(whenEmpty, reversed(compare));
}

/** The value with the greatest timestamp, or null. On a tie the SDKs keep different ones. */
export function latest<T>(onTie: "first" | "last"): AnyCombiner<Timestamped<T>, T | null> {
  const pick = (left: Timestamped<T>, right: Timestamped<T>): Timestamped<T> => {
    if (left.timestamp === right.timestamp) {
      return onTie === "first" ? left : right;
    }
    return left.timestamp > right.timestamp ? left : right;
  };
  const newest = reducing(pick, () => null);
  return mapResult(newest, (result) => (result === null ? null : result.value));
}

const BUFFER_SIZE = 10;

/**
 * Applies a function of many values again and again: to a bundle's values, to the partial
 * results, and to what is left. That is how Beam treats a plain combine function,
 * and why one that is not associative goes wrong.
 */
export function reapplying<T>(combine: (values: T[]) => T): Combiner<T, T[], T> {
  const compact = (buffer: T[]): T[] => (buffer.length > 1 ? [combine(buffer)] : buffer);
  return {
    create: () => [],
    add(buffer, input) {
      buffer.push(input);
      return buffer.length > BUFFER_SIZE ? [combine(buffer)] : buffer;
    },
    merge(buffers) {
      const partials = buffers.flatMap(compact);
      return partials.length === 0 ? [] : [combine(partials)];
    },
    extract: (buffer) => combine(buffer),
    compact,
    summarize: (buffer) => (buffer.length === 1 ? buffer[0] : buffer),
  };
}
