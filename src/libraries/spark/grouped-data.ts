import { Column, fromColumn } from "./column";
import type { DataFrame } from "./data-frame";
import { isNumeric } from "./data/types";
import { AnalysisException } from "./errors";
import { alias, call, type Expression } from "./expressions/expression";
import { allColumns, expandStars, findColumn } from "./expressions/lookup";
import { describe } from "./expressions/names";
import { refuseMissingMembers } from "./missing-members";
import { aggregate } from "./plan/aggregate";
import type { Relation } from "./plan/relation";

/** Columns such as `count("*")`, or an object that names a function for each column: `{ age: "max" }`. */
export type Aggregates = Column[] | [Record<string, string>];

/** Rows in groups. Each method gives one row for each group: its keys, then the aggregates. */
export class GroupedData {
  static {
    refuseMissingMembers(this.prototype, "GroupedData");
  }

  /** @internal */
  constructor(
    private readonly input: Relation,
    private readonly keys: Expression[],
    private readonly toFrame: (result: Relation) => DataFrame,
  ) {}

  /** Works out these aggregates for each group. */
  agg(...aggregates: Aggregates): DataFrame {
    return this.#aggregate(aggregates.flatMap(toExpressions));
  }

  /** The number of rows in each group, in a column named `count`. */
  count(): DataFrame {
    return this.#aggregate([alias(call("count", { kind: "star" }), "count")]);
  }

  /** The sum of these columns, or of every numeric one. */
  sum(...columns: string[]): DataFrame {
    return this.#each("sum", columns);
  }

  /** The mean of these columns, or of every numeric one. */
  avg(...columns: string[]): DataFrame {
    return this.#each("avg", columns);
  }

  /** The same as `avg`. */
  mean(...columns: string[]): DataFrame {
    return this.avg(...columns);
  }

  /** The minimum of these columns, or of every numeric one. */
  min(...columns: string[]): DataFrame {
    return this.#each("min", columns);
  }

  /** The maximum of these columns, or of every numeric one. */
  max(...columns: string[]): DataFrame {
    return this.#each("max", columns);
  }

  /** Groups have no rows to show until they are aggregated. */
  toString(): string {
    return `GroupedData[${this.keys.map(describe).join(", ")}]`;
  }

  #each(name: string, columns: string[]): DataFrame {
    const { fields } = this.input;
    const hasNumbers = (column: Expression): boolean =>
      column.kind === "column" && isNumeric(fields[findColumn(fields, column)].type);
    const chosen =
      columns.length > 0 ? columns.map(fromColumn) : allColumns(fields).filter(hasNumbers);
    const other = chosen.find((column) => !hasNumbers(column));
    if (other) {
      throw new AnalysisException(
        "NOT_NUMERIC_COLUMN",
        `${name}() on groups takes only columns of numbers, and \`${describe(other)}\` is not one.`,
        `For any other column, write .agg(${name}(…)).`,
      );
    }
    return this.#aggregate(chosen.map((column) => call(name, column)));
  }

  #aggregate(aggregates: Expression[]): DataFrame {
    const keys = this.keys.flatMap((key) => expandStars(key, this.input.fields));
    return this.toFrame(aggregate(this.input, keys, [...keys, ...aggregates]));
  }
}

function toExpressions(given: Aggregates[number]): Expression[] {
  if (given instanceof Column || typeof given !== "object") {
    return [fromColumn(given)];
  }
  return Object.entries(given).map(([column, name]) =>
    call(String(name).toLowerCase(), fromColumn(column)),
  );
}
