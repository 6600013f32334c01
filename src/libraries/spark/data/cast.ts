import { SparkException, TypeMismatch } from "../errors";
import { parseScaled, rescale, scaledToNumber, tenTo, withinRange, type Scaled } from "./exact";
import { isExact, isIntegral, typeName, type DataType, type ExactType } from "./types";
import { displayValue, type Value } from "./values";

type Converter = (value: Value) => Value;

const TRUE_WORDS = /^(t|true|y|yes|1)$/i;
const FALSE_WORDS = /^(f|false|n|no|0)$/i;
const NOT_FINITE = /^(NaN|[+-]?Infinity)$/;

/** Converts between types under Spark's ANSI rules: a value that does not fit is an error. */
export function converter(from: DataType, to: DataType): Converter {
  if (from.kind === "void" || typeName(from) === typeName(to)) {
    return (value) => value;
  }
  const convert = convertPresent(from, to);
  return (value) => (value === null ? null : convert(value));
}

function convertPresent(from: DataType, to: DataType): Converter {
  if (to.kind === "string") {
    return (value) => displayValue(value, from, "null");
  }
  if (from.kind === "array" && to.kind === "array") {
    const convert = converter(from.element, to.element);
    return (value) => (value as Value[]).map(convert);
  }
  if ([from.kind, to.kind].some((kind) => kind === "array" || kind === "struct")) {
    throw new TypeMismatch(
      "CAST_WITHOUT_SUGGESTION",
      `${typeName(from)} cannot become ${typeName(to)}`,
    );
  }
  if (from.kind === "string") {
    return (value) => fromText((value as string).trim(), to) ?? invalidInput(value as string, to);
  }
  const scale = isExact(from) ? from.scale : 0;
  if (isExact(to)) {
    return (value) => toExact(toScaled(value as number | bigint | boolean, scale, to), to);
  }
  return to.kind === "boolean"
    ? (value) => Number(value) !== 0
    : (value) => (typeof value === "bigint" ? scaledToNumber(value, scale) : Number(value));
}

function fromText(text: string, to: DataType): Value | undefined {
  if (to.kind === "boolean") {
    return TRUE_WORDS.test(text) || FALSE_WORDS.test(text) ? TRUE_WORDS.test(text) : undefined;
  }
  const scaled = isIntegral(to) && /[.e]/i.test(text) ? undefined : parseScaled(text);
  if (isExact(to)) {
    return scaled && toExact(scaled, to);
  }
  return scaled || NOT_FINITE.test(text) ? Number(text) : undefined;
}

function toScaled(value: number | bigint | boolean, scale: number, to: DataType): Scaled {
  return typeof value === "number"
    ? (parseScaled(String(value)) ?? invalidInput(String(value), to))
    : { units: BigInt(value), scale };
}

/** A cast to a whole number drops the fraction; a cast to a decimal rounds it. */
function toExact({ units, scale }: Scaled, to: ExactType): bigint {
  const drops = to.kind !== "decimal" && scale > 0;
  return withinRange(
    drops ? units / tenTo(scale) : rescale(units, scale, to.scale),
    to,
    "CAST_OVERFLOW",
  );
}

function invalidInput(text: string, to: DataType): never {
  throw new SparkException(
    "CAST_INVALID_INPUT",
    `'${text}' cannot be read as ${typeName(to).toUpperCase()}.`,
    "Correct the value, or filter such rows out first.",
  );
}
