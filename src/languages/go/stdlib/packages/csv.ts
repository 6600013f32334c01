import { nil, TextError, type error } from "../language/panics";
import { fromRune, rune } from "../language/text";
import { EOF } from "./io";
import type * as strings from "./strings";

/** Reads comma-separated records. */
export class Reader {
  static goName = "*csv.Reader";
  /** The separator, as a rune. */
  Comma = rune(",");
  /** How many fields each record has: 0 for as many as the first, negative for any number. */
  FieldsPerRecord = 0;
  /** Whether white space before a field is dropped. */
  TrimLeadingSpace = false;
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text.replaceAll("\r\n", "\n");
  }

  /** The next record, or `io.EOF`. */
  Read(): [string[], error] {
    this.#take(/\n*/y);
    if (this.#position >= this.#text.length) {
      return [[], EOF];
    }
    const [line] = this.#place();
    const [record, err] = this.#readFields();
    this.FieldsPerRecord ||= record.length;
    const isMiscounted = !err && this.FieldsPerRecord > 0 && record.length !== this.FieldsPerRecord;
    return [
      record,
      isMiscounted ? new TextError(`record on line ${line}: wrong number of fields`) : err,
    ];
  }

  /** All the remaining records. */
  ReadAll(): [string[][], error] {
    const records: string[][] = [];
    for (;;) {
      const [record, err] = this.Read();
      if (err) {
        return err === EOF ? [records, nil] : [[], err];
      }
      records.push(record);
    }
  }

  #readFields(): [string[], error] {
    const comma = `\\u{${this.Comma.toString(16)}}`;
    const bare = new RegExp(`[^"\\n${comma}]*`, "uy");
    const end = new RegExp(`${comma}|\\n|$`, "uy");
    const record: string[] = [];
    for (;;) {
      this.#take(this.TrimLeadingSpace ? /[^\S\n]*/y : /(?:)/y);
      const quoted = this.#take(/"(?:[^"]|"")*"?/y);
      const field = quoted?.slice(1, -1).replaceAll('""', '"') ?? this.#take(bare)!;
      const isClosed = quoted === undefined || quoted.split('"').length % 2 === 1;
      const separator = isClosed ? this.#take(end) : undefined;
      if (separator === undefined) {
        return [record, this.#misquoted(quoted !== undefined, isClosed)];
      }
      record.push(field);
      if (separator !== fromRune(this.Comma)) {
        return [record, nil];
      }
    }
  }

  #misquoted(isQuoted: boolean, isClosed: boolean): error {
    const [line, column] = this.#place();
    this.#take(/[^\n]*/y);
    const fault = isQuoted
      ? 'extraneous or missing " in quoted-field'
      : 'bare " in non-quoted-field';
    const place = `line ${line}, column ${isQuoted && isClosed ? column - 1 : column}`;
    return new TextError(`parse error on ${place}: ${fault}`);
  }

  #place(): [line: number, column: number] {
    const lines = this.#text.slice(0, this.#position).split("\n");
    return [lines.length, lines.at(-1)!.length + 1];
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.#text)?.[0];
    this.#position += found?.length ?? 0;
    return found;
  }
}

/** A reader of the records in `strings.NewReader(text)`. */
export function NewReader(source: strings.Reader): Reader {
  return new Reader(source.text);
}
