// The model's combiners, with the results that Kio gives.
import * as model from "../../model";
import { aFunction } from "../../languages/shared/beam/user-function";

/** What most of Kio's combinations make of no elements. */
export function nothing(): null {
  return null;
}

export function reducing<T>(f: (left: T, right: T) => T): model.AnyCombiner<T, T | null> {
  return model.reducing(aFunction(f), nothing);
}

export function combining<T, U>(
  start: (first: T) => U,
  add: (result: U, element: T) => U,
  merge: (left: U, right: U) => U,
): model.AnyCombiner<T, U | null> {
  [start, add, merge].forEach(aFunction);
  return model.accumulating({ start, add, merge }, nothing);
}

/** The zero enters once for each bundle that has elements, and never for empty input. */
export function aggregating<T, U>(
  zero: U,
  add: (result: U, element: T) => U,
  merge: (left: U, right: U) => U,
): model.AnyCombiner<T, U | null> {
  return combining((first) => add(copyOf(zero), first), add, merge);
}

/** Functions may change their accumulator in place, so no two bundles or keys share a zero. */
function copyOf<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (value instanceof Set) return new Set(value) as T;
  if (value instanceof Map) return new Map(copyOf([...value])) as T;

  const fields = Object.entries(value).map(([name, field]) => [name, copyOf(field)]);
  const prototype = Object.getPrototypeOf(value);
  const isOpaque = fields.length === 0 && prototype !== null && prototype !== Object.prototype;
  return isOpaque ? value : Object.setPrototypeOf(Object.fromEntries(fields), prototype);
}

/** One `Double` among the numbers makes the sum a `Double`, which prints as `4.0`. */
export function summing(): model.AnyCombiner<number, number> {
  const anyDouble = model.mapInput(
    model.folding(false, (left, right) => left || right),
    model.isFloat,
  );
  const both = model.together<number>([model.summing(), anyDouble]);
  const finish = ([sum, isDouble]: unknown[]): number =>
    isDouble ? model.float(sum as number) : (sum as number);
  return { ...model.mapResult(both, finish), summarize: (parts) => finish(parts as unknown[]) };
}

/** The mean of nothing is 0, as Kio's documentation promises. */
export function averaging(): model.Combiner<number, model.SumAndCount, number> {
  return { ...model.averaging(), extract: ({ sum, count }) => model.float(count && sum / count) };
}

export function latest<T>(): model.AnyCombiner<model.Timestamped<T>, T | null> {
  return model.latest<T>("first");
}

/** A number below 1 is the largest error allowed; any other is the sample's size. */
export function countingDistinct(sizeOrError: number): model.AnyCombiner<unknown, number> {
  return model.approximateUnique(
    sizeOrError < 1 ? model.sampleSizeForError(sizeOrError) : sizeOrError,
  );
}
