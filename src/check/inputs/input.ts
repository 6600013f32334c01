import { splitLines } from "../../model/files";
import type { Cell, Entry, Row, SourceSurvey } from "../../model/observation";
import { Layout } from "./layout";

/** Trials are made from the start of a longer file. */
const MOST_LINES = 60;

/** Some data that the solution is given: a file, or elements that are written out in it. */
export interface Input {
  name: string;
  /** Absent for a file. */
  source?: SourceSurvey;
  /** The lines of a file that stay at its top. */
  header: string[];
  entries: Entry[];
  /** Whether `entries` are all of it. */
  isWhole: boolean;
  layout?: Layout;
}

/** Other data for each input, in order. Where there is none, the input stays as it was given. */
export type Contents = (Entry[] | undefined)[];

export interface Trial {
  origin: "given" | "derived" | "written";
  contents?: Contents;
  /** Whole files, as an author wrote them. */
  files?: Record<string, string>;
  args?: string[];
  setting?: { from: string; to: string };
  message?: string;
  /** Where an author wrote it. */
  line?: number;
}

export function inputsOf(sources: SourceSurvey[], files: Record<string, string>): Input[] {
  const fromFiles = Object.entries(files).map(([name, text]) => fileInput(name, text));
  const literal = sources.filter(
    (source) => !source.isFromFile && isData(source, Object.keys(files)),
  );
  // Two sources of the same elements are one input that is read twice.
  const distinct = new Map(literal.map((source) => [JSON.stringify(source.shown), source]));
  const written = [...distinct.values()].map(sourceInput);
  return [...written.filter((input) => !fromFiles.some(isCopyOf(input))), ...fromFiles];
}

export function rowsOf(entries: Entry[]): Row[] {
  return entries.filter((entry) => "like" in entry);
}

export function fieldsOf({ layout }: Input, { cells }: Row): Cell[] {
  return layout ? layout.split(cells) : cells;
}

export function withFields({ layout }: Input, { like }: Row, fields: Cell[]): Row {
  return { like, cells: layout ? layout.join(fields) : fields };
}

/** The values of each field, as they were given. */
export function columnsOf(input: Input): Cell[][] {
  const rows = rowsOf(input.entries).map((row) => fieldsOf(input, row));
  return Array.from({ length: input.layout?.width ?? 0 }, (_, at) => rows.map((row) => row[at]));
}

export function fileText({ header }: Input, entries: Entry[]): string {
  const lines = [...header, ...rowsOf(entries).map(({ cells }) => cells[0])];
  return lines.map((line) => `${line}\n`).join("");
}

export function sizeOf({ contents = [] }: Trial, inputs: Input[]): number {
  return inputs.reduce((sum, input, index) => sum + (contents[index] ?? input.entries).length, 0);
}

/** Paths to read, and a lone element that only sets a step going, are part of the program. */
function isData({ entries, isSealed }: SourceSurvey, paths: string[]): boolean {
  const cells = rowsOf(entries).flatMap((row) => row.cells);
  const isPath = (cell: Cell): boolean =>
    typeof cell === "string" &&
    paths.some((path) => cell.includes("*") || cell.endsWith(path.split("/").at(-1)!));
  return isSealed || cells.some((cell) => cell !== null && !isPath(cell));
}

function sourceInput(source: SourceSurvey): Input {
  const rows = rowsOf(source.entries);
  const layout = Layout.of(rows.map(({ cells }) => cells));
  const isWhole = rows.length === source.count;
  return { name: source.name, source, header: [], entries: source.entries, isWhole, layout };
}

function fileInput(name: string, text: string): Input {
  const all = splitLines(text);
  const lines = all.slice(0, MOST_LINES);
  const header = hasHeader(name, lines) ? lines.splice(0, 1) : [];
  const entries = lines.map((line, like) => ({ like, cells: [line] }));
  const layout = Layout.of(entries.map(({ cells }) => cells));
  return { name, header, entries, isWhole: all.length <= MOST_LINES, layout };
}

/** In a table with no numbers a header looks like any row, so its first line is left alone. */
function hasHeader(name: string, [first, ...rest]: string[]): boolean {
  const layout = Layout.of(rest.map((line) => [line]));
  if (!layout) return false;
  const numbersIn = (line: string): number =>
    layout.split([line]).filter((field) => typeof field === "number").length;
  const hasDigits = (line: string): boolean => /\d/.test(line);
  if (numbersIn(rest[0]) > 0) return numbersIn(first) < numbersIn(rest[0]);
  return /\.[ct]sv$/i.test(name) && !(hasDigits(first) && rest.every(hasDigits));
}

function isCopyOf({ entries }: Input): (file: Input) => boolean {
  const last = JSON.stringify(rowsOf(entries).at(-1)?.cells);
  return (file) => rowsOf(file.entries).some(({ cells }) => JSON.stringify(cells) === last);
}
