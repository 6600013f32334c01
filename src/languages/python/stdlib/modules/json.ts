import { Bytes } from "../language/bytes";
import { dict, Dict } from "../language/dict";
import { TypeError, ValueError } from "../language/errors";
import { float, int, isNumeric } from "../language/numbers";
import { sorted } from "../language/ordering";
import { isRecord, PYTHON_NAME, typeName, type Any, type Callable } from "../language/protocol";
import { repr } from "../language/repr";

/** Text that is not JSON. */
export class JSONDecodeError extends ValueError {
  static readonly [PYTHON_NAME] = "json.decoder.JSONDecodeError";
}

/** How `dumps` lays JSON out. */
export interface DumpOptions {
  indent?: number | string | null;
  sort_keys?: boolean;
  ensure_ascii?: boolean;
  separators?: string[];
  /** Gives a stand-in for a value that JSON lacks. */
  default?: Callable;
}

const WORDS = new Map<string, unknown>([
  ["null", null],
  ["true", true],
  ["false", false],
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
]);

/** A value as JSON text. */
export function dumps(root: unknown, options: DumpOptions = {}): string {
  const { indent = null, ensure_ascii = true } = options;
  const unit = typeof indent === "number" ? " ".repeat(indent) : indent;
  const [comma, colon] = options.separators ?? [unit === null ? ", " : ",", ": "];

  const block = (brackets: string, parts: string[], depth: number): string => {
    const line = (level: number): string => (unit === null ? "" : `\n${unit.repeat(level)}`);
    const body = parts.map((part) => line(depth + 1) + part).join(comma);
    return brackets[0] + body + (parts.length > 0 ? line(depth) : "") + brackets[1];
  };
  const show = (value: unknown, depth: number): string => {
    if (typeof value === "string") {
      return ensure_ascii ? escapeNonAscii(JSON.stringify(value)) : JSON.stringify(value);
    }
    if (Array.isArray(value)) {
      return block(
        "[]",
        value.map((item) => show(item, depth + 1)),
        depth,
      );
    }
    if (value instanceof Dict || isRecord(value)) {
      const entries = dict(value);
      const member = (key: unknown): string =>
        show(typeof key === "string" ? key : scalar(key), 0) +
        colon +
        show(entries.get(key), depth + 1);
      return block("{}", (options.sort_keys ? sorted(entries) : [...entries]).map(member), depth);
    }
    const lacking = value !== null && !isNumeric(value);
    return lacking && options.default ? show(options.default(value), depth) : scalar(value);
  };
  return show(root, 0);
}

function scalar(value: unknown = null): string {
  if (value !== null && !isNumeric(value)) {
    throw new TypeError(`Object of type ${typeName(value)} is not JSON serializable`);
  }
  return [...WORDS].find(([, meaning]) => Object.is(meaning, value))?.[0] ?? repr(value);
}

function escapeNonAscii(text: string): string {
  return text.replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The value of JSON text. `JSON.parse` would lose the order of keys, and `5.0`. */
export function loads(source: string | Bytes): Any {
  if (typeof source !== "string" && !(source instanceof Bytes)) {
    throw new TypeError(`the JSON object must be str, bytes or bytearray, not ${typeName(source)}`);
  }
  const reader = new Reader(source instanceof Bytes ? source.decode() : source);
  const value = reader.value();
  reader.expect(/$/y, "Extra data");
  return value;
}

/** The value of a JSON file. */
export function load(file: { read(): string }): Any {
  return loads(file.read());
}

const SPACE = /[ \t\r\n]*/y;
const STRING = /"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|null|true|false|NaN|-?Infinity/y;

class Reader {
  private position = 0;

  constructor(private readonly text: string) {}

  value(): unknown {
    if (this.take(/\[/y)) {
      return this.members(/\]/y, () => this.value());
    }
    if (this.take(/\{/y)) {
      return dict(this.members(/\}/y, () => this.entry()));
    }
    if (this.text[this.position] === '"') {
      return JSON.parse(this.expect(STRING, "Unterminated string starting at"));
    }
    const word = this.expect(SCALAR, "Expecting value");
    return WORDS.has(word) ? WORDS.get(word) : /[.e]/i.test(word) ? float(word) : int(word);
  }

  expect(token: RegExp, complaint: string): string {
    const found = this.take(token);
    if (found === undefined) {
      const lines = this.text.slice(0, this.position).split("\n");
      const place = `line ${lines.length} column ${lines.at(-1)!.length + 1} (char ${this.position})`;
      throw new JSONDecodeError(`${complaint}: ${place}`);
    }
    return found;
  }

  private entry(): [string, unknown] {
    const key = JSON.parse(
      this.expect(STRING, "Expecting property name enclosed in double quotes"),
    );
    this.expect(/:/y, "Expecting ':' delimiter");
    return [key, this.value()];
  }

  private members<T>(end: RegExp, member: () => T): T[] {
    const members: T[] = [];
    while (!this.take(end)) {
      if (members.length > 0) {
        this.expect(/,/y, "Expecting ',' delimiter");
      }
      members.push(member());
    }
    return members;
  }

  private take(token: RegExp): string | undefined {
    this.match(SPACE);
    return this.match(token);
  }

  private match(token: RegExp): string | undefined {
    token.lastIndex = this.position;
    const found = token.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }
}
