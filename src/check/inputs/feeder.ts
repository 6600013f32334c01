import type { Cell, Entry, Row, SourceSurvey, TrialRun } from "../../model/observation";
import { fieldsOf, fileText, rowsOf, type Input, type Trial } from "./input";

/** A program may hold a time in seconds, and stamp its element with milliseconds. */
const SCALES = [1, 1000];

/** Turns a row of the solution's input into the same row as another program holds it. */
type Translate = (row: Row) => Row;

/** Gives one program the inputs of trials. It finds its sources by their contents alone. */
export class Feeder {
  /** For each input, the sources that hold it, by their steps. */
  readonly #sources: Map<number, Translate>[];

  /** With `mayHoldMore`, a source is found even if it has further elements. */
  constructor(
    private readonly inputs: Input[],
    sources: SourceSurvey[],
    mayHoldMore = false,
  ) {
    this.#sources = inputs.map((input) => {
      const found = sources.flatMap((source): [number, Translate][] => {
        const fits = input.source?.count === source.count || (input.source && mayHoldMore);
        const translate = fits && (byRows(input, source) ?? byColumns(input, source));
        return translate ? [[source.step, translate]] : [];
      });
      return new Map(found);
    });
  }

  /** The inputs that are written out in the solution, and not in this program. */
  get missing(): Input[] {
    return this.inputs.filter((input, index) => input.source && this.#sources[index].size === 0);
  }

  get steps(): number[] {
    return this.#sources.flatMap((sources) => [...sources.keys()]);
  }

  runOf({ contents = [], files: written, args }: Trial, seed: number): TrialRun {
    const sources: Record<number, Entry[]> = {};
    const files = { ...written };
    for (const [index, entries] of contents.entries()) {
      const input = this.inputs[index];
      if (!entries) continue;
      if (!input.source) files[input.name] = fileText(input, entries);
      for (const [step, translate] of this.#sources[index]) {
        sources[step] = entries.map((entry) => ("like" in entry ? translate(entry) : entry));
      }
    }
    return { seed, sources, files, args };
  }
}

/** The same rows, in any order. */
function byRows(input: Input, source: SourceSurvey): Translate | undefined {
  const keysOf = ({ entries, shown, isSealed }: SourceSurvey): string[] =>
    isSealed ? shown : rowsOf(entries).map(({ cells }) => JSON.stringify(cells));
  const unused: (string | undefined)[] = keysOf(source);
  const places = keysOf(input.source!).map((key) => {
    const place = unused.indexOf(key);
    if (place >= 0) unused[place] = undefined;
    return place;
  });
  return places.includes(-1) ? undefined : ({ like, cells }) => ({ like: places[like], cells });
}

/** Rows in the same order, whose fields have been moved, taken apart, dropped or added to. */
function byColumns(input: Input, source: SourceSurvey): Translate | undefined {
  const [given, own] = [rowsOf(input.entries), rowsOf(source.entries)];
  if (!input.layout || given.length !== own.length || given.length < 2) return undefined;

  const valuesOf = (row: Row): Cell[] => [...row.cells, ...fieldsOf(input, row)];
  const readers = valuesOf(given[0]).flatMap((_, at) =>
    SCALES.map((scale) => (row: Row): Cell => {
      const value = valuesOf(row)[at];
      return typeof value === "number" ? value * scale : value;
    }),
  );
  const columns = own[0].cells.map((first, at) =>
    own.every(({ cells }) => cells[at] === first)
      ? undefined
      : readers.find((read) => given.every((row, index) => read(row) === own[index].cells[at])),
  );
  if (!columns.some(Boolean)) return undefined;
  return (row) => ({
    like: row.like,
    cells: own[row.like].cells.map((cell, at) => (columns[at] ? columns[at](row) : cell)),
  });
}
