// Arithmetic on scaled integers: 1.50 is 150n at scale 2.
import { SparkException } from "../errors";
import { typeName, type ExactType } from "./types";

export interface Scaled {
  units: bigint;
  scale: number;
}

const BITS = { int: 32, bigint: 64 };

export function tenTo(power: number): bigint {
  return 10n ** BigInt(power);
}

export function magnitude(units: bigint): bigint {
  return units < 0n ? -units : units;
}

/** Rounds a half away from zero, as Spark does. */
export function divideRounding(dividend: bigint, divisor: bigint): bigint {
  const rounded = (2n * magnitude(dividend) + magnitude(divisor)) / (2n * magnitude(divisor));
  return dividend < 0n === divisor < 0n ? rounded : -rounded;
}

export function rescale(units: bigint, from: number, to: number): bigint {
  return to >= from ? units * tenTo(to - from) : divideRounding(units, tenTo(from - to));
}

export function fits(units: bigint, type: ExactType): boolean {
  return type.kind === "decimal"
    ? magnitude(units) < tenTo(type.precision)
    : BigInt.asIntN(BITS[type.kind], units) === units;
}

export function withinRange(
  units: bigint,
  type: ExactType,
  condition = "ARITHMETIC_OVERFLOW",
): bigint {
  if (!fits(units, type)) {
    throw new SparkException(
      type.kind === "decimal" ? "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION" : condition,
      `${formatScaled(units, type.scale)} does not fit in ${typeName(type).toUpperCase()}.`,
      "Cast to a wider type first, such as BIGINT or DOUBLE.",
    );
  }
  return units;
}

/** Reads `-12.50` or `1e-7`. */
export function parseScaled(text: string): Scaled | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(text);
  if (!match) {
    return undefined;
  }
  const [, sign, whole, fraction, exponent = 0] = match;
  return { units: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}

export function formatScaled(units: bigint, scale: number): string {
  const digits = String(magnitude(units)).padStart(scale + 1, "0");
  const text = scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
  return units < 0n ? `-${text}` : text;
}

export function scaledToNumber(units: bigint, scale: number): number {
  return scale === 0 ? Number(units) : Number(`${units}e${-scale}`);
}
