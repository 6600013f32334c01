import { PipelineError } from "../../../../model/problem";
import { runtimePanic } from "./panics";

/** The nearest number to `math.MaxInt64`. It and its negative stand for the 64-bit limits. */
export const INT64_LIMIT = 2 ** 63;

/** An integer result, unless it has grown past what a TypeScript number holds exactly. */
export function exact(value: number): number {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new PipelineError(`The integer ${value} is too large to be exact here.`, {
      hint: "Integers hold 53 bits here and 64 in Go. Use smaller numbers, or float64.",
    });
  }
  return value + 0; // Integers have no negative zero.
}

/** Integer division, which rounds towards zero. */
export function div(dividend: number, divisor: number): number {
  return exact((dividend - rem(dividend, divisor)) / divisor);
}

/** Integer remainder, which panics on a zero divisor. */
export function rem(dividend: number, divisor: number): number {
  if (divisor === 0) {
    runtimePanic("integer divide by zero", "Check the divisor before dividing.");
  }
  return (exact(dividend) % divisor) + 0;
}

/** `range count`: the integers from 0 up to, but not including, `count`. */
export function* upTo(count: number): Generator<number> {
  for (let index = 0; index < count; index++) {
    yield index;
  }
}

const BIT_OPERATORS = {
  "&": (a: bigint, b: bigint) => a & b,
  "|": (a: bigint, b: bigint) => a | b,
  "^": (a: bigint, b: bigint) => a ^ b,
  "&^": (a: bigint, b: bigint) => a & ~b,
  "<<": (a: bigint, b: bigint) => BigInt.asIntN(64, a << (b > 64n ? 64n : b)),
  ">>": (a: bigint, b: bigint) => a >> b,
};

/** A bit operation on 64 bits, where TypeScript's own operators use 32. */
export function bits(left: number, operator: keyof typeof BIT_OPERATORS, right: number): number {
  if (right < 0 && (operator === "<<" || operator === ">>")) {
    runtimePanic("negative shift amount", "Shift the other way.");
  }
  return exact(Number(BIT_OPERATORS[operator](BigInt(exact(left)), BigInt(exact(right)))));
}

/** Converts to `int` or `int64`, dropping the fraction. */
export function int(value: number): number {
  if (Number.isNaN(value)) {
    throw new PipelineError("NaN has no integer value.", { hint: "Check with math.IsNaN first." });
  }
  return exact(Math.trunc(value));
}

/** Converts to `uint` or `uint64`. A negative number would wrap past what is exact. */
export function uint(value: number): number {
  const whole = int(value);
  return whole < 0 ? exact(whole + 2 ** 64) : whole;
}

/** Converts to `int32` or `rune`, wrapping as Go does. */
export function int32(value: number): number {
  return exact(value) | 0;
}

/** Converts to `uint32`, wrapping as Go does. */
export function uint32(value: number): number {
  return exact(value) >>> 0;
}

/** Converts to `int16`, wrapping as Go does. */
export function int16(value: number): number {
  return (exact(value) << 16) >> 16;
}

/** Converts to `uint16`, wrapping as Go does. */
export function uint16(value: number): number {
  return exact(value) & 0xffff;
}

/** Converts to `int8`, wrapping as Go does. */
export function int8(value: number): number {
  return (exact(value) << 24) >> 24;
}

/** Converts to `uint8` or `byte`, wrapping as Go does. */
export function uint8(value: number): number {
  return exact(value) & 0xff;
}

/** Rounds to the nearest `float32`. */
export function float32(value: number): number {
  return Math.fround(value);
}

/** The conversion that keeps a result within a numeric type, by the type's name. */
export function conversionTo(type: string): (value: number) => number {
  const conversions = { int32, uint32, int16, uint16, int8, uint8, float32, int, int64: int };
  return conversions[type as keyof typeof conversions] ?? ((value) => value);
}
