import { dict, type Dict } from "../language/dict";
import { IndexError, TypeError } from "../language/errors";
import { len } from "../language/items";
import { iter } from "../language/iteration";
import { PYTHON_NAME, typeName, type Any } from "../language/protocol";
import { repr } from "../language/repr";
import { pair, toTuple } from "../language/tuple";
import { FLAGS, translatePattern } from "./re-syntax";

/** Flags, to be joined with `|`. */
export const { IGNORECASE, MULTILINE, DOTALL, UNICODE, VERBOSE, ASCII } = FLAGS;
/** The flags' short names. */
export const { IGNORECASE: I, MULTILINE: M, DOTALL: S, UNICODE: U, VERBOSE: X, ASCII: A } = FLAGS;

type Group = number | string;
type Replacement = string | ((match: Match) => string);

/** Where a pattern matched, and what its groups took. */
export class Match {
  static readonly [PYTHON_NAME] = "re.Match";

  constructor(private readonly found: RegExpExecArray) {}

  /** The text that was searched. */
  get string(): string {
    return this.found.input;
  }

  /** The text of a group or of the whole match; for several groups, a tuple. */
  group(...groups: Group[]): Any {
    return groups.length > 1
      ? toTuple(groups.map((group) => this.__getitem__(group)))
      : this.__getitem__(groups[0] ?? 0);
  }

  /** The texts of all the groups. */
  groups(fallback: unknown = null): Any[] {
    return toTuple(this.found.slice(1).map((text) => text ?? fallback));
  }

  /** The texts of the named groups. */
  groupdict(): Dict {
    return dict(Object.keys(this.found.groups ?? {}).map((name) => [name, this.group(name)]));
  }

  /** Where a group starts and ends. */
  span(group: Group = 0): [number, number] {
    const { indices, input } = this.found;
    const ends = typeof group === "string" ? indices!.groups?.[group] : indices![group];
    return ends ? pair(len(input.slice(0, ends[0])), len(input.slice(0, ends[1]))) : pair(-1, -1);
  }

  /** Where a group starts. */
  start(group: Group = 0): number {
    return this.span(group)[0];
  }

  /** Where a group ends. */
  end(group: Group = 0): number {
    return this.span(group)[1];
  }

  /** A template with `\1` and `\g<name>` filled in. */
  expand(template: string): string {
    return template.replace(/\\(?:g<(\w+)>|(\d\d?)|([nrt\\]))/g, (_, name, number, letter) => {
      const group: string = name ?? number;
      return letter
        ? JSON.parse(`"\\${letter}"`)
        : (this.group(/^\d/.test(group) ? +group : group) ?? "");
    });
  }

  __getitem__(group: Group): string | null {
    const { found } = this;
    if (typeof group === "string" ? !(group in (found.groups ?? {})) : group >= found.length) {
      throw new IndexError("no such group");
    }
    return (typeof group === "string" ? found.groups![group] : found[group]) ?? null;
  }

  __repr__(): string {
    return `<re.Match object; span=${repr(this.span())}, match=${repr(this.group())}>`;
  }
}

/** A compiled regular expression, in Python's syntax. */
export class Pattern {
  static readonly [PYTHON_NAME] = "re.Pattern";
  private readonly anywhere: RegExp;
  private readonly atStart: RegExp;
  private readonly whole: RegExp;

  constructor(
    readonly pattern: string,
    flags: number,
  ) {
    const { source, flags: letters } = translatePattern(pattern, flags);
    this.anywhere = new RegExp(source, `${letters}dg`);
    this.atStart = new RegExp(`^(?:${source})`, `${letters}d`);
    this.whole = new RegExp(`^(?:${source})$`, `${letters}d`);
  }

  /** The first match anywhere in the text, or `None`. */
  search(text: string): Any {
    return first(this.anywhere, text);
  }

  /** The match at the start of the text, or `None`. */
  match(text: string): Any {
    return first(this.atStart, text);
  }

  /** The match of the whole text, or `None`. */
  fullmatch(text: string): Any {
    return first(this.whole, text);
  }

  /** Every match. */
  finditer(text: string): IterableIterator<Match> {
    return iter(this.all(text).map((found) => new Match(found)));
  }

  /** The text of every match; of its group, if it has one; or a tuple of its groups. */
  findall(text: string): Any[] {
    return this.all(text).map((found) =>
      found.length > 2 ? new Match(found).groups("") : (found.at(-1) ?? ""),
    );
  }

  /** The parts between the matches, and the texts of any groups. */
  split(text: string, maxsplit = 0): Any[] {
    return this.cut(text, maxsplit, (match) => match.groups());
  }

  /** The text with each match, or the first `count`, replaced by a template or a function's result. */
  sub(replacement: Replacement, text: string, count = 0): string {
    const replace = (match: Match): string[] => [
      typeof replacement === "string" ? match.expand(replacement) : replacement(match),
    ];
    return this.cut(text, count, replace).join("");
  }

  __repr__(): string {
    return `re.compile(${repr(this.pattern)})`;
  }

  private all(text: string): RegExpExecArray[] {
    this.anywhere.lastIndex = 0;
    return [...checked(text).matchAll(this.anywhere)];
  }

  private cut(text: string, most: number, between: (match: Match) => Any[]): Any[] {
    let done = 0;
    const parts = this.all(text)
      .slice(0, most || undefined)
      .flatMap((found) => {
        const before = text.slice(done, found.index);
        done = found.index + found[0].length;
        return [before, ...between(new Match(found))];
      });
    return [...parts, text.slice(done)];
  }
}

function checked(text: string): string {
  if (typeof text !== "string") {
    throw new TypeError(`expected string or bytes-like object, got '${typeName(text)}'`);
  }
  return text;
}

function first(expression: RegExp, text: string): Match | null {
  expression.lastIndex = 0;
  const found = expression.exec(checked(text));
  return found && new Match(found);
}

type Source = string | Pattern;
const compiled = new Map<string, Pattern>();

/** Compiles a regular expression that is written in Python's syntax. */
export function compile(pattern: Source, flags = 0): Pattern {
  if (pattern instanceof Pattern) {
    return pattern;
  }
  const key = `${flags} ${pattern}`;
  if (!compiled.has(key)) {
    compiled.set(key, new Pattern(pattern, flags));
  }
  return compiled.get(key)!;
}

/** The first match anywhere in the text, or `None`. */
export function search(pattern: Source, text: string, flags = 0): Any {
  return compile(pattern, flags).search(text);
}

/** The match at the start of the text, or `None`. */
export function match(pattern: Source, text: string, flags = 0): Any {
  return compile(pattern, flags).match(text);
}

/** The match of the whole text, or `None`. */
export function fullmatch(pattern: Source, text: string, flags = 0): Any {
  return compile(pattern, flags).fullmatch(text);
}

/** Every match. */
export function finditer(pattern: Source, text: string, flags = 0): IterableIterator<Match> {
  return compile(pattern, flags).finditer(text);
}

/** The text of every match, or of its groups. */
export function findall(pattern: Source, text: string, flags = 0): Any[] {
  return compile(pattern, flags).findall(text);
}

/** The parts between the matches. */
export function split(pattern: Source, text: string, maxsplit = 0, flags = 0): Any[] {
  return compile(pattern, flags).split(text, maxsplit);
}

/** The text with the matches replaced. */
export function sub(pattern: Source, by: Replacement, text: string, count = 0, flags = 0): string {
  return compile(pattern, flags).sub(by, text, count);
}

/** A pattern that matches exactly this text. */
export function escape(text: string): string {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}
