import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from "./exceptions";
import { CASE_INSENSITIVE, DOTALL, MULTILINE, translateRegex } from "./regex";

const MOST_CACHED = 500;
const cache = new Map<string, Pattern>();

/** A regular expression in Java's syntax. */
export class Pattern {
  static readonly CASE_INSENSITIVE: number = CASE_INSENSITIVE;
  static readonly MULTILINE: number = MULTILINE;
  static readonly DOTALL: number = DOTALL;
  readonly #anywhere: RegExp;
  #whole?: RegExp;

  private constructor(
    private readonly source: string,
    private readonly flags: number,
  ) {
    this.#anywhere = translateRegex(source, flags);
  }

  static compile(source: string, flags = 0): Pattern {
    const key = flags === 0 ? source : `\0${flags}${source}`;
    if (!cache.has(key)) {
      if (cache.size >= MOST_CACHED) {
        cache.clear();
      }
      cache.set(key, new Pattern(source, flags));
    }
    return cache.get(key)!;
  }

  /** Whether the whole text matches. */
  static matches(source: string, text: string): boolean {
    return Pattern.compile(source).matcher(text).matches();
  }

  /** An expression that matches exactly this text. */
  static quote(text: string): string {
    return `\\Q${text}\\E`;
  }

  pattern(): string {
    return this.source;
  }

  toString(): string {
    return this.source;
  }

  matcher(text: string): Matcher {
    this.#whole ??= translateRegex(
      this.source,
      this.flags,
      (source) => `(?<![\\s\\S])(?:${source})(?![\\s\\S])`,
    );
    return new Matcher(text, this.#anywhere, this.#whole);
  }

  /** At most `limit` parts, if that is positive. With the default of 0, empty parts at the end go. */
  split(text: string, limit = 0): string[] {
    const parts: string[] = [];
    let start = 0;
    for (const { index, 0: separator } of text.matchAll(this.#anywhere)) {
      if (parts.length === limit - 1) {
        break;
      }
      if (index > 0 || separator !== "") {
        parts.push(text.slice(start, index));
        start = index + separator.length;
      }
    }
    if (parts.length === 0) {
      return [text];
    }
    parts.push(text.slice(start));
    while (limit === 0 && parts.at(-1) === "") {
      parts.pop();
    }
    return parts;
  }
}

/** Looks for a pattern in one text, and remembers the last match. */
export class Matcher {
  #match: RegExpExecArray | null = null;
  #next = 0;

  constructor(
    private readonly text: string,
    private readonly anywhere: RegExp,
    private readonly whole: RegExp,
  ) {}

  matches(): boolean {
    return this.#search(this.whole, 0);
  }

  lookingAt(): boolean {
    return this.#search(this.anywhere, 0) && this.start() === 0;
  }

  find(): boolean {
    return this.#search(this.anywhere, this.#next);
  }

  group(group: number | string = 0): string {
    const match = this.#matched();
    if (typeof group === "string" ? !(group in (match.groups ?? {})) : group >= match.length) {
      throw new IndexOutOfBoundsException(`No group ${group}`);
    }
    return ((typeof group === "string" ? match.groups![group] : match[group]) ?? null)!;
  }

  groupCount(): number {
    return new RegExp(`${this.anywhere.source}|`, this.anywhere.flags).exec("")!.length - 1;
  }

  start(): number {
    return this.#matched().index;
  }

  end(): number {
    return this.start() + this.group().length;
  }

  replaceAll(replacement: string): string {
    return this.#replace(replacement, Infinity);
  }

  replaceFirst(replacement: string): string {
    return this.#replace(replacement, 1);
  }

  #replace(replacement: string, most: number): string {
    let result = "";
    let copied = 0;
    this.#next = 0;
    for (let count = 0; count < most && this.find(); count++) {
      result += this.text.slice(copied, this.start()) + this.#expand(replacement);
      copied = this.end();
    }
    return result + this.text.slice(copied);
  }

  #expand(replacement: string): string {
    return replacement.replace(
      /\\(.)|\$(?:(\d)|\{(\w+)\})?/gs,
      (_, escaped?: string, index?: string, name?: string) => {
        if ((escaped ?? index ?? name) === undefined) {
          throw new IllegalArgumentException("Illegal group reference");
        }
        return escaped ?? this.group(name ?? Number(index)) ?? "";
      },
    );
  }

  #search(expression: RegExp, from: number): boolean {
    expression.lastIndex = from;
    this.#match = expression.exec(this.text);
    const end = expression.lastIndex;
    // The expression is shared, and `matchAll` starts from where it was left.
    expression.lastIndex = 0;
    const emptyStep = (this.text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    this.#next = this.#match ? end + (this.#match[0] === "" ? emptyStep : 0) : this.text.length + 1;
    return this.#match !== null;
  }

  #matched(): RegExpExecArray {
    if (!this.#match) {
      throw new IllegalStateException("No match found");
    }
    return this.#match;
  }
}
