import { bool, eq } from "./compare";
import { StopIteration, TypeError, ValueError } from "./errors";
import { at, iterate, slice, type Bound } from "./items";
import { integer } from "./numbers";
import { add } from "./operators";
import { PYTHON_NAME, special, typeName, type Any, type Callable } from "./protocol";
import { pair, toTuple } from "./tuple";

/** Evenly spaced ints, made as they are needed. */
export class Range implements Iterable<number> {
  static readonly [PYTHON_NAME] = "range";

  constructor(
    readonly start: number,
    readonly stop: number,
    readonly step: number,
  ) {}

  *[Symbol.iterator](): Iterator<number> {
    const length = this.__len__();
    for (let index = 0; index < length; index++) {
      yield this.start + index * this.step;
    }
  }

  __len__(): number {
    return Math.max(0, Math.ceil((this.stop - this.start) / this.step));
  }

  __getitem__(index: number): number {
    return at([...this], index);
  }

  __getslice__(start: Bound, stop: Bound, step: Bound): Range {
    const part: number[] = slice([...this], start, stop, step);
    const [first = 0] = part;
    const stride = this.step * (step ?? 1);
    return new Range(first, first + part.length * stride, stride);
  }

  __eq__(other: unknown): boolean {
    return other instanceof Range && eq([...this], [...other]);
  }

  __repr__(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1 ? "" : `, ${this.step}`})`;
  }
}

/** The ints from `start` (or 0) up to but not including `stop`. */
export function range(start: number, stop?: number, step = 1): Range {
  if (step === 0) {
    throw new ValueError("range() arg 3 must not be zero");
  }
  return stop === undefined
    ? new Range(0, integer(start), 1)
    : new Range(integer(start), integer(stop), integer(step));
}

/** An iterator over the items. Leaving a loop over it does not end it, as it would a generator. */
export function iter<T = Any>(items: Iterable<T>): IterableIterator<T> {
  const source = iterate(items)[Symbol.iterator]();
  const iterator = { next: () => source.next(), [Symbol.iterator]: () => iterator };
  return Object.setPrototypeOf(iterator, null) as IterableIterator<T>;
}

/** An iterator's next item, or `fallback` when there is none. */
export function next(iterator: Any, ...fallback: [unknown?]): Any {
  const step = special(iterator, "next")?.() as IteratorResult<unknown> | undefined;
  if (!step) {
    throw new TypeError(`'${typeName(iterator)}' object is not an iterator`);
  }
  if (step.done && fallback.length === 0) {
    throw new StopIteration();
  }
  return step.done ? fallback[0] : step.value;
}

/** Each item with its position. */
export function* enumerate<T = Any>(items: Iterable<T>, start = 0): Generator<[number, T]> {
  let index = integer(start);
  for (const item of iterate(items)) {
    yield pair(index++, item);
  }
}

/** Tuples of the first items, the second items and so on, until one input ends. */
export function* zip(...inputs: Iterable<Any>[]): Generator<Any> {
  const iterators = inputs.map(iter);
  while (iterators.length > 0) {
    const row = toTuple();
    for (const iterator of iterators) {
      const { done, value } = iterator.next();
      if (done) {
        return;
      }
      row.push(value);
    }
    yield row;
  }
}

/** The function's result for each item, made as it is needed. */
export function* map(fn: Callable, ...inputs: Iterable<Any>[]): Generator<Any> {
  for (const row of zip(...inputs)) {
    yield fn(...row);
  }
}

/** All that the function gives for each item, made as it is needed. */
export function* flatMap(fn: Callable<Iterable<Any>>, items: Iterable<Any>): Generator<Any> {
  for (const item of iterate(items)) {
    yield* fn(item);
  }
}

/** The items that pass the test, or that are true if there is none. */
export function* filter(test: Callable | null, items: Iterable<Any>): Generator<Any> {
  for (const item of iterate(items)) {
    if (bool(test ? test(item) : item)) {
      yield item;
    }
  }
}

/** The items from last to first. */
export function reversed<T = Any>(items: Iterable<T>): IterableIterator<T> {
  return [...iterate(items)].reverse().values();
}

/** The total of the items, added to `start`. */
export function sum(items: Iterable<Any>, start: Any = 0): Any {
  let total = start;
  for (const item of iterate(items)) {
    total = add(total, item);
  }
  return total;
}

/** True if some item is true. It stops at the first. */
export function any(items: Iterable<unknown>): boolean {
  return !filter(null, items).next().done;
}

/** True if no item is false. It stops at the first. */
export function all(items: Iterable<unknown>): boolean {
  return filter((item) => !bool(item), items).next().done === true;
}
