import { Panic } from "../language/panics";
import { clone, equal } from "../language/structs";
import { compare } from "../language/text";

type Ordered = string | number;

/** Sorts in place, smallest first. */
export function Sort(items: Ordered[]): void {
  items.sort(compare);
}

/** Sorts in place. `order` is negative if its first argument comes first. */
export function SortFunc<T>(items: T[], order: (left: T, right: T) => number): void {
  items.sort(order);
}

/** As `SortFunc`; equal items keep their order. */
export const SortStableFunc = SortFunc;

/** A new slice of the values. */
export function Collect<T>(values: Iterable<T>): T[] {
  return Clone([...values]);
}

/** A new slice of the values, smallest first. */
export function Sorted<T extends Ordered>(values: Iterable<T>): T[] {
  return [...values].sort(compare);
}

/** The items without those that equal the one before. Use the result, and not the argument, after. */
export function Compact<T>(items: readonly T[]): T[] {
  return items.filter((item, index) => index === 0 || !equal(item, items[index - 1]));
}

/** Reverses in place. */
export function Reverse(items: unknown[]): void {
  items.reverse();
}

/** The index of the first item equal to this one, or -1. */
export function Index<T>(items: readonly T[], item: T): number {
  return items.findIndex((other) => equal(other, item));
}

/** The index of the first item that passes the test, or -1. */
export function IndexFunc<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.findIndex((item) => test(item));
}

/** Whether an equal item is in the slice. */
export function Contains<T>(items: readonly T[], item: T): boolean {
  return Index(items, item) >= 0;
}

/** Whether any item passes the test. */
export function ContainsFunc<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return IndexFunc(items, test) >= 0;
}

/** Whether two slices hold equal items in the same order. */
export function Equal<T>(left: readonly T[], right: readonly T[]): boolean {
  return equal(left, right);
}

/** A new slice with copies of the items. */
export function Clone<T>(items: readonly T[]): T[] {
  return items.map((item) => clone(item));
}

/** The largest item. It panics on an empty slice. */
export function Max<T extends Ordered>(items: readonly T[]): T {
  return extreme("Max", items, 1);
}

/** The smallest item. It panics on an empty slice. */
export function Min<T extends Ordered>(items: readonly T[]): T {
  return extreme("Min", items, -1);
}

function extreme<T extends Ordered>(name: string, items: readonly T[], direction: number): T {
  if (items.length === 0) {
    const text = `slices.${name}: empty list`;
    throw new Panic(text, text, "Check the length first.");
  }
  return items.reduce((best, item) => (compare(item, best) === direction ? item : best));
}
