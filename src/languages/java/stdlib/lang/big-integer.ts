import { ArithmeticException, NumberFormatException } from "./exceptions";
import { exactly, toLong } from "./numbers";

/** A whole number of any size. */
export class BigInteger {
  static readonly ZERO: BigInteger = new BigInteger(0n);
  static readonly ONE: BigInteger = new BigInteger(1n);
  static readonly TWO: BigInteger = new BigInteger(2n);
  static readonly TEN: BigInteger = new BigInteger(10n);
  readonly value: bigint;

  constructor(value: string | bigint) {
    if (typeof value === "string" && !/^[+-]?\d+$/.test(value)) {
      throw new NumberFormatException(`For input string: "${value}"`);
    }
    this.value = BigInt(value);
  }

  static valueOf(value: number): BigInteger {
    return new BigInteger(exactly(value));
  }

  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }

  divide(other: BigInteger): BigInteger {
    return new BigInteger(this.value / divisorOf(other));
  }

  remainder(other: BigInteger): BigInteger {
    return new BigInteger(this.value % divisorOf(other));
  }

  /** The remainder, never negative. */
  mod(other: BigInteger): BigInteger {
    return this.remainder(other).add(other).remainder(other);
  }

  pow(exponent: number): BigInteger {
    return new BigInteger(this.value ** BigInt(exponent));
  }

  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  abs(): BigInteger {
    return this.value < 0n ? this.negate() : this;
  }

  gcd(other: BigInteger): BigInteger {
    return other.value === 0n ? this.abs() : other.gcd(this.remainder(other));
  }

  min(other: BigInteger): BigInteger {
    return this.value < other.value ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.value > other.value ? this : other;
  }

  signum(): number {
    return Math.sign(Number(this.value));
  }

  intValue(): number {
    return Number(BigInt.asIntN(32, this.value));
  }

  longValue(): number {
    return toLong(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  compareTo(other: BigInteger): number {
    return this.subtract(other).signum();
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  hashCode(): number {
    const words =
      this.abs()
        .toString(16)
        .match(/.{1,8}(?=(.{8})*$)/g) ?? [];
    return Math.imul(
      words.reduce((hash, word) => (Math.imul(31, hash) + parseInt(word, 16)) | 0, 0),
      this.signum(),
    );
  }

  toString(radix?: number): string {
    return this.value.toString(radix);
  }
}

function divisorOf({ value }: BigInteger): bigint {
  if (value === 0n) {
    throw new ArithmeticException("BigInteger divide by zero");
  }
  return value;
}
