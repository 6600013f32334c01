/**
 * How a tie is settled. Python and Go round the exact binary value, and a tie goes to the even
 * digit (`%.2f` of 2.675 is 2.67). Java rounds the shortest decimal form, and a tie goes up (2.68).
 */
export type Rounding = "half-even" | "half-up";

/** The number `0.digits × 10^point`. */
interface Decimal {
  digits: string;
  point: number;
}

/** `%f` of a finite number's magnitude: the caller adds the sign. */
export function fixedDigits(value: number, places: number, rounding: Rounding): string {
  const decimal = toDecimal(value, rounding);
  return layOutFixed(round(decimal, decimal.point + places, rounding), places);
}

/** `%e` of a finite number's magnitude, with an exponent of at least two digits. */
export function exponentDigits(value: number, places: number, rounding: Rounding): string {
  return layOutExponent(round(toDecimal(value, rounding), places + 1, rounding), places);
}

/** `%g` of a finite number's magnitude. Java, and `%#g` elsewhere, keep the trailing zeros. */
export function generalDigits(
  value: number,
  precision: number,
  rounding: Rounding,
  keepZeros = false,
): string {
  const significant = Math.max(1, precision);
  const decimal = round(toDecimal(value, rounding), significant, rounding);
  const shown = keepZeros ? significant : Math.max(1, decimal.digits.replace(/0+$/, "").length);
  const exponent = decimal.point - 1;
  return exponent < -4 || exponent >= significant
    ? layOutExponent(decimal, shown - 1)
    : layOutFixed(decimal, Math.max(0, shown - decimal.point));
}

/** Puts a separator between the thousands of the digits that `text` starts with. */
export function groupDigits(text: string, separator = ","): string {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator));
}

function toDecimal(value: number, rounding: Rounding): Decimal {
  const magnitude = Math.abs(value);
  if (magnitude === 0) {
    return { digits: "0", point: 1 };
  }
  return rounding === "half-up" ? shortestDecimal(magnitude) : exactDecimal(magnitude);
}

function shortestDecimal(magnitude: number): Decimal {
  const [mantissa, exponent] = magnitude.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), point: Number(exponent) + 1 };
}

function exactDecimal(magnitude: number): Decimal {
  // Doubling is exact, and n / 2^k is n × 5^k / 10^k.
  let whole = magnitude;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) {
    whole *= 2;
  }
  const digits = String(BigInt(whole) * 5n ** BigInt(doublings));
  return { digits, point: digits.length - doublings };
}

function round({ digits, point }: Decimal, keep: number, rounding: Rounding): Decimal {
  if (keep >= digits.length) {
    return { digits, point };
  }
  if (keep < 0) {
    return { digits: "0", point: 1 };
  }
  const kept = BigInt(digits.slice(0, keep));
  const dropped = digits.slice(keep).replace(/0+$/, "");
  const tieGoesUp = rounding === "half-up" || kept % 2n === 1n;
  const result = kept + (dropped > "5" || (dropped === "5" && tieGoesUp) ? 1n : 0n);
  const text = String(result);
  return { digits: text, point: result === 0n ? 1 : point + text.length - keep };
}

function layOutFixed({ digits, point }: Decimal, places: number): string {
  const padded = "0".repeat(Math.max(0, 1 - point)) + digits;
  const wholeLength = Math.max(1, point);
  const full = padded.padEnd(wholeLength + places, "0");
  const fraction = full.slice(wholeLength, wholeLength + places);
  return full.slice(0, wholeLength) + (places > 0 ? `.${fraction}` : "");
}

function layOutExponent({ digits, point }: Decimal, places: number): string {
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  return `${layOutFixed({ digits, point: 1 }, places)}e${point < 1 ? "-" : "+"}${exponent}`;
}
