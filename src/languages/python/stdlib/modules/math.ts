import { TypeError, ValueError } from "../language/errors";
import { float, isInteger, isNumeric, int, wholePart } from "../language/numbers";
import { abs, mod, mul } from "../language/operators";
import { special, typeName, type Any } from "../language/protocol";

/** Constants. */
export const { PI: pi, E: e } = Math;
/** Positive infinity. */
export const inf = Infinity;
/** Not a number. */
export const nan = NaN;

function real(value: unknown): number {
  if (!isNumeric(value) && !special(value, "__float__")) {
    throw new TypeError(`must be real number, not ${typeName(value)}`);
  }
  return Number(float(value));
}

function floating(fn: (...values: number[]) => number): (...values: Any[]) => number {
  return (...values) => {
    const args = values.map(real);
    const result = fn(...args);
    if ((Number.isNaN(result) || result === -Infinity) && args.every(Number.isFinite)) {
      throw new ValueError("math domain error");
    }
    return float(result);
  };
}

function rounding(fn: (value: number) => number): (value: Any) => number {
  return (value) => (isInteger(value) ? int(value) : wholePart(fn(real(value))));
}

/** The square root. */
export const sqrt = floating(Math.sqrt);
/** `e` to a power. */
export const exp = floating(Math.exp);
/** A power, always as a float. */
export const pow = floating(Math.pow);
/** The natural logarithm, or the one to a base. */
export const log = floating((x, base = Math.E) => Math.log(x) / Math.log(base));
/** The logarithm to base 2. */
export const log2 = floating(Math.log2);
/** The logarithm to base 10. */
export const log10 = floating(Math.log10);
/** The magnitude, as a float. */
export const fabs = floating(Math.abs);
/** The remainder, with the sign of the dividend. */
export const fmod = floating((x, y) => x % y);
/** The distance from the origin. */
export const hypot = floating((...sides) => Math.sqrt(sides.reduce((sum, x) => sum + x * x, 0)));
/** Trigonometry, in radians. */
export const [sin, cos, tan, asin, acos, atan, atan2] = (
  ["sin", "cos", "tan", "asin", "acos", "atan", "atan2"] as const
).map((name) => floating(Math[name]));
/** Degrees as radians. */
export const radians = floating((x) => x * (Math.PI / 180));
/** Radians as degrees. */
export const degrees = floating((x) => x * (180 / Math.PI));
/** The int at or below. */
export const floor = rounding(Math.floor);
/** The int at or above. */
export const ceil = rounding(Math.ceil);
/** The int toward zero. */
export const trunc = rounding(Math.trunc);

/** True for NaN. */
export function isnan(value: Any): boolean {
  return Number.isNaN(real(value));
}

/** True for either infinity. */
export function isinf(value: Any): boolean {
  return Math.abs(real(value)) === Infinity;
}

/** True for all but NaN and the infinities. */
export function isfinite(value: Any): boolean {
  return Number.isFinite(real(value));
}

/** True if two numbers differ by no more than a tolerance. */
export function isclose(a: number, b: number, { rel_tol = 1e-9, abs_tol = 0 } = {}): boolean {
  const tolerance = Math.max(rel_tol * Math.abs(a), rel_tol * Math.abs(b), abs_tol);
  return Number(a) === Number(b) || Math.abs(a - b) <= tolerance;
}

/** The product of the items. */
export function prod(items: Iterable<Any>): Any {
  return [...items].reduce((product, item) => mul(product, item), 1);
}

/** The product of the ints from 1 to `n`. */
export function factorial(n: number): Any {
  if (n < 0) {
    throw new ValueError("factorial() not defined for negative values");
  }
  return prod(Array.from({ length: n }, (_, index) => index + 1));
}

/** The greatest common divisor. */
export function gcd(...values: Any[]): Any {
  const ofTwo = (a: Any, b: Any): Any => (b === 0 ? abs(a) : ofTwo(b, mod(a, b)));
  return values.reduce(ofTwo, 0);
}
