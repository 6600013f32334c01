import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { Fraction, numberCode } from "../../types/constants";
import { value, type Value } from "../../types/scope";
import type { Translation } from "../translation";
import { untyped } from "../../types/types";

const ESCAPE = /(\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{3}|.))/su;
const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11, "\\": 92, "'": 39, '"': 34 }),
);
const LARGEST_EXPONENT = 1000;

export function integerLiteral(_: Translation, { text }: Node): Value {
  const digits = text.replaceAll("_", "").replace(/^0(?=\d)/, "0o");
  const code = /^0[\d_]|^0._/.test(text) ? digits : text;
  return value(code, untyped("int"), { constant: new Fraction(BigInt(digits)) });
}

export function floatLiteral(cx: Translation, node: Node): Value {
  const found = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(node.text.replaceAll("_", ""));
  if (!found || Math.abs(Number(found[3] ?? 0)) > LARGEST_EXPONENT) {
    return cx.unsupported(node, "A hexadecimal or enormous float", "write it as a plain decimal");
  }
  const [, whole, decimals, exponent = "0"] = found;
  const [digits, power] = [BigInt(whole + decimals), BigInt(exponent) - BigInt(decimals.length)];
  const constant =
    power < 0n ? new Fraction(digits, 10n ** -power) : new Fraction(digits * 10n ** power);
  return value(/^0[\d_]/.test(node.text) ? numberCode(constant) : node.text, untyped("float64"), {
    constant,
  });
}

export function runeLiteral(cx: Translation, node: Node): Value {
  const inner = node.text.slice(1, -1);
  const code = inner.startsWith("\\") ? escapedCode(cx, node, inner) : (inner.codePointAt(0) ?? 0);
  const constant = new Fraction(BigInt(code));
  return value(cx.helper("rune", quote(String.fromCodePoint(code))), untyped("int32"), {
    constant,
  });
}

export function stringLiteral(cx: Translation, node: Node): Value {
  const inner = node.text.slice(1, -1);
  const text =
    node.type === "raw_string_literal" || !inner.includes("\\")
      ? inner
      : unescaped(cx, node, inner);
  return value(quote(text), untyped("string"), { constant: text });
}

function unescaped(cx: Translation, node: Node, text: string): string {
  const encoder = new TextEncoder();
  const bytes = text.split(ESCAPE).flatMap((piece, index) => {
    if (index % 2 === 0) {
      return [...encoder.encode(piece)];
    }
    const code = escapedCode(cx, node, piece);
    return /^\\u/i.test(piece) ? [...encoder.encode(String.fromCodePoint(code))] : [code];
  });
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
      Uint8Array.from(bytes),
    );
  } catch {
    cx.unsupported(node, "A string literal that is not UTF-8", "convert a []byte instead");
    return "";
  }
}

function escapedCode(cx: Translation, node: Node, escape: string): number {
  const code = /^\\[0-7]{3}/.test(escape)
    ? Number.parseInt(escape.slice(1), 8)
    : (SIMPLE_ESCAPES.get(escape[1]) ?? Number.parseInt(escape.slice(2), 16));
  if (code <= 0x10ffff) {
    return code;
  }
  cx.invalid(
    node,
    `\`${escape}\` is not an escape sequence`,
    "double the backslash, or use a `raw` string",
  );
  return 0;
}
