import { unsupported } from "../errors";

/** A type whose values are exact. Each is held as a bigint, `scale` digits of it the fraction. */
export interface ExactType {
  kind: "int" | "bigint" | "decimal";
  precision: number;
  scale: number;
}

export type DataType =
  | ExactType
  | { kind: "void" | "boolean" | "double" | "string" }
  | { kind: "array"; element: DataType }
  | { kind: "struct"; fields: Field[] };

export interface Field {
  name: string;
  type: DataType;
  /** The table or alias that may be written before the name. */
  table?: string;
  /** The input column that it repeats unchanged. Two copies of one column are not ambiguous. */
  origin?: string;
}

export const VOID: DataType = { kind: "void" };
export const BOOLEAN: DataType = { kind: "boolean" };
export const DOUBLE: DataType = { kind: "double" };
export const STRING: DataType = { kind: "string" };
export const INT: ExactType = { kind: "int", precision: 10, scale: 0 };
export const BIGINT: ExactType = { kind: "bigint", precision: 20, scale: 0 };

export const MAX_PRECISION = 38;

export function decimal(precision: number, scale: number): ExactType {
  return {
    kind: "decimal",
    precision: Math.min(precision, MAX_PRECISION),
    scale: Math.min(scale, MAX_PRECISION),
  };
}

export function isExact(type: DataType): type is ExactType {
  return "scale" in type;
}

export function isIntegral(type: DataType): type is ExactType {
  return type.kind === "int" || type.kind === "bigint";
}

export function isNumeric(type: DataType): boolean {
  return isExact(type) || type.kind === "double";
}

export function wholeDigits(type: ExactType): number {
  return type.precision - type.scale;
}

export function typeName(type: DataType): string {
  switch (type.kind) {
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    case "array":
      return `array<${typeName(type.element)}>`;
    case "struct":
      return `struct<${type.fields.map((field) => `${field.name}:${typeName(field.type)}`)}>`;
    default:
      return type.kind;
  }
}

const NAMED_TYPES = new Map<string, DataType>([
  ["boolean", BOOLEAN],
  ["int", INT],
  ["integer", INT],
  ["bigint", BIGINT],
  ["long", BIGINT],
  ["double", DOUBLE],
  ["string", STRING],
  ["decimal", decimal(10, 0)],
]);

export function parseType(text: string): DataType {
  const name = text.toLowerCase().replace(/\s/g, "");
  const [, precision, scale = "0"] = /^decimal\((\d+)(?:,(\d+))?\)$/.exec(name) ?? [];
  if (Number(precision) <= MAX_PRECISION && Number(precision) >= Math.max(1, Number(scale))) {
    return decimal(Number(precision), Number(scale));
  }
  const type = NAMED_TYPES.get(name);
  if (!type) {
    throw unsupported(
      `type "${text.trim()}"`,
      "Use BOOLEAN, INT, BIGINT, DOUBLE, STRING or DECIMAL(precision, scale).",
    );
  }
  return type;
}

/** The type that Spark turns both sides into before it compares or mixes them, if any. */
export function commonType(left: DataType, right: DataType): DataType | undefined {
  if (right.kind === "void" || typeName(left) === typeName(right)) {
    return left;
  }
  if (left.kind === "void") {
    return right;
  }
  if (left.kind === "string" || right.kind === "string") {
    return typeForText(left.kind === "string" ? right : left);
  }
  if (left.kind === "array" && right.kind === "array") {
    const element = commonType(left.element, right.element);
    return element && { kind: "array", element };
  }
  if (isIntegral(left) && isIntegral(right)) {
    return BIGINT;
  }
  if (isExact(left) && isExact(right)) {
    const whole = Math.max(wholeDigits(left), wholeDigits(right));
    const scale = Math.min(Math.max(left.scale, right.scale), MAX_PRECISION - whole);
    return decimal(whole + scale, scale);
  }
  return isNumeric(left) && isNumeric(right) ? DOUBLE : undefined;
}

/** Text beside a number or a boolean is read as one. */
function typeForText(other: DataType): DataType | undefined {
  if (isNumeric(other)) {
    return isIntegral(other) ? BIGINT : DOUBLE;
  }
  return other.kind === "boolean" ? BOOLEAN : undefined;
}
