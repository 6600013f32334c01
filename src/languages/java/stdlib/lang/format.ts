import { PipelineError } from "../../../../model/problem";
import { isFloat } from "../../../../model/values/float";
import {
  exponentDigits,
  fixedDigits,
  generalDigits,
  groupDigits,
} from "../../../shared/stdlib/digits";
import { BigDecimal } from "./big-decimal";
import { BigInteger } from "./big-integer";
import { IllegalArgumentException } from "./exceptions";
import { exactly, SingleFloat } from "./numbers";
import { javaText } from "./text";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?(.?)/g;
const DEFAULT_PRECISION = 6;

interface Specifier {
  flags: string;
  width: number;
  precision?: number;
  conversion: string;
}

/** Java's `String.format`. */
export function format(template: string, ...values: unknown[]): string {
  let next = 0;
  let index = 0;
  return template.replace(
    SPECIFIER,
    (
      whole: string,
      position: string | undefined,
      flags: string,
      width = "0",
      precision: string | undefined,
      letter: string,
    ) => {
      if (letter === "%" || letter === "n") {
        return letter === "n" ? "\n" : "%";
      }
      if (!flags.includes("<")) {
        index = position ? Number(position) - 1 : next++;
      }
      if (index >= values.length) {
        throw new IllegalArgumentException(`Format specifier '${whole}'`);
      }
      const specifier = {
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
        conversion: letter.toLowerCase(),
      };
      const text = convert(values[index] ?? null, specifier);
      const padded = flags.includes("-")
        ? text.padEnd(specifier.width)
        : text.padStart(specifier.width);
      return letter === specifier.conversion ? padded : padded.toUpperCase();
    },
  );
}

function convert(value: unknown, specifier: Specifier): string {
  const { conversion, precision } = specifier;
  if (conversion === "b") {
    return String(value !== null && value !== false);
  }
  if (conversion === "s" || value === null) {
    return javaText(value).slice(0, precision);
  }
  if (conversion === "c") {
    return typeof value === "number" ? String.fromCodePoint(value) : javaText(value);
  }
  if (/[dxo]/.test(conversion)) {
    return convertWhole(value, specifier);
  }
  if (/[feg]/.test(conversion)) {
    return convertFraction(value, specifier);
  }
  throw new PipelineError(`The format %${conversion} is not supported here.`, {
    hint: "Use %s, %d, %f, %e, %g, %x, %o, %c, %b, %n or %%.",
  });
}

function convertWhole(value: unknown, specifier: Specifier): string {
  const isWhole =
    (typeof value === "number" || value instanceof Number) &&
    !isFloat(value) &&
    !(value instanceof SingleFloat);
  if (!isWhole && !(value instanceof BigInteger)) {
    throw mismatch(value, specifier);
  }
  const whole = value instanceof BigInteger ? value.value : exactly(value as number);
  if (specifier.conversion === "d") {
    return signed(whole < 0n, String(whole).replace("-", ""), specifier);
  }
  const unsigned =
    whole < 0n ? BigInt.asUintN(BigInt.asIntN(32, whole) === whole ? 32 : 64, whole) : whole;
  const [radix, prefix] = specifier.conversion === "x" ? [16, "0x"] : [8, "0"];
  return signed(
    false,
    (specifier.flags.includes("#") ? prefix : "") + unsigned.toString(radix),
    specifier,
  );
}

function convertFraction(value: unknown, specifier: Specifier): string {
  const { conversion, precision = DEFAULT_PRECISION } = specifier;
  if (value instanceof BigDecimal && conversion === "f") {
    return signed(
      value.signum() < 0,
      value.abs().setScale(precision, "HALF_UP").toPlainString(),
      specifier,
    );
  }
  if (typeof value !== "number" && !(value instanceof Number)) {
    throw mismatch(value, specifier);
  }
  const number = Number(value);
  if (!Number.isFinite(number)) {
    return String(number);
  }
  const digits =
    conversion === "g"
      ? generalDigits(number, precision, "half-up", true)
      : (conversion === "f" ? fixedDigits : exponentDigits)(number, precision, "half-up");
  return signed(number < 0 || Object.is(number, -0), digits, specifier);
}

function signed(negative: boolean, digits: string, { flags, width }: Specifier): string {
  const [before, after = ""] = negative
    ? flags.includes("(")
      ? "()"
      : "-"
    : [/[+ ]/.exec(flags)?.[0] ?? ""];
  const grouped = flags.includes(",") ? groupDigits(digits) : digits;
  const zeroWidth = flags.includes("0") ? width - before.length - after.length : 0;
  return before + grouped.padStart(zeroWidth, "0") + after;
}

function mismatch(value: unknown, { conversion }: Specifier): Error {
  return new IllegalArgumentException(
    `%${conversion} cannot format ${javaText(value)}; %s formats anything`,
  );
}
