import { dict, type Dict } from "../language/dict";
import { iterate } from "../language/items";
import { iter } from "../language/iteration";
import { float, isNumeric } from "../language/numbers";
import { toText } from "../language/repr";
import { Unsupported } from "../language/unsupported";

/** Which fields stand in quotes: those that need it, all, all but numbers, or none. */
export const [QUOTE_MINIMAL, QUOTE_ALL, QUOTE_NONNUMERIC, QUOTE_NONE] = [0, 1, 2, 3];

/** How a file marks its fields. */
export interface Dialect {
  delimiter?: string;
  quotechar?: string;
  skipinitialspace?: boolean;
  lineterminator?: string;
  quoting?: number;
}

/** The rows of CSV lines, each a list of strings. A quoted field may span lines. */
export function reader(lines: Iterable<string>, dialect: Dialect = {}): IterableIterator<string[]> {
  return iter(rows(lines, dialect));
}

function* rows(lines: Iterable<string>, dialect: Dialect): Generator<string[]> {
  const { delimiter = ",", skipinitialspace, quoting } = dialect;
  const quotechar = quoting === QUOTE_NONE ? undefined : (dialect.quotechar ?? '"');
  // The type of a row stays that of the usual case, in which all is text.
  const parsed = (): string =>
    (quoting === QUOTE_NONNUMERIC && state === "plain" ? float(field) : field) as string;
  let row: string[] = [];
  let field = "";
  let state: "start" | "plain" | "quoted" | "afterQuote" = "start";
  for (const line of iterate(lines)) {
    for (const char of line) {
      if (state === "quoted") {
        [state, field] = char === quotechar ? ["afterQuote", field] : ["quoted", field + char];
      } else if (char === quotechar && state !== "plain") {
        field += state === "afterQuote" ? char : "";
        state = "quoted";
      } else if (char === delimiter) {
        row.push(parsed());
        [state, field] = ["start", ""];
      } else if (!/[\r\n]/.test(char) && !(char === " " && state === "start" && skipinitialspace)) {
        [state, field] = ["plain", field + char];
      }
    }
    if (state !== "quoted") {
      yield state === "start" && row.length === 0 ? [] : [...row, parsed()];
      [row, state, field] = [[], "start", ""];
    }
  }
  if (state === "quoted") {
    yield [...row, field];
  }
}

/** The rows of CSV lines, each a dict. The first line names the fields, unless `fieldnames` do. */
export function* DictReader(
  lines: Iterable<string>,
  fieldnames: Iterable<string> | null = null,
  dialect: Dialect = {},
): Generator<Dict> {
  const all = reader(lines, dialect);
  const names: string[] = [...(fieldnames ?? all.next().value ?? [])];
  for (const row of all) {
    if (row.length > 0) {
      const surplus = row.length > names.length ? [[null, row.slice(names.length)]] : [];
      yield dict(
        names.map((name, index) => [name, row[index] ?? null]),
        surplus,
      );
    }
  }
}

/** Writes rows to a file. */
export interface Writer {
  writerow(row: Iterable<unknown>): void;
  writerows(rows: Iterable<Iterable<unknown>>): void;
}

/** A writer of CSV rows, which quotes the fields that need it. */
export function writer(file: { write(text: string): unknown }, dialect: Dialect = {}): Writer {
  const { delimiter = ",", quotechar = '"', lineterminator = "\r\n", quoting } = dialect;
  const show = (value: unknown): string => {
    const text = toText(value ?? "");
    const needsQuotes = [delimiter, quotechar, "\n", "\r"].some((char) => text.includes(char));
    if (needsQuotes && quoting === QUOTE_NONE) {
      throw new Unsupported("Escaping a field in place of quoting it", "Use csv.QUOTE_MINIMAL.");
    }
    const wantsQuotes =
      quoting === QUOTE_ALL || (quoting === QUOTE_NONNUMERIC && !isNumeric(value));
    return needsQuotes || wantsQuotes
      ? quotechar + text.replaceAll(quotechar, quotechar.repeat(2)) + quotechar
      : text;
  };
  const writerow: Writer["writerow"] = (row) =>
    file.write(Array.from(row, show).join(delimiter) + lineterminator);
  return { writerow, writerows: (all) => [...all].forEach(writerow) };
}
