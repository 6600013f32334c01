import { exponentDigits, fixedDigits, generalDigits } from "../../../shared/stdlib/digits";
import { exact, INT64_LIMIT } from "./numbers";

const FLOAT32_DIGITS = 9;
/** From this exponent on, the shortest `%g` is written with an exponent. */
const SHORTEST_EXPONENT_LIMIT = 6;

/** An integer's magnitude. It fails rather than print digits that may be wrong. */
export function integerDigits(value: number, radix: number): string {
  if (Math.abs(value) === INT64_LIMIT) {
    return (2n ** 63n - (value > 0 ? 1n : 0n)).toString(radix);
  }
  return Math.abs(exact(value)).toString(radix);
}

/** A float as `strconv.FormatFloat` writes it. A negative precision means "as short as can be". */
export function formatFloat(value: number, verb: string, precision: number, size: number): string {
  if (!Number.isFinite(value)) {
    return Number.isNaN(value) ? "NaN" : value > 0 ? "+Inf" : "-Inf";
  }
  const style = verb.toLowerCase();
  const digits = precision < 0 ? shortest(value, style, size) : rounded(value, style, precision);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return sign + (style === verb ? digits : digits.toUpperCase());
}

function rounded(value: number, style: string, precision: number): string {
  const layOut = style === "f" ? fixedDigits : style === "e" ? exponentDigits : generalDigits;
  return layOut(value, precision, "half-even");
}

function shortest(value: number, style: string, size: number): string {
  const magnitude = Math.abs(size === 32 ? shortestFloat32(value) : value);
  const [mantissa, power] = magnitude.toExponential().split("e");
  const exponent = Number(power);
  const places = Math.max(0, mantissa.length - 2);
  const hasExponent =
    style === "e" || (style === "g" && (exponent < -4 || exponent >= SHORTEST_EXPONENT_LIMIT));
  // "half-up" starts from the shortest decimal form, and here it has nothing to round.
  return hasExponent
    ? exponentDigits(magnitude, places, "half-up")
    : fixedDigits(magnitude, Math.max(0, places - exponent), "half-up");
}

/** The number with the fewest digits that rounds to the same float32. */
function shortestFloat32(value: number): number {
  for (let digits = 1; digits < FLOAT32_DIGITS; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === Math.fround(value)) {
      return candidate;
    }
  }
  return Number(value.toPrecision(FLOAT32_DIGITS));
}
