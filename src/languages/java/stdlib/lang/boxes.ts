import { ArithmeticException, NullPointerException, NumberFormatException } from "./exceptions";
import { exactly, float, nonZero, toLong } from "./numbers";
import { longHash } from "./objects";
import { doubleText } from "./text";

const FLOATING_POINT = /^[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/;

/** Java's `Integer`: 32 bits. */
export const Integer = {
  MAX_VALUE: 2 ** 31 - 1,
  MIN_VALUE: -(2 ** 31),
  /** Throws `NumberFormatException` for anything but a whole number that fits. */
  parseInt: (text: string, radix = 10): number => Number(parseWhole(text, radix, 32)),
  /** Java's `(int)` on a double: the fraction goes, and what does not fit becomes the limit. */
  truncate: (value: number): number => Math.min(Math.max(value, -(2 ** 31)), 2 ** 31 - 1) | 0,
  /** The result of arithmetic that must not overflow. */
  exact(value: number): number {
    if ((value | 0) !== Number(value)) {
      throw new ArithmeticException("integer overflow");
    }
    return value;
  },
};

type Arithmetic = (left: number, right: number) => number;

/** `quick` is the same operation on plain numbers, which serves while no digit is lost. */
function exact(operation: (left: bigint, right: bigint) => bigint, quick?: Arithmetic): Arithmetic {
  return (left, right) => {
    const result =
      quick && typeof left === "number" && typeof right === "number" ? quick(left, right) : NaN;
    return Number.isSafeInteger(result)
      ? result + 0
      : toLong(operation(exactly(left), exactly(right)));
  };
}

/** Java's `Long`. Its arithmetic keeps all 64 bits, where an operator keeps 53. */
export const Long = {
  MAX_VALUE: toLong(2n ** 63n - 1n),
  MIN_VALUE: toLong(-(2n ** 63n)),
  /** A long too large for a number literal. */
  of: toLong,
  /** Throws `NumberFormatException` for anything but a whole number that fits. */
  parseLong: (text: string, radix = 10): number => toLong(parseWhole(text, radix, 64)),
  /** Java's `(long)` on a double: the fraction goes, and what does not fit becomes the limit. */
  truncate(value: number): number {
    if (Math.abs(value) >= 2 ** 63) {
      return value < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return toLong(exactly(Number(value) || 0));
  },
  /** The low 32 bits. */
  intValue: (value: number): number => Number(BigInt.asIntN(32, exactly(value))),
  hashCode: (value: number): number => longHash(exactly(value)),
  min: (left: number, right: number): number => (exactly(left) <= exactly(right) ? left : right),
  max: (left: number, right: number): number => (exactly(left) >= exactly(right) ? left : right),
  abs: (value: number): number => (value < 0 ? toLong(-exactly(value)) : value),
  sum: exact(
    (left, right) => left + right,
    (left, right) => left + right,
  ),
  subtract: exact(
    (left, right) => left - right,
    (left, right) => left - right,
  ),
  multiply: exact(
    (left, right) => left * right,
    (left, right) => left * right,
  ),
  divide: exact(
    (left, right) => left / right,
    (left, right) => Math.trunc(left / nonZero(right)),
  ),
  remainder: exact(
    (left, right) => left % right,
    (left, right) => left % nonZero(right),
  ),
  and: exact((left, right) => left & right),
  or: exact((left, right) => left | right),
  xor: exact((left, right) => left ^ right),
  shiftLeft: exact((left, right) => left << (right & 63n)),
  shiftRight: exact((left, right) => left >> (right & 63n)),
  shiftRightUnsigned: exact((left, right) => BigInt.asUintN(64, left) >> (right & 63n)),
};

/** Java's `Double`. */
export const Double = {
  /** Throws `NumberFormatException` for anything but a number. */
  parseDouble(text: string): number {
    if (text === null) {
      throw new NullPointerException();
    }
    const trimmed = text.trim();
    if (!FLOATING_POINT.test(trimmed)) {
      throw new NumberFormatException(
        trimmed === "" ? "empty String" : `For input string: "${trimmed}"`,
      );
    }
    return parseFloat(trimmed);
  },
  /** `10.0`, `0.001`, `1.0E7`. */
  toString: (value: number): string => (value === null ? "null" : doubleText(value)),
  /** The nearest whole number; a tie goes to the even one. */
  rint: (value: number): number =>
    Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value),
};

/** Java's `Float`: 32 bits. */
export const Float = {
  parseFloat: (text: string): number => Math.fround(Double.parseDouble(text)),
  toString: (value: number): string => String(float(value)),
};

/** Java's `Character`. A `char` is a string of one UTF-16 unit. */
export const Character = {
  isDigit: (character: string): boolean => /\p{Nd}/u.test(character),
  isLetter: (character: string): boolean => /\p{L}/u.test(character),
  isAlphabetic: (character: string): boolean => /\p{Alphabetic}/u.test(character),
  isLetterOrDigit: (character: string): boolean => /[\p{L}\p{Nd}]/u.test(character),
  isUpperCase: (character: string): boolean => /\p{Uppercase}/u.test(character),
  isLowerCase: (character: string): boolean => /\p{Lowercase}/u.test(character),
  isWhitespace: (character: string): boolean => /[^\S\u00a0\u2007\u202f\ufeff]/.test(character),
  toUpperCase: (character: string): string =>
    character.toUpperCase().length === 1 ? character.toUpperCase() : character,
  toLowerCase: (character: string): string => character.toLowerCase()[0],
  getNumericValue: (character: string): number =>
    /[a-z\d]/i.test(character) ? parseInt(character, 36) : -1,
};

/** The remainder with the sign of the divisor, as Java's `Math.floorMod`. */
export function floorMod(dividend: number, divisor: number): number {
  return Long.remainder(Long.sum(Long.remainder(dividend, divisor), divisor), divisor);
}

function parseWhole(text: string, radix: number, bits: number): bigint {
  if (text === null) {
    throw new NumberFormatException("Cannot parse null string");
  }
  if (radix === 10 && /^\d{1,9}$/.test(text)) {
    return BigInt(text);
  }
  const digits = Array.from(text.replace(/^[+-]/, ""), (digit) => parseInt(digit, radix));
  if (digits.length > 0 && !digits.includes(NaN)) {
    const magnitude = digits.reduce((value, digit) => value * BigInt(radix) + BigInt(digit), 0n);
    const value = text.startsWith("-") ? -magnitude : magnitude;
    if (BigInt.asIntN(bits, value) === value) {
      return value;
    }
  }
  throw new NumberFormatException(
    `For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`,
  );
}
