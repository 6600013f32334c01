import { bytes, Bytes } from "./bytes";
import { TypeError, ValueError, withHint } from "./errors";
import { formatFields } from "./format";
import { iterate, len, slice, type Bound } from "./items";
import { withMethods } from "./methods";
import { integer } from "./numbers";
import { typeName, type Any } from "./protocol";
import { toText } from "./repr";
import { tuple } from "./tuple";

const SPACES = " \t\n\r\v\f\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000";
const SPACE = new RegExp(`[${SPACES}\u2000-\u200a]`);
const WORD = new RegExp(`[^${SPACES}\u2000-\u200a]+`, "g");
const LINE_BREAKS = "\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029";
const LINE = new RegExp(`([^${LINE_BREAKS}]*)(?:\r\n|[${LINE_BREAKS}]|$)`, "g");

type Chars = string | null;

/** An argument that has to be text. JavaScript would make text of anything. */
function textual<T>(value: T): T {
  if (typeof value !== "string") {
    const hint = "this method takes text; put it in quotes, or convert it with `str(value)`";
    throw withHint(new TypeError(`must be str, not ${typeName(value)}`), hint);
  }
  return value;
}

function strip(text: string, chars: Chars, sides: { start?: boolean; end?: boolean }): string {
  const all = [...text];
  const kept = (char: string): boolean =>
    !(chars === null ? SPACE.test(char) : textual(chars).includes(char));
  const first = all.findIndex(kept);
  const end = sides.end ? all.findLastIndex(kept) + 1 : undefined;
  return first < 0 ? "" : all.slice(sides.start ? first : 0, end).join("");
}

function split(text: string, separator: Chars = null, most = -1): string[] {
  if (separator === "") {
    throw new ValueError("empty separator");
  }
  const parts = separator === null ? [...(text.match(WORD) ?? [])] : text.split(textual(separator));
  if (integer(most) < 0 || parts.length <= most) {
    return parts;
  }
  const rest =
    separator === null
      ? text.slice([...text.matchAll(WORD)][most].index)
      : parts.slice(most).join(separator);
  return [...parts.slice(0, most), rest];
}

function backwards(text: string): string {
  return [...text].reverse().join("");
}

function rsplit(text: string, separator: Chars = null, most = -1): string[] {
  const parts = split(backwards(text), separator && backwards(textual(separator)), most);
  return parts.map(backwards).reverse();
}

function finder(search: "indexOf" | "lastIndexOf", required: boolean) {
  return (text: string, part: string, start: Bound = null, end: Bound = null): number => {
    const window: string = slice(text, start, end);
    const index = window[search](textual(part));
    if (index < 0 && required) {
      throw new ValueError("substring not found");
    }
    return index < 0 ? -1 : len(slice(text, 0, start ?? 0)) + len(window.slice(0, index));
  };
}

function affixTest(test: "startsWith" | "endsWith") {
  return (text: string, affix: Any, start: Bound = null, end: Bound = null): boolean =>
    [affix].flat().some((one: string) => slice(text, start, end)[test](textual(one)));
}

function padding(
  text: string,
  width: number,
  fill: string,
  share: (room: number) => number,
): string {
  const room = Math.max(0, integer(width) - len(text));
  return textual(fill).repeat(share(room)) + text + fill.repeat(room - share(room));
}

function capitalize(text: string): string {
  return text.toLowerCase().replace(/^./su, (first) => first.toUpperCase());
}

function title(text: string): string {
  return text.replace(/\p{Cased}+/gu, capitalize);
}

function join(separator: string, items: Iterable<Any>): string {
  const all = [...iterate(items)];
  const wrong = all.findIndex((item) => typeof item !== "string");
  if (wrong >= 0) {
    const found = typeName(all[wrong]);
    throw new TypeError(`sequence item ${wrong}: expected str instance, ${found} found`);
  }
  return all.join(separator);
}

function replace(text: string, old: string, replacement: string, most = -1): string {
  let done = 0;
  const pattern = old === "" ? /(?:)/gu : textual(old);
  textual(replacement);
  return text.replaceAll(pattern, () => (most < 0 || done++ < most ? replacement : old));
}

function matches(pattern: RegExp): (text: string) => boolean {
  return (text) => pattern.test(text);
}

/** A table for `str.translate`, from code points to their replacements. */
type Translation = Map<string, string>;

