import { nil, Panic, type error } from "../language/panics";
import { allocated } from "../language/slices";
import {
  byteLength,
  bytes,
  compare,
  fromBytes,
  fromRune,
  fromRunes,
  isAscii,
  runes,
} from "../language/text";
import * as unicode from "./unicode";

type RuneTest = (rune: number) => boolean;

/** Builds a string piece by piece. */
export class Builder {
  static goName = "strings.Builder";
  static pointerMethods = ["String"];
  private text = "";

  WriteString(text: string): [number, error] {
    this.text += text;
    return [byteLength(text), nil];
  }

  WriteRune(rune: number): [number, error] {
    return this.WriteString(fromRune(rune));
  }

  WriteByte(byte: number): error {
    return this.WriteString(fromBytes([byte]))[1];
  }

  Len(): number {
    return byteLength(this.text);
  }

  Reset(): void {
    this.text = "";
  }

  String(): string {
    return this.text;
  }
}

/** Text to be read, as `csv.NewReader` takes it. */
export interface Reader {
  readonly text: string;
}

/** Replaces several strings in one pass. */
export interface Replacer {
  Replace(text: string): string;
}

/** A reader of this text. */
export function NewReader(text: string): Reader {
  return { text };
}

/** A replacer from old and new strings in turn. Earlier pairs win. */
export function NewReplacer(...pairs: string[]): Replacer {
  const olds = pairs.filter((_, index) => index % 2 === 0);
  const pattern = new RegExp(
    olds.map((old) => old.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"),
    "gu",
  );
  return {
    Replace: (text) => text.replace(pattern, (old) => pairs[2 * olds.indexOf(old) + 1] ?? ""),
  };
}

/** Cuts at every separator and keeps empty pieces. An empty separator gives the characters. */
export function Split(text: string, separator: string): string[] {
  return separator === "" ? allocated([...text]) : text.split(separator);
}

/** As `Split`, into at most `count` pieces; the last holds the rest. */
export function SplitN(text: string, separator: string, count: number): string[] {
  const pieces = Split(text, separator);
  if (count < 0 || pieces.length <= count) {
    return pieces;
  }
  return count === 0
    ? []
    : [...pieces.slice(0, count - 1), pieces.slice(count - 1).join(separator)];
}

/** As `Split`, but each piece keeps its separator. */
export function SplitAfter(text: string, separator: string): string[] {
  return Split(text, separator).map((piece, index, all) =>
    index < all.length - 1 ? piece + separator : piece,
  );
}

/** The words between runs of white space. */
export function Fields(text: string): string[] {
  return allocated(text.match(/\P{White_Space}+/gu) ?? []);
}

/** The pieces between runs of runes that pass the test. */
export function FieldsFunc(text: string, isSeparator: RuneTest): string[] {
  const fields = [""];
  for (const rune of runes(text)) {
    if (isSeparator(rune)) {
      fields.push("");
    } else {
      fields[fields.length - 1] += fromRune(rune);
    }
  }
  return allocated(fields.filter((field) => field !== ""));
}

/** The text before and after the first separator, and whether there is one. */
export function Cut(text: string, separator: string): [string, string, boolean] {
  const index = text.indexOf(separator);
  return index < 0
    ? [text, "", false]
    : [text.slice(0, index), text.slice(index + separator.length), true];
}

/** The text without the prefix, and whether it had it. */
export function CutPrefix(text: string, prefix: string): [string, boolean] {
  return [TrimPrefix(text, prefix), text.startsWith(prefix)];
}

/** The text without the suffix, and whether it had it. */
export function CutSuffix(text: string, suffix: string): [string, boolean] {
  return [TrimSuffix(text, suffix), text.endsWith(suffix)];
}

/** The pieces with a separator between them. */
export function Join(pieces: readonly string[], separator: string): string {
  return pieces.join(separator);
}

/** Whether `part` is in the text. */
export function Contains(text: string, part: string): boolean {
  return text.includes(part);
}

/** Whether any of the characters is in the text. */
export function ContainsAny(text: string, characters: string): boolean {
  return IndexAny(text, characters) >= 0;
}

/** Whether the rune is in the text. */
export function ContainsRune(text: string, rune: number): boolean {
  return text.includes(fromRune(rune));
}

/** Whether any rune passes the test. */
export function ContainsFunc(text: string, test: RuneTest): boolean {
  return IndexFunc(text, test) >= 0;
}

/** Whether the text starts with the prefix. */
export function HasPrefix(text: string, prefix: string): boolean {
  return text.startsWith(prefix);
}

/** Whether the text ends with the suffix. */
export function HasSuffix(text: string, suffix: string): boolean {
  return text.endsWith(suffix);
}

/** The byte offset of the first `part`, or -1. */
export function Index(text: string, part: string): number {
  return byteOffset(text, text.indexOf(part));
}

/** The byte offset of the last `part`, or -1. */
export function LastIndex(text: string, part: string): number {
  return byteOffset(text, text.lastIndexOf(part));
}

/** The offset of the byte, or -1. */
export function IndexByte(text: string, byte: number): number {
  return bytes(text).indexOf(byte);
}

/** The byte offset of the rune, or -1. */
export function IndexRune(text: string, rune: number): number {
  return Index(text, fromRune(rune));
}

/** The byte offset of the first of any of the characters, or -1. */
export function IndexAny(text: string, characters: string): number {
  return IndexFunc(text, isAmong(characters));
}

/** The byte offset of the first rune that passes the test, or -1. */
export function IndexFunc(text: string, test: RuneTest): number {
  const found = runes(text).find((rune) => test(rune));
  return found === undefined ? -1 : IndexRune(text, found);
}

/** How often `part` occurs, without overlap. */
export function Count(text: string, part: string): number {
  return Split(text, part).length + (part === "" ? 1 : -1);
}

/** Replaces the first `count` occurrences, or all if it is negative. */
export function Replace(text: string, old: string, replacement: string, count: number): string {
  const pieces = old === "" ? ["", ...text, ""] : text.split(old);
  return pieces.reduce(
    (result, piece, index) => result + (count < 0 || index <= count ? replacement : old) + piece,
  );
}

/** Replaces every occurrence. */
export function ReplaceAll(text: string, old: string, replacement: string): string {
  return Replace(text, old, replacement, -1);
}

/** The text, `count` times over. */
export function Repeat(text: string, count: number): string {
  if (count < 0) {
    throw new Panic("strings: negative Repeat count", "strings: negative Repeat count");
  }
  return text.repeat(count);
}

/** Changes each rune. A negative result drops it. */
export function Map(change: (rune: number) => number, text: string): string {
  const changed = runes(text).map((rune) => change(rune));
  return fromRunes(changed.filter((rune) => rune >= 0));
}

/** The text in upper case. */
export function ToUpper(text: string): string {
  return isAscii(text) ? text.toUpperCase() : Map(unicode.ToUpper, text);
}

/** The text in lower case. */
export function ToLower(text: string): string {
  return isAscii(text) ? text.toLowerCase() : Map(unicode.ToLower, text);
}

/** Every letter in title case, which for nearly all is upper case. */
export function ToTitle(text: string): string {
  return ToUpper(text);
}

/** The text with the first letter of each word in upper case. */
export function Title(text: string): string {
  return text.replace(/(?<=^|(?!\w)[\0-\x7f]|\p{White_Space})\p{L}/gu, ToUpper);
}

/** Whether the texts are equal but for case. */
export function EqualFold(left: string, right: string): boolean {
  return ToLower(ToUpper(left)) === ToLower(ToUpper(right));
}

/** -1, 0 or 1, by the order of bytes. */
export function Compare(left: string, right: string): number {
  return compare(left, right);
}

/** Drops white space from both ends. */
export function TrimSpace(text: string): string {
  return TrimFunc(text, unicode.IsSpace);
}

/** Drops any of the characters from both ends. */
export function Trim(text: string, characters: string): string {
  return TrimFunc(text, isAmong(characters));
}

/** Drops any of the characters from the start. */
export function TrimLeft(text: string, characters: string): string {
  return TrimLeftFunc(text, isAmong(characters));
}

/** Drops any of the characters from the end. */
export function TrimRight(text: string, characters: string): string {
  return TrimRightFunc(text, isAmong(characters));
}

/** Drops the runes that pass the test from both ends. */
export function TrimFunc(text: string, test: RuneTest): string {
  return TrimRightFunc(TrimLeftFunc(text, test), test);
}

/** Drops the runes that pass the test from the start. */
export function TrimLeftFunc(text: string, test: RuneTest): string {
  const start = runes(text).findIndex((rune) => !test(rune));
  return start < 0 ? "" : [...text].slice(start).join("");
}

/** Drops the runes that pass the test from the end. */
export function TrimRightFunc(text: string, test: RuneTest): string {
  const last = runes(text).findLastIndex((rune) => !test(rune));
  return [...text].slice(0, last + 1).join("");
}

/** The text without the prefix, if it has it. */
export function TrimPrefix(text: string, prefix: string): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}

/** The text without the suffix, if it has it. */
export function TrimSuffix(text: string, suffix: string): string {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}

function isAmong(characters: string): RuneTest {
  return (rune) => ContainsRune(characters, rune);
}

function byteOffset(text: string, index: number): number {
  return index < 0 ? -1 : byteLength(text.slice(0, index));
}
