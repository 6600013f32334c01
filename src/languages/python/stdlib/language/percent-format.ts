import { TypeError, ValueError } from "./errors";
import { CONVERSIONS, formatNumber, formatText, type Spec } from "./format";
import { at } from "./items";
import { float, int, isInteger, isNumeric } from "./numbers";
import { special, typeName } from "./protocol";
import { Tuple } from "./tuple";

const DIRECTIVE =
  /%(?:\((?<key>[^)]*)\))?(?<flags>[-+ #0]*)(?<width>\d+|\*)?(?:\.(?<precision>\d+|\*))?(?<type>.?)/gs;

/** `template % values`, where `values` is one value, a tuple of them or a dict. */
export function percentFormat(template: string, values: unknown): string {
  const pending = values instanceof Tuple ? [...values] : [values];
  const next = (): unknown => {
    if (pending.length === 0) {
      throw new TypeError("not enough arguments for format string");
    }
    return pending.shift();
  };
  const size = (text?: string): string | undefined => (text === "*" ? String(next()) : text);

  const text = template.replace(DIRECTIVE, (...match) => {
    const { key, flags, width, precision, type } = match.at(-1) as Record<string, string>;
    if (type === "%") {
      return "%";
    }
    const spec = { ...flagsOf(flags), width: size(width), precision: size(precision) };
    return convert(key === undefined ? next() : at(values, key), type, spec);
  });
  if (pending.length > 0 && !special(values, "__getitem__")) {
    throw new TypeError("not all arguments converted during string formatting");
  }
  return text;
}

function flagsOf(flags: string): Spec {
  const flag = (name: string): string | undefined => (flags.includes(name) ? name : undefined);
  const side = flag("-") ? { align: "<" } : { zero: flag("0") };
  return { ...side, sign: flag("+") ?? flag(" "), alternate: flag("#") };
}

function convert(value: unknown, type: string, spec: Spec): string {
  if (type in CONVERSIONS || type === "c") {
    const character = (): string => (isInteger(value) ? formatNumber(value, { type }) : `${value}`);
    const text = type === "c" ? character() : CONVERSIONS[type](value);
    return formatText(text, { ...spec, zero: undefined, align: spec.align ?? ">" });
  }
  if (!/[diuoxXeEfFgG]/.test(type)) {
    throw new ValueError(type ? `unsupported format character '${type}'` : "incomplete format");
  }
  const wantsFloat = /[efg]/i.test(type);
  if (!isNumeric(value) && !special(value, "__float__")) {
    const needed = wantsFloat
      ? "must be real number"
      : `%${type} format: a real number is required`;
    throw new TypeError(`${needed}, not ${typeName(value)}`);
  }
  if (wantsFloat) {
    return formatNumber(float(value), { ...spec, type });
  }
  const whole = int(value);
  const leadingZeros = spec.precision && { zero: "0", width: `${+spec.precision + +(whole < 0)}` };
  const digits = { ...spec, precision: undefined, type: type.replace(/[iu]/, "d") };
  return leadingZeros
    ? convert(
        formatNumber(whole, { ...digits, ...leadingZeros, align: "=" }),
        "s",
        digitsRoom(spec),
      )
    : formatNumber(whole, digits);
}

function digitsRoom({ width, align }: Spec): Spec {
  return { width, align };
}
