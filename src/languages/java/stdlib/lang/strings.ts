import { StringIndexOutOfBoundsException } from "./exceptions";
import { format } from "./format";
import { compare } from "./objects";
import { Pattern } from "./pattern";
import { javaText } from "./text";

/** The methods of Java's `String` that JavaScript lacks, or has with another meaning. */
export const Strings = {
  /** Fills in `%s`, `%d`, `%.2f` and their kin. */
  format,

  /** Splits at a regular expression. Without a limit, empty parts at the end are dropped. */
  split: (text: string, regex: string, limit = 0): string[] =>
    Pattern.compile(regex).split(text, limit),

  /** Whether the whole text matches a regular expression. */
  matches: (text: string, regex: string): boolean => Pattern.matches(regex, text),

  /** Replaces every occurrence of plain text. */
  replace: (text: string, target: string, replacement: string): string =>
    text.replaceAll(target, () => replacement),

  /** Replaces every match of a regular expression. `$1` stands for a group. */
  replaceAll: (text: string, regex: string, replacement: string): string =>
    Pattern.compile(regex).matcher(text).replaceAll(replacement),

  /** Replaces the first match of a regular expression. */
  replaceFirst: (text: string, regex: string, replacement: string): string =>
    Pattern.compile(regex).matcher(text).replaceFirst(replacement),

  /** A part of the text. Throws if it reaches past either end. */
  substring(text: string, begin: number, end: number = text.length): string {
    if (begin < 0 || begin > end || end > text.length) {
      throw new StringIndexOutOfBoundsException(
        `begin ${begin}, end ${end}, length ${text.length}`,
      );
    }
    return text.slice(begin, end);
  },

  /** One UTF-16 unit. Throws if there is none at the index. */
  charAt(text: string, index: number): string {
    if (index < 0 || index >= text.length) {
      throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
    }
    return text[index];
  },

  /** Drops spaces and control characters from both ends. */
  trim: (text: string): string => text.replace(/^[^!-\uffff]+|[^!-\uffff]+$/g, ""),

  join: (separator: string, parts: Iterable<unknown>): string =>
    Array.from(parts, javaText).join(separator),

  equalsIgnoreCase: (left: string, right: string): boolean =>
    left.toLowerCase() === right?.toLowerCase(),

  compareToIgnoreCase: (left: string, right: string): number =>
    compare(left.toLowerCase(), right.toLowerCase()),

  /** The text's bytes in UTF-8, signed as in Java. */
  getBytes: (text: string): number[] => [...new Int8Array(new TextEncoder().encode(text))],

  /** The text that these bytes hold in UTF-8. */
  fromBytes: (bytes: number[]): string => new TextDecoder().decode(new Int8Array(bytes)),
};

/** Builds text piece by piece. */
export class StringBuilder {
  constructor(private text = "") {}

  append(value: unknown): this {
    this.text += javaText(value);
    return this;
  }

  insert(index: number, value: unknown): this {
    return this.replace(index, index, javaText(value));
  }

  replace(start: number, end: number, replacement: string): this {
    this.text = Strings.substring(this.text, 0, start) + replacement + this.text.slice(end);
    return this;
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, "");
  }

  deleteCharAt(index: number): this {
    return this.delete(index, index + this.charAt(index).length);
  }

  setCharAt(index: number, character: string): void {
    this.deleteCharAt(index).insert(index, character);
  }

  setLength(length: number): void {
    this.text = Strings.substring(this.text.padEnd(length, "\0"), 0, length);
  }

  reverse(): this {
    this.text = Array.from(this.text).reverse().join("");
    return this;
  }

  charAt(index: number): string {
    return Strings.charAt(this.text, index);
  }

  length(): number {
    return this.text.length;
  }

  toString(): string {
    return this.text;
  }
}

/** Builds text from parts with a separator between them. */
export class StringJoiner {
  private readonly parts: string[] = [];

  constructor(
    private readonly separator: string,
    private readonly prefix = "",
    private readonly suffix = "",
  ) {}

  add(part: string): this {
    this.parts.push(part);
    return this;
  }

  toString(): string {
    return this.prefix + Strings.join(this.separator, this.parts) + this.suffix;
  }
}
