import { isFloat, isNumber } from "../../../../model/values/float";
import {
  identity,
  isClass,
  isRecord,
  PYTHON_NAME,
  qualifiedName,
  special,
  typeName,
} from "./protocol";
import { Tuple } from "./tuple";
import { checkExact } from "./unsupported";

/** `str(value)`: what `print` shows. */
export function toText(value: unknown): string {
  if (typeof value === "string") {
    return value;
  }
  return hasOwnText(value) ? String(value) : repr(value);
}

function hasOwnText(value: unknown): boolean {
  if (typeof value !== "object" || value === null || isNumber(value)) {
    return false;
  }
  const { toString } = value;
  const inherited = toString === Object.prototype.toString || toString === Array.prototype.toString;
  return typeof toString === "function" && !inherited;
}

/** A value as Python shows it inside a container: strings in quotes, `None`, `True`, `5.0`. */
export function repr(value: unknown): string {
  if (value === null || value === undefined) {
    return "None";
  }
  if (isFloat(value)) {
    return floatRepr(Number(value));
  }
  switch (typeof value) {
    case "string":
      return stringRepr(value);
    case "boolean":
      return value ? "True" : "False";
    case "number":
      return String(checkExact(value));
    case "function":
      return functionRepr(value);
    case "object":
      return guardedRepr(value);
    default:
      return String(value);
  }
}

/** The shortest text that reads back as this float. */
export function floatRepr(value: number): string {
  if (!Number.isFinite(value)) {
    return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }
  const magnitude = Math.abs(value);
  if (magnitude >= 1e16 || (magnitude < 1e-4 && magnitude > 0)) {
    return value.toExponential().replace(/(e[+-])(\d)$/, "$10$2");
  }
  return Number.isInteger(value) ? `${Object.is(value, -0) ? "-0" : value}.0` : String(value);
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };

function stringRepr(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/(?! )[\\\p{C}\p{Z}]/gu, (char) => ESCAPES[char] ?? escape(char));
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

/** One character as `\xe9`, `\u20ac` or `\U0001f353`. */
export function escape(char: string): string {
  const code = char.codePointAt(0)!;
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

function functionRepr(value: { name: string }): string {
  return PYTHON_NAME in value || isClass(value)
    ? `<class '${qualifiedName(value)}'>`
    : `<function ${value.name || "<lambda>"} at ${address(value)}>`;
}

const beingShown = new Set<object>();

function guardedRepr(value: object): string {
  if (beingShown.has(value)) {
    return Array.isArray(value) ? "[...]" : "{...}";
  }
  beingShown.add(value);
  try {
    return special(value, "__repr__")?.() ?? objectRepr(value);
  } finally {
    beingShown.delete(value);
  }
}

function objectRepr(value: object): string {
  if (value instanceof Tuple) {
    return `(${itemsRepr(value)}${value.length === 1 ? "," : ""})`;
  }
  if (Array.isArray(value)) {
    return `[${itemsRepr(value)}]`;
  }
  if (value instanceof Map || isRecord(value)) {
    return entriesRepr(value instanceof Map ? value : Object.entries(value));
  }
  if (value instanceof Set) {
    return value.size > 0 ? `{${itemsRepr(value)}}` : "set()";
  }
  const { constructor } = value;
  const name = typeof constructor === "function" ? qualifiedName(constructor) : typeName(value);
  return `<${name} object at ${address(value)}>`;
}

/** `1, 'a'` */
export function itemsRepr(items: Iterable<unknown>): string {
  return Array.from(items, repr).join(", ");
}

/** `{'a': 1}` */
export function entriesRepr(entries: Iterable<readonly [unknown, unknown]>): string {
  return `{${Array.from(entries, ([key, value]) => `${repr(key)}: ${repr(value)}`).join(", ")}}`;
}

/** `Name(a=1, b='x')` */
export function fieldsRepr(name: string, fields: Iterable<readonly [string, unknown]>): string {
  return `${name}(${Array.from(fields, ([field, value]) => `${field}=${repr(value)}`).join(", ")})`;
}

function address(value: object): string {
  return `0x${(0x7f0000000000 + identity(value) * 16).toString(16)}`;
}
