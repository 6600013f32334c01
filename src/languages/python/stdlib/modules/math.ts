import { TypeError, ValueError } from "../language/errors";
import { iterate } from "../language/items";
import {
  float,
  int,
  integer,
  isInteger,
  isNumeric,
  narrow,
  wholePart,
  widen,
} from "../language/numbers";
import { abs, floorDiv, mod, mul } from "../language/operators";
import { special, typeName, type Any } from "../language/protocol";
import { pair } from "../language/tuple";

/** Constants. */
export const { PI: pi, E: e } = Math;
/** A whole turn, in radians. */
export const tau = 2 * Math.PI;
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
/** The hyperbolic functions, the cube root, and those that stay accurate near zero. */
export const [sinh, cosh, tanh, cbrt, expm1, log1p] = (
  ["sinh", "cosh", "tanh", "cbrt", "expm1", "log1p"] as const
).map((name) => floating(Math[name]));
/** 2 to a power. */
export const exp2 = floating((x) => 2 ** x);
/** The first number's magnitude, with the second's sign. */
export const copysign = floating((x, y) => (y < 0 || Object.is(y, -0) ? -1 : 1) * Math.abs(x));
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
export function prod(items: Iterable<Any>, { start = 1 }: { start?: Any } = {}): Any {
  return [...iterate(items)].reduce((product, item) => mul(product, item), start);
}

/** The product of the ints from 1 to `n`. */
export function factorial(n: number): Any {
  if (integer(n) < 0) {
    throw new ValueError("factorial() not defined for negative values");
  }
  return prod(Array.from({ length: n }, (_, index) => index + 1));
}

/** The greatest common divisor. */
export function gcd(...values: Any[]): Any {
  const ofTwo = (a: Any, b: Any): Any => (b === 0 ? abs(a) : ofTwo(b, mod(a, b)));
  values.forEach(integer);
  return values.reduce(ofTwo, 0);
}

/** The least common multiple. */
export function lcm(...values: Any[]): Any {
  const ofTwo = (a: Any, b: Any): Any => abs(floorDiv(mul(a, b), gcd(a, b) || 1));
  return values.reduce(ofTwo, 1);
}

function natural(value: Any, name: string): number {
  if (integer(value) < 0) {
    throw new ValueError(`${name} must be a non-negative integer`);
  }
  return value;
}

/** The square root of an int, rounded down. */
export function isqrt(n: Any): Any {
  const square = widen(natural(n, "n"));
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) {
    root = next;
  }
  return narrow(root);
}

/** The ways to choose `k` of `n` things, in order. */
export function perm(n: number, k: number | null = null): Any {
  const length = natural(k ?? n, "k");
  return length > natural(n, "n") ? 0 : prod(Array.from({ length }, (_, index) => n - index));
}

/** The ways to choose `k` of `n` things, in any order. */
export function comb(n: number, k: number): Any {
  const fewer = Math.min(natural(k, "k"), natural(n, "n") - k);
  return fewer < 0 ? 0 : floorDiv(perm(n, fewer), factorial(fewer));
}

/** The total, with what each addition rounds away kept and added at the end. */
export function fsum(items: Iterable<Any>): number {
  let [total, lost] = [0, 0];
  for (const value of Array.from(iterate(items), real)) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return float(Number.isFinite(total) ? total + lost : total);
}

/** The distance between two points. */
export function dist(from: Iterable<Any>, to: Iterable<Any>): number {
  const [p, q] = [from, to].map((point) => Array.from(iterate(point), real));
  if (p.length !== q.length) {
    throw new ValueError("both points must have the same number of dimensions");
  }
  return hypot(...p.map((x, index) => float(x - q[index])));
}

/** A number's fraction and its whole part. */
export function modf(value: Any): [number, number] {
  const x = real(value);
  return pair(copysign(float(Number.isFinite(x) ? x % 1 : 1 / x), float(x)), float(Math.trunc(x)));
}
