/**
 * A floating-point number that happens to be whole. JavaScript has one number type, so without
 * this box another language's `5.0` could not be told from `5`. Arithmetic, `<`, `==` and
 * the Number methods work on it; `===` and truthiness need `Number(x)` first.
 */
export class WholeFloat extends Number {
  override toString(radix?: number): string {
    const digits = Object.is(this.valueOf(), -0) ? "-0" : super.toString(radix);
    return radix === undefined && !digits.includes("e") ? `${digits}.0` : digits;
  }
}

/** Marks a number as floating-point, so that it prints as `5.0` where its SDK would. */
export function float(value: number): number {
  const plain = Number(value);
  return Number.isInteger(plain) ? (new WholeFloat(plain) as number) : plain;
}

/** True for a fraction, NaN, an infinity, or a whole number marked by `float`. */
export function isFloat(value: unknown): value is number {
  return typeof value === "number" ? !Number.isInteger(value) : value instanceof WholeFloat;
}

/** True for any number, marked or not. */
export function isNumber(value: unknown): value is number {
  return typeof value === "number" || value instanceof WholeFloat;
}