const methods = {
  capitalize,
  casefold: (text: string): string => text.toUpperCase().toLowerCase(),
  center: (text: string, width: number, fill = " "): string =>
    padding(text, width, fill, (room) => (room >> 1) + (room & width & 1)),
  count: (text: string, part: string, start: Bound = null, end: Bound = null): number =>
    part === "" ? len(text) + 1 : slice(text, start, end).split(textual(part)).length - 1,
  encode: (text: string, encoding?: string): Bytes => bytes(text, encoding),
  endswith: affixTest("endsWith"),
  find: finder("indexOf", false),
  format: (template: string, ...values: unknown[]): string => formatFields(template, values),
  format_map: (template: string, named: Any): string => formatFields(template, [], named),
  index: finder("indexOf", true),
  isalnum: matches(/^[\p{L}\p{N}]+$/u),
  isalpha: matches(/^\p{L}+$/u),
  isascii: matches(/^\p{ASCII}*$/u),
  isdecimal: matches(/^\p{Nd}+$/u),
  isdigit: matches(/^[\p{Nd}²³¹⁰⁴-⁹₀-₉]+$/u),
  islower: (text: string): boolean => /\p{Ll}/u.test(text) && !/[\p{Lu}\p{Lt}]/u.test(text),
  isnumeric: matches(/^\p{N}+$/u),
  isspace: (text: string): boolean => text !== "" && split(text).length === 0,
  istitle: (text: string): boolean => /\p{Cased}/u.test(text) && title(text) === text,
  isupper: (text: string): boolean => /\p{Lu}/u.test(text) && !/[\p{Ll}\p{Lt}]/u.test(text),
  join,
  ljust: (text: string, width: number, fill = " "): string => padding(text, width, fill, () => 0),
  lower: (text: string): string => text.toLowerCase(),
  lstrip: (text: string, chars: Chars = null): string => strip(text, chars, { start: true }),
  partition: (text: string, separator: string): [string, string, string] => {
    const [head, tail] = split(text, separator, 1);
    return tail === undefined ? tuple(head, "", "") : tuple(head, separator, tail);
  },
  removeprefix: (text: string, prefix: string): string =>
    text.startsWith(textual(prefix)) ? text.slice(prefix.length) : text,
  removesuffix: (text: string, suffix: string): string =>
    text.endsWith(textual(suffix)) ? text.slice(0, text.length - suffix.length) : text,
  replace,
  rfind: finder("lastIndexOf", false),
  rindex: finder("lastIndexOf", true),
  rjust: (text: string, width: number, fill = " "): string =>
    padding(text, width, fill, (room) => room),
  rpartition: (text: string, separator: string): [string, string, string] => {
    const [head, tail] = rsplit(text, separator, 1);
    return tail === undefined ? tuple("", "", head) : tuple(head, separator, tail);
  },
  rsplit,
  rstrip: (text: string, chars: Chars = null): string => strip(text, chars, { end: true }),
  split,
  splitlines: (text: string, keepEnds = false): string[] =>
    [...text.matchAll(LINE)].filter(([whole]) => whole).map((line) => line[keepEnds ? 0 : 1]),
  startswith: affixTest("startsWith"),
  strip: (text: string, chars: Chars = null): string =>
    strip(text, chars, { start: true, end: true }),
  swapcase: (text: string): string =>
    text.replace(/\p{Cased}/gu, (c) => (c === c.toLowerCase() ? c.toUpperCase() : c.toLowerCase())),
  title,
  translate: (text: string, table: Translation): string =>
    Array.from(text, (char) => table.get(char) ?? char).join(""),
  upper: (text: string): string => text.toUpperCase(),
  zfill: (text: string, width: number): string =>
    text.replace(/^[+-]?/, (sign) => sign + "0".repeat(Math.max(0, integer(width) - len(text)))),
};

function maketrans(from: string, to: string, removed = ""): Translation {
  const replacements = [...to];
  return new Map([
    ...Array.from(from, (char, index) => [char, replacements[index]] as const),
    ...Array.from(removed, (char) => [char, ""] as const),
  ]);
}

/** Python's `str()`, and its methods with the text first: `str.split(line, ",")`. */
export const str = withMethods(
  "str",
  Object.assign(
    (value: unknown = "", encoding?: string): string =>
      encoding && value instanceof Bytes ? value.decode(encoding) : toText(value),
    { maketrans },
  ),
  methods,
);
