import { PipelineError } from "../../../../model/problem";
import { COMPARED_BY } from "../../../../model/values/equality";
import { float as markAsFloat } from "../../../../model/values/float";
import { ArithmeticException } from "./exceptions";
import { doubleText } from "./text";

const FLOAT_DIGITS = 9;

/** Whole-number arithmetic as Java's `int` does it: the fraction goes, and overflow wraps round. */
export function int(value: number): number {
  return value | 0;
}

/** Whole-number arithmetic as Java's `long` does it. Fails rather than lose a digit past 2^53. */
export function long(value: number): number {
  const whole = Math.trunc(value) + 0;
  if (!Number.isSafeInteger(whole)) {
    throw new PipelineError(`A long near ${whole.toPrecision(3)} is too large to be exact here.`, {
      hint: "Use BigInteger for whole numbers past 9,007,199,254,740,991.",
    });
  }
  return whole;
}

/** Marks a number as a `Double`, so that a whole one prints as `5.0`. */
export function double(value: number): number {
  return value === null ? value : markAsFloat(value);
}

/** Rounds a number to a 32-bit `Float`, which prints with fewer digits than a `Double`. */
export function float(value: number): number {
  return value === null ? value : (new SingleFloat(Math.fround(value)) as number);
}

/** The divisor of a whole-number `/` or `%`. Zero throws, where JavaScript would give NaN. */
export function nonZero(divisor: number): number {
  if (Number(divisor) === 0) {
    throw new ArithmeticException("/ by zero");
  }
  return divisor;
}

/** A Java `Float`. */
export class SingleFloat extends Number {
  override toString(): string {
    const value = this.valueOf();
    for (let digits = 1; digits < FLOAT_DIGITS && value !== 0; digits++) {
      const shorter = Number(value.toPrecision(digits));
      if (Math.fround(shorter) === value) {
        return doubleText(shorter);
      }
    }
    return doubleText(value === 0 ? value : Number(value.toPrecision(FLOAT_DIGITS)));
  }
}

/** A `long` past 2^53. It compares as the nearest number, and keeps every digit beside it. */
export class WideLong extends Number {
  constructor(readonly exact: bigint) {
    super(Number(exact));
  }

  override toString(radix?: number): string {
    return this.exact.toString(radix);
  }

  [COMPARED_BY](): bigint {
    return this.exact;
  }
}

/** The low 64 bits of a whole number, as a `long`. */
export function toLong(value: bigint): number {
  const wrapped = BigInt.asIntN(64, value);
  const plain = Number(wrapped);
  return Number.isSafeInteger(plain) ? plain : (new WideLong(wrapped) as unknown as number);
}

/** Every digit of a `long`. */
export function exactly(value: number): bigint {
  const boxed: unknown = value;
  return boxed instanceof WideLong ? boxed.exact : BigInt(Math.trunc(value));
}
