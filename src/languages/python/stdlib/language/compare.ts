import { isNumber } from "../../../../model/values/float";
import { TypeError } from "./errors";
import { isNumeric } from "./numbers";
import { isRecord, special, typeName, type Any } from "./protocol";
import { Tuple } from "./tuple";

/** Python's truth: `None`, zero, and empty strings and containers are false. */
export function bool(value: unknown = false): boolean {
  if (isNumber(value)) {
    return Number(value) !== 0;
  }
  if (typeof value !== "object" || value === null) {
    return Boolean(value);
  }
  if (Array.isArray(value) || isRecord(value)) {
    return (Array.isArray(value) ? value : Object.keys(value)).length > 0;
  }
  return special(value, "__bool__")?.() ?? special(value, "__len__")?.() !== 0;
}

/** `left or right`. The right side is worked out only if it is needed. */
export function or(left: Any, right: () => Any): Any {
  return bool(left) ? left : right();
}

/** `left and right`. The right side is worked out only if it is needed. */
export function and(left: Any, right: () => Any): Any {
  return bool(left) ? right() : left;
}

/** `left == right`: containers by their contents, and `1 == 1.0`. */
export function eq(left: unknown, right: unknown): boolean {
  if (typeof left === "string" && typeof right === "string") {
    return left === right;
  }
  if (isNumeric(left) && isNumeric(right)) {
    return compareNumbers(left, right) === 0;
  }
  const overloaded = special(left, "__eq__")?.(right) ?? special(right, "__eq__")?.(left);
  if (overloaded !== undefined) {
    return bool(overloaded);
  }
  if (areLikeSequences(left, right)) {
    const others = right as unknown[];
    return left.length === others.length && left.every((item, index) => eq(item, others[index]));
  }
  if (isRecord(left) && isRecord(right)) {
    const keys = Object.keys(left);
    const matches = (key: string): boolean => key in right && eq(left[key], right[key]);
    return keys.length === Object.keys(right).length && keys.every(matches);
  }
  return (left ?? null) === (right ?? null);
}

/** `left < right`. Values of unlike types raise a TypeError. */
export const lt = ordering("<", "__lt__", "__gt__", (order) => order < 0);
/** `left <= right` */
export const le = ordering("<=", "__le__", "__ge__", (order) => order <= 0);
/** `left > right` */
export const gt = ordering(">", "__gt__", "__lt__", (order) => order > 0);
/** `left >= right` */
export const ge = ordering(">=", "__ge__", "__le__", (order) => order >= 0);

/** Python's default sort order, as a comparator. */
export function compare(left: unknown, right: unknown): number {
  return lt(left, right) ? -1 : lt(right, left) ? 1 : 0;
}

type Comparison = (left: unknown, right: unknown) => boolean;

function ordering(
  symbol: string,
  method: string,
  reflected: string,
  holds: (order: number) => boolean,
): Comparison {
  return function test(left, right): boolean {
    if (isNumeric(left) && isNumeric(right)) {
      return holds(compareNumbers(left, right));
    }
    if (typeof left === "string" && typeof right === "string") {
      return holds(compareText(left, right));
    }
    const overloaded = special(left, method)?.(right) ?? special(right, reflected)?.(left);
    if (overloaded !== undefined) {
      return bool(overloaded);
    }
    if (areLikeSequences(left, right)) {
      const others = right as unknown[];
      const at = left.findIndex((item, index) => index < others.length && !eq(item, others[index]));
      return at < 0 ? holds(left.length - others.length) : test(left[at], others[at]);
    }
    const operands = `'${typeName(left)}' and '${typeName(right)}'`;
    throw new TypeError(`'${symbol}' not supported between instances of ${operands}`);
  };
}

function areLikeSequences(left: unknown, right: unknown): left is unknown[] {
  const bothArrays = Array.isArray(left) && Array.isArray(right);
  return bothArrays && left instanceof Tuple === right instanceof Tuple;
}

/** NaN if either is, so that every comparison with it is false. */
function compareNumbers(left: Any, right: Any): number {
  return left < right ? -1 : left > right ? 1 : left <= right ? 0 : NaN;
}

/** By code point: JavaScript's own order would put an emoji before U+FF21. */
function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) {
    index++;
  }
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** A base for values that are equal, hashed and ordered by one number. */
export abstract class OrderedValue {
  protected abstract get rank(): number;

  /** The rank of `other`, if it is of a kind that compares with this one. */
  protected rankOf(other: unknown): number | undefined {
    return other instanceof this.constructor ? (other as OrderedValue).rank : undefined;
  }

  __hash__(): number {
    return this.rank;
  }

  __eq__(other: unknown): boolean {
    return this.rank === this.rankOf(other);
  }

  __lt__(other: unknown): boolean | undefined {
    return this.#order(other, lt);
  }

  __le__(other: unknown): boolean | undefined {
    return this.#order(other, le);
  }

  __gt__(other: unknown): boolean | undefined {
    return this.#order(other, gt);
  }

  __ge__(other: unknown): boolean | undefined {
    return this.#order(other, ge);
  }

  #order(other: unknown, holds: Comparison): boolean | undefined {
    const rank = this.rankOf(other);
    return rank === undefined ? undefined : holds(this.rank, rank);
  }
}
