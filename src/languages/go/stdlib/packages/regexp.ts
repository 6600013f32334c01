import { quoted } from "../language/format-scalar";
import { nil, Panic, TextError, type error } from "../language/panics";
import { allocated } from "../language/slices";
import { byteLength } from "../language/text";
import { PatternError, translatePattern } from "./regexp-syntax";

/** A compiled regular expression, in Go's syntax. */
export class Regexp {
  static goName = "*regexp.Regexp";
  readonly #expression: RegExp;

  constructor(private readonly pattern: string) {
    this.#expression = translatePattern(pattern);
  }

  /** Whether it matches anywhere in the text. */
  MatchString(text: string): boolean {
    return text.search(this.#expression) >= 0;
  }

  /** The first match, or "". */
  FindString(text: string): string {
    return this.FindAllString(text, 1)[0] ?? "";
  }

  /** The byte offsets of the first match's start and end, or an empty slice. */
  FindStringIndex(text: string): number[] {
    return this.#matches(text, 1).flatMap(({ index, 0: found }) =>
      [index, index + found.length].map((end) => byteLength(text.slice(0, end))),
    );
  }

  /** The first match and its groups, or an empty slice. */
  FindStringSubmatch(text: string): string[] {
    return this.FindAllStringSubmatch(text, 1)[0] ?? [];
  }

  /** The first `count` matches, or all if it is negative. */
  FindAllString(text: string, count: number): string[] {
    return this.#matches(text, count).map(([found]) => found);
  }

  /** As `FindAllString`, with each match's groups. */
  FindAllStringSubmatch(text: string, count: number): string[][] {
    return this.#matches(text, count).map((match) => Array.from(match, (group) => group ?? ""));
  }

  /** Replaces each match. `$1` and `${name}` stand for groups. */
  ReplaceAllString(text: string, template: string): string {
    return this.#replace(text, (match) =>
      template.replace(/\$(?:\$|\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
        const name = braced ?? bare;
        if (name === undefined) {
          return "$";
        }
        return (/^\d+$/.test(name) ? match[Number(name)] : match.groups?.[name]) ?? "";
      }),
    );
  }

  /** Replaces each match with exactly this text. */
  ReplaceAllLiteralString(text: string, replacement: string): string {
    return this.#replace(text, () => replacement);
  }

  /** Replaces each match with what the function makes of it. */
  ReplaceAllStringFunc(text: string, replace: (found: string) => string): string {
    return this.#replace(text, ([found]) => replace(found));
  }

  /** The pieces between matches: at most `count`, or all if it is negative. */
  Split(text: string, count: number): string[] {
    if (count === 0 || text === "") {
      return count === 0 ? [] : allocated(this.pattern === "" ? [] : [""]);
    }
    const pieces: string[] = [];
    let [start, end] = [0, 0];
    for (const { index, 0: found } of this.#matches(text, count)) {
      if (pieces.length === count - 1) {
        break;
      }
      end = index;
      if (index + found.length > 0) {
        pieces.push(text.slice(start, end));
      }
      start = index + found.length;
    }
    return end === text.length ? pieces : [...pieces, text.slice(start)];
  }

  /** The pattern. */
  String(): string {
    return this.pattern;
  }

  #matches(text: string, count: number): RegExpExecArray[] {
    const matches: RegExpExecArray[] = [];
    let end = -1;
    for (const match of text.matchAll(this.#expression)) {
      if (matches.length === count) {
        break;
      }
      // Go ignores an empty match that touches the match before it.
      if (match[0] !== "" || match.index !== end) {
        matches.push(match);
      }
      end = match.index + match[0].length;
    }
    return matches;
  }

  #replace(text: string, replacement: (match: RegExpExecArray) => string): string {
    let [result, start] = ["", 0];
    for (const match of this.#matches(text, -1)) {
      result += text.slice(start, match.index) + replacement(match);
      start = match.index + match[0].length;
    }
    return result + text.slice(start);
  }
}

/** Compiles a pattern, or says what is wrong with it. */
export function Compile(pattern: string): [Regexp, error] {
  try {
    return [new Regexp(pattern), nil];
  } catch (fault) {
    if (fault instanceof PatternError) {
      return [nil, new TextError(`error parsing regexp: ${fault.message}`)];
    }
    throw fault;
  }
}

/** Compiles a pattern, and panics if it is wrong. */
export function MustCompile(pattern: string): Regexp {
  const [expression, err] = Compile(pattern);
  if (err) {
    const text = `regexp: Compile(${quoted(pattern)}): ${err.Error()}`;
    throw new Panic(text, text, "Go's patterns have no lookaround and no backreferences.");
  }
  return expression;
}

/** Whether the pattern matches anywhere in the text. */
export function MatchString(pattern: string, text: string): [boolean, error] {
  const [expression, err] = Compile(pattern);
  return [!err && expression.MatchString(text), err];
}

/** A pattern that matches exactly this text. */
export function QuoteMeta(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$]/g, "\\$&");
}
