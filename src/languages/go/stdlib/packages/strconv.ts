import { formatFloat, integerDigits } from "../language/format-number";
import { quoted } from "../language/format-scalar";
import { exact } from "../language/numbers";
import { nil, TextError, type error } from "../language/panics";
import { fromRune } from "../language/text";

/** Wrapped by the error for text that is not a number. */
export const ErrSyntax: error = new TextError("invalid syntax");
/** Wrapped by the error for a number that does not fit its type. */
export const ErrRange: error = new TextError("value out of range");

const BASE_PREFIXES: Record<string, number> = { "0x": 16, "0o": 8, "0b": 2, "0": 8 };
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A decimal integer as text. */
export function Itoa(value: number): string {
  return FormatInt(value, 10);
}

/** An integer as text, in this base. */
export function FormatInt(value: number, base: number): string {
  return (value < 0 ? "-" : "") + integerDigits(value, base);
}

export { FormatInt as FormatUint };

/** A float as text, in the style `rune("f")`, `e` or `g`. Precision -1 gives the shortest form. */
export function FormatFloat(value: number, style: number, precision: number, size: number): string {
  return formatFloat(size === 32 ? Math.fround(value) : value, fromRune(style), precision, size);
}

/** "true" or "false". */
export function FormatBool(value: boolean): string {
  return String(value);
}

/** The text as a Go string literal. */
export function Quote(text: string): string {
  return quoted(text);
}

/** Reads a decimal integer. Spaces and fractions are errors. */
export function Atoi(text: string): [number, error] {
  return parseInteger("Atoi", text, 10, -(2n ** 63n), 2n ** 63n - 1n);
}

/** Reads an integer of at most `size` bits. Base 0 takes the base from a prefix. */
export function ParseInt(text: string, base: number, size: number): [number, error] {
  const limit = 2n ** BigInt((size || 64) - 1);
  return parseInteger("ParseInt", text, base, -limit, limit - 1n);
}

/** Reads an integer without a sign. */
export function ParseUint(text: string, base: number, size: number): [number, error] {
  return /^[+-]/.test(text)
    ? [0, failure("ParseUint", text, ErrSyntax)]
    : parseInteger("ParseUint", text, base, 0n, 2n ** BigInt(size || 64) - 1n);
}

/** Reads a float, rounded to `size` bits. */
export function ParseFloat(text: string, size: number): [number, error] {
  if (/^(nan|[+-]?inf(inity)?)$/i.test(text)) {
    return [/^nan/i.test(text) ? NaN : text.startsWith("-") ? -Infinity : Infinity, nil];
  }
  const digits = text.replace(/(?<=\d)_(?=\d)/g, "");
  if (!DECIMAL.test(digits)) {
    return [0, failure("ParseFloat", text, ErrSyntax)];
  }
  const value = size === 32 ? Math.fround(Number(digits)) : Number(digits);
  return [value, Number.isFinite(value) ? nil : failure("ParseFloat", text, ErrRange)];
}

/** Reads 1, t, true, 0, f or false. */
export function ParseBool(text: string): [boolean, error] {
  const isTrue = /^(1|t|T|true|True|TRUE)$/.test(text);
  const isFalse = /^(0|f|F|false|False|FALSE)$/.test(text);
  return [isTrue, isTrue || isFalse ? nil : failure("ParseBool", text, ErrSyntax)];
}

function parseInteger(
  name: string,
  text: string,
  base: number,
  min: bigint,
  max: bigint,
): [number, error] {
  let digits = text.replace(/^[+-]/, "").toLowerCase();
  if (base === 0) {
    const prefix = /^0([xob]|(?=.))/.exec(digits)?.[0] ?? "";
    base = BASE_PREFIXES[prefix] ?? 10;
    digits = digits.slice(prefix.length).replace(/_(?=[^_])/g, "");
  }
  const values = [...digits].map((digit) => Number.parseInt(digit, base));
  if (values.length === 0 || values.some(Number.isNaN)) {
    return [0, failure(name, text, ErrSyntax)];
  }
  const magnitude = values.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  const value = text.startsWith("-") ? -magnitude : magnitude;
  return value < min || value > max
    ? [Number(value < min ? min : max), failure(name, text, ErrRange)]
    : [exact(Number(value)), nil];
}

function failure(name: string, text: string, reason: error): error {
  return new TextError(`strconv.${name}: parsing ${quoted(text)}: ${reason.Error()}`, reason);
}
