import { isFloat } from "../../../../model/values/float";
import { ClassCastException, NullPointerException } from "./exceptions";
import { identityHashCode } from "./identity";
import { exactly, SingleFloat, WideLong } from "./numbers";
import { javaText } from "./text";

/** A class whose instances have a natural order. */
export interface Comparable<T> {
  compareTo(other: T): number;
}

const TRUE_HASH = 1231;
const FALSE_HASH = 1237;
const bits = new DataView(new ArrayBuffer(8));

/** Java's `equals`: numbers, text and lists by content; an object by its `equals`, or identity. */
export function equals(left: unknown, right: unknown): boolean {
  if (typeof left !== "object" || left === null) {
    return left === right || Object.is(left, right) || (left ?? null) === (right ?? null);
  }
  if (left instanceof Number) {
    return right instanceof Number && String(left) === String(right);
  }
  if (Array.isArray(left)) {
    return (
      Array.isArray(right) &&
      left.length === right.length &&
      left.every((item, index) => equals(item, right[index]))
    );
  }
  return "equals" in left && typeof left.equals === "function"
    ? left.equals(right)
    : left === right;
}

/** Java's `hashCode`. A whole number counts as an `Integer` while it fits one, and else a `Long`. */
export function hashCode(value: unknown): number {
  if (value === null || value === undefined) {
    return 0;
  }
  if (typeof value === "string") {
    return stringHash(value);
  }
  if (typeof value === "boolean") {
    return value ? TRUE_HASH : FALSE_HASH;
  }
  if (typeof value === "number" || value instanceof Number) {
    return numberHash(value as number);
  }
  if (typeof value === "bigint") {
    return longHash(value);
  }
  if (Array.isArray(value)) {
    return value.reduce<number>((hash, item) => (Math.imul(31, hash) + hashCode(item)) | 0, 1);
  }
  const object = value as { hashCode?: () => number };
  return object.hashCode ? object.hashCode() : identityHashCode(object);
}

/** The hash code of a `Long`. */
export function longHash(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** Java's natural order, with the very number that `compareTo` returns. */
export function compare(left: unknown, right: unknown): number {
  if (typeof left === "string" && typeof right === "string") {
    return compareStrings(left, right);
  }
  if (left instanceof WideLong || right instanceof WideLong) {
    return Math.sign(Number(exactly(left as number) - exactly(right as number)));
  }
  if (left === null || right === null) {
    throw new NullPointerException("null has no place in the natural order");
  }
  if (typeof left !== "object" || left instanceof Number) {
    return compareNumbers(Number(left), Number(right));
  }
  if (!("compareTo" in left)) {
    throw new ClassCastException(`${javaText(left)} has no natural order: give a comparator`);
  }
  return (left as Comparable<unknown>).compareTo(right);
}

/** `java.util.Objects`: what every Java object can do, for any value. */
export const Objects = {
  equals,
  hashCode,
  /** Compares in the natural order. */
  compare,
  /** The value as Java prints it. */
  toString: javaText,
  /** The simple name of an object's class. */
  className: (value: unknown): string => (value as object).constructor.name,
  /** Java's cast to a subclass: it throws unless the value is of that class, or null. */
  cast<T>(value: unknown, kind: { prototype: unknown; name: string }): T {
    if (value !== null && !Object.prototype.isPrototypeOf.call(kind.prototype, Object(value))) {
      throw new ClassCastException(`${javaText(value)} cannot be cast to ${kind.name}`);
    }
    return value as T;
  },
  hash: (...values: unknown[]): number => hashCode(values),
  requireNonNull<T>(value: T, message?: string): NonNullable<T> {
    if (value === null || value === undefined) {
      throw new NullPointerException(message);
    }
    return value;
  },
};

function stringHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (Math.imul(31, hash) + text.charCodeAt(index)) | 0;
  }
  return hash;
}

function numberHash(value: number): number {
  const boxed: unknown = value;
  if (boxed instanceof SingleFloat) {
    bits.setFloat32(0, value);
    return bits.getInt32(0);
  }
  if (isFloat(boxed)) {
    bits.setFloat64(0, value);
    return bits.getInt32(0) ^ bits.getInt32(4);
  }
  return (value | 0) === value ? value + 0 : longHash(exactly(value));
}

function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) {
      return difference;
    }
  }
  return left.length - right.length;
}

/** NaN is the greatest of all numbers, and -0.0 is less than 0.0. */
function compareNumbers(left: number, right: number): number {
  if (Number.isNaN(left) || Number.isNaN(right)) {
    return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  }
  return left === right
    ? Number(Object.is(right, -0)) - Number(Object.is(left, -0))
    : Math.sign(left - right);
}
