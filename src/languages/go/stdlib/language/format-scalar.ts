import { formatFloat, integerDigits } from "./format-number";
import { bytes, fromRune } from "./text";

/** One `%` directive of a format. */
export interface Directive {
  verb: string;
  flags: string;
  width?: number;
  precision?: number;
}

const RADIXES: Record<string, number> = { v: 10, d: 10, b: 2, o: 8, x: 16, X: 16 };
const PREFIXES: Record<string, string> = { b: "0b", o: "0", x: "0x", X: "0X" };
const ESCAPES: Record<string, string> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\\": "\\\\",
};
const PRINTABLE = /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u;

/** Formats a string, number or boolean of the named type. Undefined if the verb does not fit. */
export function formatScalar(
  value: string | number | boolean,
  type: string,
  directive: Directive,
): string | undefined {
  if (typeof value === "string") {
    return formatString(value, directive);
  }
  if (typeof value === "boolean") {
    return "vt".includes(directive.verb) ? pad(String(value), directive) : undefined;
  }
  return type.startsWith("float") || !Number.isInteger(value)
    ? formatFraction(value, type === "float32" ? 32 : 64, directive)
    : formatInteger(value, directive);
}

/** Text as a Go literal, between double or single quotes. */
export function quoted(text: string, mark = '"'): string {
  const escaped = Array.from(text, (character) => {
    if (character === mark) {
      return `\\${mark}`;
    }
    return ESCAPES[character] ?? (PRINTABLE.test(character) ? character : escapeCode(character));
  });
  return mark + escaped.join("") + mark;
}

export function pad(text: string, { width = 0, flags }: Directive): string {
  const missing = Math.max(0, width - [...text].length);
  return flags.includes("-")
    ? text + " ".repeat(missing)
    : (flags.includes("0") ? "0" : " ").repeat(missing) + text;
}

function escapeCode(character: string): string {
  const encoded = bytes(character);
  if (encoded.length === 1) {
    return `\\x${hex(encoded[0], 2)}`;
  }
  const code = character.codePointAt(0)!;
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
}

function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}

function formatString(value: string, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  const text = precision === undefined ? value : [...value].slice(0, precision).join("");
  if (verb === "q" || (verb === "v" && flags.includes("#"))) {
    return pad(quoted(text), directive);
  }
  if (verb === "x" || verb === "X") {
    const digits = bytes(text).map((byte) => hex(byte, 2));
    const joined = digits.join(flags.includes(" ") ? " " : "");
    return pad(verb === "X" ? joined.toUpperCase() : joined, directive);
  }
  return verb === "v" || verb === "s" ? pad(text, directive) : undefined;
}

function formatInteger(value: number, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  switch (verb) {
    case "c":
      return pad(fromRune(value), directive);
    case "q":
      return pad(quoted(fromRune(value), "'"), directive);
    case "U": {
      const shown = directive.flags.includes("#") ? ` '${fromRune(value)}'` : "";
      return pad(`U+${hex(value, 4).toUpperCase()}${shown}`, directive);
    }
  }
  if (!(verb in RADIXES)) {
    return undefined;
  }
  const digits = integerDigits(value, RADIXES[verb]).padStart(precision ?? 0, "0");
  const prefix = flags.includes("#") ? (PREFIXES[verb] ?? "") : "";
  const sign = value < 0 ? "-" : plusSign(directive);
  const shown = verb === "X" ? digits.toUpperCase() : digits;
  return padNumber(sign, prefix, shown, directive, precision === undefined);
}

function formatFraction(value: number, size: number, directive: Directive): string | undefined {
  const { verb } = directive;
  if (!"veEfFgG".includes(verb)) {
    return undefined;
  }
  const precision = directive.precision ?? ("vgG".includes(verb) ? -1 : 6);
  const text = formatFloat(value, verb === "v" ? "g" : verb.replace("F", "f"), precision, size);
  const sign = /^[+-]/.exec(text)?.[0];
  const digits = sign ? text.slice(1) : text;
  return padNumber(sign ?? plusSign(directive), "", digits, directive, Number.isFinite(value));
}

function plusSign({ verb, flags }: Directive): string {
  // With `%v`, the plus asks for field names.
  return flags.includes("+") && verb !== "v" ? "+" : flags.includes(" ") ? " " : "";
}

function padNumber(
  sign: string,
  prefix: string,
  digits: string,
  directive: Directive,
  takesZeros: boolean,
): string {
  const { flags, width = 0 } = directive;
  return takesZeros && flags.includes("0") && !flags.includes("-")
    ? sign + prefix + digits.padStart(width - sign.length, "0")
    : pad(sign + prefix + digits, { ...directive, flags: flags.replaceAll("0", "") });
}
