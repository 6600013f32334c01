import { BigInteger } from "./big-integer";
import { ArithmeticException, NumberFormatException } from "./exceptions";
import { javaText } from "./text";

/** How a `BigDecimal` drops digits. */
export type RoundingMode =
  "UP" | "DOWN" | "CEILING" | "FLOOR" | "HALF_UP" | "HALF_DOWN" | "HALF_EVEN";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?$/;
const LEAST_PLAIN_EXPONENT = -6;

/** An exact decimal number: `unscaled` divided by ten to the power of its scale. */
export class BigDecimal {
  static readonly ZERO: BigDecimal = new BigDecimal("0");
  static readonly ONE: BigDecimal = new BigDecimal("1");
  static readonly TEN: BigDecimal = new BigDecimal("10");
  private readonly unscaled: bigint;
  private readonly places: number;

  constructor(text: string) {
    const match = DECIMAL.exec(text);
    if (!match) {
      throw new NumberFormatException(`For input string: "${text}"`);
    }
    const [, sign, whole, fraction, exponent = 0] = match;
    this.unscaled = BigInt(sign + whole + fraction);
    this.places = fraction.length - Number(exponent);
  }

  /** The number with the digits that it prints with. */
  static valueOf(value: number): BigDecimal {
    return new BigDecimal(javaText(value));
  }

  add(other: BigDecimal): BigDecimal {
    const places = Math.max(this.places, other.places);
    return scaled(this.setScale(places).unscaled + other.setScale(places).unscaled, places);
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }

  multiply(other: BigDecimal): BigDecimal {
    return scaled(this.unscaled * other.unscaled, this.places + other.places);
  }

  divide(other: BigDecimal, places: number, mode?: RoundingMode): BigDecimal {
    if (other.signum() === 0) {
      throw new ArithmeticException("/ by zero");
    }
    const shift = places - this.places + other.places;
    const dividend = this.unscaled * 10n ** BigInt(Math.max(0, shift));
    return scaled(
      roundedQuotient(dividend, other.unscaled * 10n ** BigInt(Math.max(0, -shift)), mode),
      places,
    );
  }

  setScale(places: number, mode?: RoundingMode): BigDecimal {
    return this.divide(BigDecimal.ONE, places, mode);
  }

  scale(): number {
    return this.places;
  }

  negate(): BigDecimal {
    return scaled(-this.unscaled, this.places);
  }

  abs(): BigDecimal {
    return this.signum() < 0 ? this.negate() : this;
  }

  signum(): number {
    return Math.sign(Number(this.unscaled));
  }

  doubleValue(): number {
    return Number(this.toString());
  }

  intValue(): number {
    return new BigInteger(this.setScale(0, "DOWN").unscaled).intValue();
  }

  compareTo(other: BigDecimal): number {
    return this.subtract(other).signum();
  }

  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.toString() === this.toString();
  }

  hashCode(): number {
    return (Math.imul(31, new BigInteger(this.unscaled).hashCode()) + this.places) | 0;
  }

  toPlainString(): string {
    if (this.places <= 0) {
      return String(this.setScale(0).unscaled);
    }
    const digits = String(this.abs().unscaled).padStart(this.places + 1, "0");
    return `${this.signum() < 0 ? "-" : ""}${digits.slice(0, -this.places)}.${digits.slice(-this.places)}`;
  }

  toString(): string {
    const lastDigit = String(this.abs().unscaled).length - 1;
    const exponent = lastDigit - this.places;
    return this.places >= 0 && exponent >= LEAST_PLAIN_EXPONENT
      ? this.toPlainString()
      : `${scaled(this.unscaled, lastDigit).toPlainString()}E${exponent > 0 ? "+" : ""}${exponent}`;
  }
}

function scaled(unscaled: bigint, places: number): BigDecimal {
  return new BigDecimal(`${unscaled}E${-places}`);
}

function roundedQuotient(dividend: bigint, divisor: bigint, mode?: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) {
    return quotient;
  }
  if (!mode) {
    throw new ArithmeticException("Rounding necessary");
  }
  const negative = dividend < 0n !== divisor < 0n;
  const pastHalf = (2n * remainder) ** 2n - divisor ** 2n;
  const awayFromZero: Record<RoundingMode, boolean> = {
    UP: true,
    DOWN: false,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: pastHalf >= 0n,
    HALF_DOWN: pastHalf > 0n,
    HALF_EVEN: pastHalf > 0n || (pastHalf === 0n && quotient % 2n !== 0n),
  };
  return awayFromZero[mode] ? quotient + (negative ? -1n : 1n) : quotient;
}
