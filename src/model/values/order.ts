import { PipelineError } from "../problem";
import { isNumber } from "./float";

/** Negative when `left` comes first, zero for a tie. */
export type Comparator<T> = (left: T, right: T) => number;

/** Natural order: numbers (NaN last), strings, booleans, dates, lists, and `compareTo`. */
export function compareValues(left: unknown, right: unknown): number {
  if (isNumeric(left) && isNumeric(right)) {
    const nans = Number(Number.isNaN(left)) - Number(Number.isNaN(right));
    return nans || comparePrimitives(left, right);
  }
  if (typeof left === typeof right && (typeof left === "string" || typeof left === "boolean")) {
    return comparePrimitives(left, right);
  }
  if (isComparable(left)) {
    return left.compareTo(right);
  }
  if (left instanceof Date && right instanceof Date) {
    return comparePrimitives(left.getTime(), right.getTime());
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    return compareLists(left, right);
  }
  throw new PipelineError(`There is no natural order between ${kind(left)} and ${kind(right)}.`, {
    hint: "Pass a comparison function or a key, or map the elements to numbers or strings first.",
  });
}

export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  return (left, right) => compare(right, left);
}

function compareLists(left: unknown[], right: unknown[]): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const order = compareValues(left[index], right[index]);
    if (order !== 0) {
      return order;
    }
  }
  return left.length - right.length;
}

function comparePrimitives<T>(left: T, right: T): number {
  return Number(left > right) - Number(left < right);
}

function isNumeric(value: unknown): value is number | bigint {
  return isNumber(value) || typeof value === "bigint";
}

function isComparable(value: unknown): value is { compareTo(other: unknown): number } {
  return typeof (value as { compareTo?: unknown } | null)?.compareTo === "function";
}

function kind(value: unknown): string {
  if (value === null || value === undefined) {
    return String(value);
  }
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
