import type { Cell } from "../../model/observation";

/** The most telling first: a space may be inside a field, and a colon inside a time. */
const SEPARATORS = [",", "\t", ";", "|", ":", " "];
const CLOCK = /\d:\d/;

interface CellLayout {
  separator?: string;
  /** For each field of a text, whether it is a number in every row. Empty if the cell is no text. */
  numeric: boolean[];
}

/** How the rows of one input divide into fields, as `cod,120` does into a word and a number. */
export class Layout {
  private constructor(private readonly cells: CellLayout[]) {}

  /** There is none if the rows are unlike one another. */
  static of(rows: Cell[][]): Layout | undefined {
    const [first] = rows;
    if (!first?.length || rows.some((row) => row.length !== first.length)) return undefined;
    return new Layout(first.map((_, index) => cellLayout(rows.map((row) => row[index]))));
  }

  get width(): number {
    return this.cells.reduce((sum, { numeric }) => sum + Math.max(numeric.length, 1), 0);
  }

  split(cells: Cell[]): Cell[] {
    return this.cells.flatMap(({ separator, numeric }, index) => {
      const cell = cells[index];
      if (numeric.length === 0) return [cell];
      const texts = separator ? String(cell).split(separator) : [String(cell)];
      return texts.map((text, at) => (numeric[at] && isNumeral(text) ? Number(text) : text));
    });
  }

  join(fields: Cell[]): Cell[] {
    let next = 0;
    return this.cells.map(({ separator, numeric }) =>
      numeric.length === 0
        ? fields[next++]
        : fields.slice(next, (next += numeric.length)).join(separator),
    );
  }
}

function cellLayout(column: Cell[]): CellLayout {
  if (!column.every((cell) => typeof cell === "string")) return { numeric: [] };
  const separator = column.some((text) => text.includes('"'))
    ? undefined
    : SEPARATORS.find((each) => dividesAlike(column, each));
  const rows = column.map((text) => (separator ? text.split(separator) : [text]));
  return { separator, numeric: rows[0].map((_, at) => rows.every((row) => isNumeral(row[at]))) };
}

function dividesAlike(texts: string[], separator: string): boolean {
  if (separator === ":" && texts.some((text) => CLOCK.test(text))) return false;
  const { length } = texts[0].split(separator);
  return length > 1 && texts.every((text) => text.split(separator).length === length);
}

/** Only as JavaScript writes it, so that `07` and `1.50` come back as they were. */
export function isNumeral(text: string): boolean {
  return /^-?\d/.test(text) && String(Number(text)) === text;
}
