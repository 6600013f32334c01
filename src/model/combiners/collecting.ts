import TinyQueue from "tinyqueue";
import { host } from "../host";
import { PipelineError } from "../problem";
import { compareValues, reversed, type Comparator } from "../values/order";
import { ValueMap } from "../values/value-map";
import { mapInput, mapResult, summaryOf, type AnyCombiner, type Combiner } from "./combiner";

const LISTING: Combiner<unknown, unknown[], unknown[]> = {
  create: () => [],
  add(list, input) {
    list.push(input);
    return list;
  },
  // A new list, since in accumulating mode an earlier one has already been emitted.
  merge: (lists) => ([] as unknown[]).concat(...lists),
  extract: (list) => list,
};

/** All the values, in no fixed order. A plain grouping is a combine with this. */
export function listing<T>(): Combiner<T, T[], T[]> {
  return LISTING as Combiner<T, T[], T[]>;
}

export function isListing(combiner: unknown): boolean {
  return combiner === LISTING;
}

/** Each distinct value once. */
export function distinctListing<T>(): AnyCombiner<T, T[]> {
  const combiner: Combiner<T, ValueMap<T, true>, T[]> = {
    create: () => new ValueMap(),
    add: (seen, input) => seen.set(input, true),
    merge: (sets) => new ValueMap(sets.flatMap((seen) => [...seen])),
    extract: (seen) => [...seen.keys()],
    summarize: (seen) => [...seen.keys()],
  };
  return combiner;
}

/** The `size` greatest values, greatest first, duplicates kept. */
export function largest<T>(
  size: number,
  compare: Comparator<T> = compareValues,
): AnyCombiner<T, T[]> {
  requireSize(size);
  // The heap's top is the least of those kept: the one to give way.
  const add = (heap: TinyQueue<T>, input: T): TinyQueue<T> => {
    if (heap.length < size) {
      heap.push(input);
    } else if (size > 0 && compare(input, heap.peek() as T) > 0) {
      heap.pop();
      heap.push(input);
    }
    return heap;
  };
  const create = (): TinyQueue<T> => new TinyQueue<T>([], compare);
  const extract = (heap: TinyQueue<T>): T[] => heap.data.toSorted(reversed(compare));
  const combiner: Combiner<T, TinyQueue<T>, T[]> = {
    create,
    add,
    merge: (heaps) => heaps.flatMap((heap) => heap.data).reduce(add, create()),
    extract,
    summarize: extract,
  };
  return combiner;
}

/** The `size` least values, least first. */
export function smallest<T>(
  size: number,
  compare: Comparator<T> = compareValues,
): AnyCombiner<T, T[]> {
  return largest(size, reversed(compare));
}

interface Ticket<T> {
  value: T;
  luck: number;
}

/** A uniform sample without replacement: each value draws a ticket, and the luckiest stay. */
export function sampling<T>(size: number): AnyCombiner<T, T[]> {
  const luckiest = largest<Ticket<T>>(size, (left, right) => left.luck - right.luck);
  const drawing = mapInput(luckiest, (value: T) => ({ value, luck: host().random() }));
  const values = (tickets: Ticket<T>[]): T[] => tickets.map((ticket) => ticket.value);
  return {
    ...mapResult(drawing, values),
    summarize: (heap) => values(summaryOf(luckiest, heap) as Ticket<T>[]),
    random: true,
  };
}

function requireSize(size: number): void {
  if (!Number.isInteger(size) || size < 0) {
    throw new PipelineError(`The number of elements to keep cannot be ${size}.`, {
      rule: "badArgument",
      hint: "Give a whole number, zero or more.",
    });
  }
}
