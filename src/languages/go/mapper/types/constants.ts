/** Go works out constant expressions exactly, so a numeric constant is a fraction. */
export class Fraction {
  readonly top: bigint;
  readonly bottom: bigint;

  constructor(top: bigint, bottom = 1n) {
    const divisor = greatestDivisor(top, bottom) * (bottom < 0n ? -1n : 1n);
    this.top = top / divisor;
    this.bottom = bottom / divisor;
  }

  /** The exact value of a finite float. */
  static of(float: number): Fraction {
    let [scaled, bottom] = [float, 1n];
    while (!Number.isInteger(scaled)) {
      [scaled, bottom] = [scaled * 2, bottom * 2n];
    }
    return new Fraction(BigInt(scaled), bottom);
  }

  get isWhole(): boolean {
    return this.bottom === 1n;
  }

  /** Go's compiler has a limit too. */
  get isHuge(): boolean {
    return magnitude(this.top) > HUGE || this.bottom > HUGE;
  }

  /** The nearest float. */
  toNumber(): number {
    const digits = this.isWhole ? 0 : this.bottom.toString().length + 60;
    return Number(`${(this.top * 10n ** BigInt(digits)) / this.bottom}e-${digits}`);
  }
}

export type Constant = Fraction | string | boolean;

const HUGE = 2n ** 4096n;
const LONGEST_SHIFT = 5000n;

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function greatestDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) {
    [left, right] = [right, left % right];
  }
  return magnitude(left);
}

/** The least and greatest values of an integer type. */
export function rangeOf(name: string): [bigint, bigint] {
  const size = BigInt(/\d+/.exec(name)?.[0] ?? 64);
  return name.startsWith("u")
    ? [0n, 2n ** size - 1n]
    : [-(2n ** (size - 1n)), 2n ** (size - 1n) - 1n];
}

/** The result of an arithmetic or bit operator. The divisor is not zero. */
export function calculate(
  left: Fraction,
  operator: string,
  right: Fraction,
  isInteger: boolean,
): Fraction {
  const [a, b] = [left.top * right.bottom, right.top * left.bottom];
  const bottom = left.bottom * right.bottom;
  const shift = b < LONGEST_SHIFT ? b : LONGEST_SHIFT;
  const results: Record<string, () => Fraction> = {
    "+": () => new Fraction(a + b, bottom),
    "-": () => new Fraction(a - b, bottom),
    "*": () => new Fraction(left.top * right.top, bottom),
    "/": () => (isInteger ? new Fraction(a / b) : new Fraction(a, b)),
    "%": () => new Fraction(a % b),
    "&": () => new Fraction(a & b),
    "|": () => new Fraction(a | b),
    "^": () => new Fraction(a ^ b),
    "&^": () => new Fraction(a & ~b),
    "<<": () => new Fraction(a << shift),
    ">>": () => new Fraction(a >> shift),
  };
  return results[operator]();
}

/** Whether TypeScript's own operator gives the exact result's nearest float. */
export function floatsAgree(
  left: Fraction,
  operator: string,
  right: Fraction,
  result: Fraction,
): boolean {
  const [a, b] = [left.toNumber(), right.toNumber()];
  const floats: Record<string, number> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b,
  };
  return Object.is(floats[operator], result.toNumber());
}

export function compareConstants(left: Fraction, operator: string, right: Fraction): boolean {
  const { top } = calculate(left, "-", right, false);
  return top === 0n
    ? /^[=<>]=$/.test(operator)
    : operator === "!=" || operator[0] === (top < 0n ? "<" : ">");
}

export function numberCode(constant: Fraction): string {
  const number = constant.toNumber();
  return number < 0 ? `(${number})` : String(number);
}
