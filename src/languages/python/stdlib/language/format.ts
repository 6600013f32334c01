import { isFloat } from "../../../../model/values/float";
import {
  exponentDigits,
  fixedDigits,
  generalDigits,
  groupDigits,
} from "../../../shared/stdlib/digits";
import { hasattr, noAttribute } from "./attributes";
import { IndexError, TypeError, ValueError } from "./errors";
import { at, len, slice } from "./items";
import { isNumeric, widen, type Numeric } from "./numbers";
import { special, typeName, type Any } from "./protocol";
import { escape, floatRepr, repr, toText } from "./repr";

/** The parts of a format such as `*>+10,.2f`. */
export interface Spec {
  fill?: string;
  align?: string;
  sign?: string;
  alternate?: string;
  zero?: string;
  width?: string;
  grouping?: string;
  precision?: string;
  type?: string;
}

const SPEC = new RegExp(
  "^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<alternate>#)?(?<zero>0)?(?<width>\\d+)?" +
    "(?<grouping>[,_])?(?:\\.(?<precision>\\d+))?(?<type>[a-zA-Z%])?$",
  "su",
);

/** A value as `f"{value:spec}"` shows it. */
export function format(value: unknown, spec = ""): string {
  if (spec === "") {
    return toText(value);
  }
  const own = special(value, "__format__");
  if (own) {
    return own(spec);
  }
  if (typeof value !== "string" && !isNumeric(value)) {
    throw new TypeError(`unsupported format string passed to ${typeName(value)}.__format__`);
  }
  const parts: Spec | undefined = SPEC.exec(spec)?.groups;
  if (!parts) {
    throw new ValueError(
      `Invalid format specifier '${spec}' for object of type '${typeName(value)}'`,
    );
  }
  return typeof value === "string" ? formatText(value, parts) : formatNumber(value, parts);
}

export function formatText(text: string, spec: Spec): string {
  checkType(text, spec, "s");
  const shown: string = spec.precision ? slice(text, 0, Number(spec.precision)) : text;
  return pad("", shown, { ...spec, align: spec.align ?? "<" });
}

const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 };

export function formatNumber(value: Numeric, spec: Spec): string {
  const { type = "", grouping } = spec;
  checkType(value, spec, isFloat(value) ? "eEfFgGn%" : "bcdoxXeEfFgGn%");
  const asFloat = isFloat(value) || /[efg%]/i.test(type);
  if (!asFloat && spec.precision) {
    throw new ValueError("Precision not allowed in integer format specifier");
  }
  const digits = asFloat ? floatDigits(Math.abs(Number(value)), spec) : intDigits(value, type);
  const negative = Number(value) < 0 || (isFloat(value) && Object.is(Number(value), -0));
  const sign = negative ? "-" : (spec.sign?.replace("-", "") ?? "");
  const prefix = spec.alternate && type in RADIXES ? `0${type}` : "";
  const body = grouping ? groupDigits(digits, grouping) : digits;
  const align = spec.align ?? (spec.zero ? "=" : ">");
  return pad(sign + prefix, /[EFGX]/.test(type) ? body.toUpperCase() : body, { ...spec, align });
}

function intDigits(value: Numeric, type: string): string {
  return type === "c"
    ? String.fromCodePoint(Number(value))
    : widen(value).toString(RADIXES[type]).replace("-", "");
}

function floatDigits(magnitude: number, { type, precision, alternate }: Spec): string {
  if (!Number.isFinite(magnitude) || (!type && !precision)) {
    return floatRepr(magnitude) + (type === "%" ? "%" : "");
  }
  const places = Number(precision ?? 6);
  switch (type?.toLowerCase()) {
    case "f":
      return fixedDigits(magnitude, places, "half-even");
    case "%":
      return `${fixedDigits(magnitude * 100, places, "half-even")}%`;
    case "e":
      return exponentDigits(magnitude, places, "half-even");
    case undefined:
      return significantDigits(magnitude, places);
    default:
      return generalDigits(magnitude, places, "half-even", Boolean(alternate));
  }
}

/** As `g`, but a whole number keeps its `.0`, and takes an exponent if that would not fit. */
function significantDigits(magnitude: number, precision: number): string {
  const digits = generalDigits(magnitude, precision, "half-even");
  if (!/^\d+$/.test(digits)) {
    return digits;
  }
  return digits.length < precision
    ? `${digits}.0`
    : exponentDigits(magnitude, digits.length - 1, "half-even").replace(/\.?0*e/, "e");
}

function checkType(value: unknown, { type }: Spec, allowed: string): void {
  if (type && !allowed.includes(type)) {
    throw new ValueError(`Unknown format code '${type}' for object of type '${typeName(value)}'`);
  }
}

function pad(sign: string, body: string, spec: Spec): string {
  const fill = spec.fill ?? (spec.zero ? "0" : " ");
  const room = Math.max(0, Number(spec.width ?? 0) - sign.length - len(body));
  if (spec.align === "=") {
    return sign + fill.repeat(room) + body;
  }
  const before = spec.align === "<" ? 0 : spec.align === "^" ? Math.floor(room / 2) : room;
  return fill.repeat(before) + sign + body + fill.repeat(room - before);
}

/** As `repr`, with everything outside ASCII escaped. */
export function ascii(value: unknown): string {
  return repr(value).replace(/\P{ASCII}/gu, escape);
}

export const CONVERSIONS: Record<string, (value: unknown) => string> = {
  s: (value) => toText(value),
  r: (value) => repr(value),
  a: ascii,
};

const FIELD = /\{\{|\}\}|\{([^{}:!]*)(?:!([sra]))?(?::((?:[^{}]|\{[^{}]*\})*))?\}|[{}]/g;

/** `template.format(*values, **named)` */
export function formatFields(template: string, values: unknown[], named: Any = {}): string {
  let next = 0;
  const find = (path: string): unknown => {
    const [, head, steps] = /^([^.[]*)(.*)$/s.exec(path)!;
    const index = head === "" ? next++ : Number(head);
    if (index >= values.length) {
      throw new IndexError(`Replacement index ${index} out of range for positional args tuple`);
    }
    return follow(Number.isNaN(index) ? at(named, head) : values[index], steps);
  };
  const fill = (text: string): string =>
    text.replace(FIELD, (whole, path?: string, conversion?: string, spec: string = "") => {
      if (path !== undefined) {
        const value = find(path);
        return format(conversion ? CONVERSIONS[conversion](value) : value, fill(spec));
      }
      if (whole.length === 1) {
        throw new ValueError(`Single '${whole}' encountered in format string`);
      }
      return whole[0];
    });
  return fill(template);
}

function follow(start: Any, steps: string): unknown {
  return [...steps.matchAll(/\.(\w+)|\[([^\]]*)\]/g)].reduce(
    (value, [, name, key]) =>
      name ? attributeIn(value, name) : at(value, /^\d+$/.test(key) ? Number(key) : key),
    start,
  );
}

function attributeIn(value: Any, name: string): unknown {
  if (!hasattr(value, name)) {
    throw noAttribute(value, name);
  }
  return value[name];
}
