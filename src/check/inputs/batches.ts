import type { Cell, Row } from "../../model/observation";
import type { Random } from "../../runner/random";
import type { Column } from "./column";
import { fieldsOf, rowsOf, withFields, type Input } from "./input";

const MOST_BOUNDARIES = 9;
const RANDOM_SIZES = [2, 4, 7, 12, 16];
const TALLEST_STEP = 5;

/** Other rows for one input. With no columns, its own rows are only picked and repeated. */
export class Batches {
  readonly #given: Row[];

  constructor(
    private readonly input: Input,
    private readonly columns: Column[],
    private readonly random: Random,
  ) {
    this.#given = rowsOf(input.entries);
  }

  all(): Row[][] {
    const [first] = this.#given;
    if (!first) return [];
    const some = this.#given.slice(0, 8);
    return [
      [],
      [first],
      [first, first],
      Array<Row>(4).fill(this.#given.at(-1)!),
      some.slice(0, TALLEST_STEP).flatMap((row, index) => Array<Row>(index + 2).fill(row)),
      ...this.#boundaries(),
      this.#alike(some, (column) => column.isNumeric),
      this.#alike(some, (column) => column === this.columns.find((each) => !each.isNumeric)),
      ...RANDOM_SIZES.map((size) => Array.from({ length: size }, () => this.#randomRow())),
    ];
  }

  /** For a table that others look things up in: the same keys, with other values or fewer rows. */
  asLookup(): Row[][] {
    const keyed = this.columns.length > 1 ? 1 : 0;
    const revalued = (): Row[] =>
      this.#given.map((row) =>
        this.#changed(row, (field, at) => (at < keyed ? field : this.#otherValue(field, at))),
      );
    return [[], this.#given.slice(1), this.#given.slice(0, -1), revalued(), revalued()];
  }

  /** Each value alone, which is what explains a boundary best, and then all among other rows. */
  #boundaries(): Row[][] {
    const rows = this.columns.flatMap((column, at) => {
      const base = this.#given.find((row) => fieldsOf(this.input, row)[at] !== null)!;
      return column.boundaries.map((value, rank) => ({
        rank,
        row: this.#changed(base, (field, place) => (place === at ? value : field)),
      }));
    });
    const chosen = rows
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_BOUNDARIES)
      .map(({ row }) => row);
    return [...chosen.map((row) => [row]), [...this.#given.slice(0, 8), ...chosen]];
  }

  /** Ties, or one key: some columns have the first row's value in every row. */
  #alike(rows: Row[], isChosen: (column: Column) => boolean): Row[] {
    const first = fieldsOf(this.input, rows[0]);
    return rows.map((row) =>
      this.#changed(row, (field, at) =>
        isChosen(this.columns[at]) ? (first[at] ?? field) : field,
      ),
    );
  }

  #randomRow(): Row {
    const row = this.#given[this.random.below(this.#given.length)];
    return this.#changed(row, (field, at) =>
      this.random.next() < 0.6 ? this.columns[at].pick(this.random) : field,
    );
  }

  #otherValue(field: Cell, at: number): Cell {
    const column = this.columns[at];
    const isAlone = this.#given.length === 1 && typeof field === "number";
    if (isAlone) return field + (1 + this.random.below(3)) * Math.ceil(Math.abs(field) / 4 || 1);
    // Two keys with one name would be a new kind of input.
    return column.isNumeric ? column.pick(this.random) : field;
  }

  /** A missing value stays missing. */
  #changed(row: Row, change: (field: Cell, at: number) => Cell): Row {
    if (this.columns.length === 0) return row;
    const fields = fieldsOf(this.input, row);
    const changed = fields.map((field, at) => (field === null ? null : change(field, at)));
    return withFields(this.input, row, changed);
  }
}
