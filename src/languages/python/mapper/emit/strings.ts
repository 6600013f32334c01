import { quote, templateText } from "../../../shared/mapper/emitter";
import type { Syntax } from "../syntax";
import { isPrimitive } from "../types/types";
import type { Translation } from "./translation";

/** Literal text, or code whose value goes into the string. */
type Piece = string | { code: string };

const ESCAPE =
  /\\(\n|[\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00[01][\da-fA-F]{5})/g;
const NAMED_ESCAPES: Record<string, string> = {
  "\n": "",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const CONVERSIONS: Record<string, string> = { "!s": "str", "!r": "repr", "!a": "ascii" };

const OPENING = /^([a-z]*)("""|'''|.)/i;

function prefixOf(literal: Syntax): string {
  return OPENING.exec(literal.text)![1].toLowerCase();
}

/** A node's text between two offsets, split around its fields. */
function segments(node: Syntax, fields: Syntax[], start: number, end: number): (string | Syntax)[] {
  let from = start;
  const parts = fields.flatMap((nested) => {
    const text = node.text.slice(from, nested.start - node.start);
    from = nested.end - node.start;
    return [text, nested];
  });
  return [...parts, node.text.slice(from, end)];
}

/** Taken from the source, since the grammar counts some of a raw string's text as its quotes. */
function contentsOf(literal: Syntax): (string | Syntax)[] {
  const [opening, , quotes] = OPENING.exec(literal.text)!;
  const fields = literal.parts.filter((part) => part.is("interpolation"));
  return segments(literal, fields, opening.length, literal.text.length - quotes.length);
}

function literalsOf(node: Syntax): Syntax[] {
  return node.is("concatenated_string") ? node.parts : [node];
}

function decode(content: string, prefix: string): string {
  const text = prefix.includes("f") ? content.replace(/([{}])\1/g, "$1") : content;
  if (prefix.includes("r")) {
    return text;
  }
  return text.replace(ESCAPE, (whole, code: string) => {
    if (code.length > 1 || /\d/.test(code)) {
      const point = /^\d/.test(code) ? parseInt(code, 8) : parseInt(code.slice(1), 16);
      const isLiteral = point > 0x10ffff || (prefix.includes("b") && /^u/i.test(code));
      return isLiteral ? whole : String.fromCodePoint(point);
    }
    return NAMED_ESCAPES[code] ?? code;
  });
}

/** The text of a string literal that has no fields and is not bytes. */
export function textOf(node: Syntax | undefined): string | undefined {
  if (!node?.is("string", "concatenated_string") || node.search(["interpolation"]).length > 0) {
    return undefined;
  }
  const literals = literalsOf(node);
  const contents = literals.map((literal) =>
    decode(contentsOf(literal).join(""), prefixOf(literal)),
  );
  return prefixOf(literals[0]).includes("b") ? undefined : contents.join("");
}

export function stringLiteral(t: Translation, node: Syntax): string {
  const literals = literalsOf(node);
  const code = joinPieces(literals.flatMap((literal) => piecesOf(t, literal)));
  if (!prefixOf(literals[0]).includes("b")) {
    return code;
  }
  return /\P{ASCII}/u.test(code) ? t.helper("bytes", code, '"latin-1"') : t.helper("bytes", code);
}

function piecesOf(t: Translation, literal: Syntax): Piece[] {
  const prefix = prefixOf(literal);
  if (!/^(r?[bf]?|[bf]r|u)$/.test(prefix) || literal.text.endsWith("`")) {
    t.reject(literal, "Python has no such kind of string", "use quotes, or an f-string");
  }
  return contentsOf(literal).flatMap((part) => {
    if (typeof part !== "string") {
      return field(t, part);
    }
    const unescaped = prefix.includes("r") ? "" : part.replace(ESCAPE, "");
    if (!prefix.includes("b") && unescaped.includes("\\N")) {
      t.refuse(literal, "A character given by name", "write it out, or as \\uXXXX");
    } else if (/\\x/.test(unescaped) || (!prefix.includes("b") && /\\u/i.test(unescaped))) {
      t.reject(literal, "this string has an incomplete escape", "double the backslash");
    }
    return decode(part, prefix);
  });
}

function joinPieces(all: Piece[]): string {
  const pieces = all.filter((piece) => piece !== "");
  if (pieces.every((piece) => typeof piece === "string")) {
    return quote(pieces.join(""));
  }
  const texts = pieces.map((piece) =>
    typeof piece === "string" ? templateText(piece) : `\${${piece.code}}`,
  );
  return `\`${texts.join("")}\``;
}

/** `{value=!r:spec}` */
function field(t: Translation, node: Syntax): Piece[] {
  const value = node.get("expression");
  const spec = node.find("format_specifier");
  const conversion = node.find("type_conversion");
  const showsSource = node.tokens.includes("=");
  const convert = CONVERSIONS[conversion?.text ?? (showsSource && !spec ? "!r" : "")];
  const converted = convert ? t.helper(convert, t.expression(value)) : t.expression(value);

  const type = t.program.typeOf(value);
  const isText = convert !== undefined || (isPrimitive(type) && type.kind !== "bool");
  const plain = isText ? converted : undefined;
  const code = spec
    ? t.helper("format", converted, joinPieces(specPieces(t, spec)))
    : (plain ?? t.helper("str", converted));
  const sourceEnd = (conversion ?? spec)?.start ?? node.end - 1;
  return [showsSource ? node.text.slice(1, sourceEnd - node.start) : "", { code }];
}

function specPieces(t: Translation, spec: Syntax): Piece[] {
  const parts = segments(spec, spec.parts, 1, spec.text.length);
  return parts.flatMap((part) => (typeof part === "string" ? part : field(t, part)));
}
