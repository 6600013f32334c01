import { INT64_LIMIT } from "../language/numbers";

export const Pi = Math.PI;
export const E = Math.E;
export const Sqrt2 = Math.SQRT2;
export const MaxFloat64 = Number.MAX_VALUE;
export const MaxFloat32 = 3.4028234663852886e38;
export const SmallestNonzeroFloat64 = Number.MIN_VALUE;
/** It can be compared and printed, but is too large for arithmetic here. */
export const MaxInt64 = INT64_LIMIT;
/** It can be compared and printed, but is too large for arithmetic here. */
export const MinInt64 = -INT64_LIMIT;
export const MaxInt = MaxInt64;
export const MinInt = MinInt64;
export const MaxInt32 = 2 ** 31 - 1;
export const MinInt32 = -(2 ** 31);
export const MaxUint32 = 2 ** 32 - 1;
export const MaxInt16 = 2 ** 15 - 1;
export const MinInt16 = -(2 ** 15);
export const MaxUint16 = 2 ** 16 - 1;
export const MaxInt8 = 127;
export const MinInt8 = -128;
export const MaxUint8 = 255;

export const { abs: Abs, floor: Floor, ceil: Ceil, trunc: Trunc, max: Max, min: Min } = Math;
export const { sqrt: Sqrt, cbrt: Cbrt, exp: Exp, log: Log, log2: Log2, hypot: Hypot } = Math;
export const {
  sin: Sin,
  cos: Cos,
  tan: Tan,
  asin: Asin,
  acos: Acos,
  atan: Atan,
  atan2: Atan2,
} = Math;

/** `base` to the power of `exponent`. */
export function Pow(base: number, exponent: number): number {
  if (!Number.isSafeInteger(exponent) || !Number.isFinite(base ** exponent)) {
    return base === 1 ? 1 : base ** exponent;
  }
  // Go multiplies by repeated squaring, and the last digit depends on it.
  let result = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2)) {
    result *= rest % 2 === 1 ? square : 1;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

/** Ten to a whole power. */
export function Pow10(exponent: number): number {
  return Number(`1e${exponent}`);
}

/** The decimal logarithm. */
export function Log10(value: number): number {
  return Math.log(value) * Math.LOG10E;
}

/** The nearest whole number; a half goes away from zero. */
export function Round(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** The nearest whole number; a half goes to the even one. */
export function RoundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Round(value / 2) : Round(value);
}

/** The remainder, with the sign of the dividend. */
export function Mod(dividend: number, divisor: number): number {
  return dividend % divisor;
}

/** The whole part and the fraction. */
export function Modf(value: number): [number, number] {
  return [Math.trunc(value), value % 1];
}

/** Infinity with this sign; zero counts as positive. */
export function Inf(sign: number): number {
  return sign >= 0 ? Infinity : -Infinity;
}

/** Whether the value is an infinity of this sign, or of either if the sign is 0. */
export function IsInf(value: number, sign: number): boolean {
  return (sign >= 0 && value === Infinity) || (sign <= 0 && value === -Infinity);
}

/** Whether the value is "not a number". */
export function IsNaN(value: number): boolean {
  return Number.isNaN(value);
}

/** The "not a number" value. */
function notANumber(): number {
  return Number.NaN;
}

export { notANumber as NaN };
