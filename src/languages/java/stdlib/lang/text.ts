import { WholeFloat } from "../../../../model/values/float";
import { identityHashCode } from "./identity";

/** A value as Java's `String.valueOf` shows it: `KV{a, [1, 2]}`, `5.0`, `{a=1}`, `null`. */
export function javaText(value: unknown): string {
  switch (typeof value) {
    case "string":
      return value;
    case "number":
      return Number.isInteger(value) ? String(value) : doubleText(value);
    case "object":
      return value === null ? "null" : objectText(value);
    case "undefined":
      return "null";
    default:
      return String(value);
  }
}

/** A `double` as Java shows it: `10.0`, `0.001`, `1.0E7`, `1.0E-4`. */
export function doubleText(value: number): string {
  const plain = Number(value);
  if (!Number.isFinite(plain)) {
    return String(plain);
  }
  if (plain === 0) {
    return Object.is(plain, -0) ? "-0.0" : "0.0";
  }
  const magnitude = Math.abs(plain);
  if (magnitude >= 1e-3 && magnitude < 1e7) {
    return withPoint(String(plain));
  }
  if (magnitude === Number.MIN_VALUE) {
    return plain < 0 ? "-4.9E-324" : "4.9E-324";
  }
  const [mantissa, exponent] = plain.toExponential().split("e");
  return `${withPoint(mantissa)}E${Number(exponent)}`;
}

/** Items as a Java collection shows them: `[a, b]`. */
export function listText(items: Iterable<unknown>): string {
  return `[${Array.from(items, javaText).join(", ")}]`;
}

/** Entries as a Java map shows them: `{a=1, b=2}`. */
export function mapText(entries: Iterable<readonly [unknown, unknown]>): string {
  const parts = Array.from(entries, ([key, value]) => `${javaText(key)}=${javaText(value)}`);
  return `{${parts.join(", ")}}`;
}

function withPoint(digits: string): string {
  return digits.includes(".") ? digits : `${digits}.0`;
}

function objectText(value: object): string {
  if (value instanceof WholeFloat) {
    return doubleText(value.valueOf());
  }
  if (Array.isArray(value)) {
    return listText(value);
  }
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) {
    return value.toString();
  }
  if (value instanceof Map) {
    return mapText(value);
  }
  if (Symbol.iterator in value) {
    return listText(value as Iterable<unknown>);
  }
  const name = value.constructor?.name ?? "Object";
  return name === "Object"
    ? mapText(Object.entries(value))
    : `${name}@${identityHashCode(value).toString(16)}`;
}
