import { float as markFloat, isFloat, isNumber } from "../../../../model/values/float";
import { fixedDigits } from "../../../shared/stdlib/digits";
import { OverflowError, TypeError, ValueError } from "./errors";
import { special, typeName, type Any } from "./protocol";
import { repr } from "./repr";
import { checkExact } from "./unsupported";

// An int is a plain whole number, or a bigint once it passes 2^53. A whole float is boxed.

export type Numeric = number | bigint | boolean;

/** True for an int, a float or a bool. */
export function isNumeric(value: unknown): value is Numeric {
  return isNumber(value) || typeof value === "bigint" || typeof value === "boolean";
}

/** True for an int or a bool. */
export function isInteger(value: unknown): value is Numeric {
  return isNumeric(value) && !isFloat(value);
}

/** An int as a bigint. */
export function widen(value: Numeric): bigint {
  return BigInt(checkExact(value));
}

/** A bigint as a plain number, if that loses nothing. */
export function narrow(value: bigint): Any {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** A value that has to be an int, such as an index or a count. */
export function integer(value: unknown): number {
  if (!isInteger(value)) {
    throw new TypeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
  }
  return Number(value);
}

const FLOAT_TEXT = /^[+-]?(\d+(_\d+)*\.?(\d+(_\d+)*)?|\.\d+(_\d+)*)(e[+-]?\d+)?$/i;

/** Python's `float()`. It also marks a whole number as a float, so that it prints as `5.0`. */
export function float(value: unknown = 0): number {
  if (isNumeric(value)) {
    return markFloat(Number(value));
  }
  if (typeof value === "string") {
    return markFloat(parseFloatText(value));
  }
  const convert = special(value, "__float__");
  if (!convert) {
    throw new TypeError(
      `float() argument must be a string or a real number, not '${typeName(value)}'`,
    );
  }
  return markFloat(convert());
}

function parseFloatText(original: string): number {
  const text = original.trim();
  if (/^[+-]?(inf|infinity|nan)$/i.test(text)) {
    return Number(text.replace(/inf.*/i, "Infinity"));
  }
  if (!FLOAT_TEXT.test(text)) {
    throw new ValueError(`could not convert string to float: ${repr(original)}`);
  }
  return Number(text.replaceAll("_", ""));
}

/** Python's `int()`: cuts a float toward zero, or parses text. */
export function int(value: unknown = 0, base = 10): number {
  if (typeof value === "string") {
    return parseIntText(value, base);
  }
  if (isFloat(value)) {
    return wholePart(Math.trunc(value));
  }
  if (isNumeric(value)) {
    return typeof value === "boolean" ? Number(value) : (value as number);
  }
  const convert = special(value, "__int__");
  if (!convert) {
    const expected = "a string, a bytes-like object or a real number";
    throw new TypeError(`int() argument must be ${expected}, not '${typeName(value)}'`);
  }
  return convert();
}

/** `value.is_integer()` */
export function isWhole(value: unknown): boolean {
  return Number.isInteger(Number(float(value)));
}

/** A whole float as an int. */
export function wholePart(value: number): number {
  if (Number.isNaN(value)) {
    throw new ValueError("cannot convert float NaN to integer");
  }
  if (!Number.isFinite(value)) {
    throw new OverflowError("cannot convert float infinity to integer");
  }
  return Number.isSafeInteger(value) ? value + 0 : narrow(BigInt(value));
}

const BASE_PREFIXES: Record<number, RegExp> = { 2: /^0b_?/i, 8: /^0o_?/i, 16: /^0x_?/i };

function parseIntText(text: string, base: number): number {
  if (base === 10 && /^\d{1,15}$/.test(text)) {
    return Number(text);
  }
  const [, sign, body = ""] = /^([+-]?)([\da-z]+(?:_[\da-z]+)*)$/i.exec(text.trim()) ?? [];
  const plain = body.replace(BASE_PREFIXES[base] ?? "", "").replaceAll("_", "");
  const digits = Array.from(plain, (digit) => parseInt(digit, base));
  if (digits.length === 0 || digits.some(Number.isNaN)) {
    throw new ValueError(`invalid literal for int() with base ${base}: ${repr(text)}`);
  }
  const magnitude = digits.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
  return narrow(sign === "-" ? -magnitude : magnitude);
}

/** Rounds a tie to the even neighbour. Without `digits` the result is an int. */
export function round(value: Any, digits: number | null = null): number {
  if (!isNumeric(value)) {
    throw new TypeError(`type ${typeName(value)} doesn't define __round__ method`);
  }
  if (integer(digits ?? 0) >= 0 && !isFloat(value)) {
    return int(value);
  }
  const rounded = roundDecimal(Number(value), digits ?? 0);
  return digits !== null && isFloat(value) ? markFloat(rounded) : wholePart(rounded);
}

function roundDecimal(value: number, digits: number): number {
  if (!Number.isFinite(value)) {
    return value;
  }
  return digits < 0
    ? roundDecimal(value / 10 ** -digits, 0) * 10 ** -digits
    : Math.sign(value) * Number(fixedDigits(value, digits, "half-even"));
}
