import { host } from "../../model";
import { fromColumn, type Column, type ColumnOrName, type Ordering } from "./column";
import { typeName } from "./data/types";
import { toRow, type Row } from "./data/values";
import { alias, sortOrder, type ColumnReference, type Expression } from "./expressions/expression";
import { allColumns, sameName } from "./expressions/lookup";
import { GroupedData, type Aggregates } from "./grouped-data";
import { refuseMissingMembers } from "./missing-members";
import { execute, named, type Relation } from "./plan/relation";
import { distinct, filter, slice, sort } from "./plan/rows";
import { select } from "./plan/select";
import { showText } from "./show";
import { parseExpression } from "./sql/query";

/** A session's temporary views, by lower-case name. */
export type Views = Map<string, Relation>;

const SHOWN_ROWS = 20;
const SHOWN_CHARACTERS = 20;

/** A table with named, typed columns. Nothing runs until `show`, `collect` or `count`. */
export class DataFrame {
  static {
    refuseMissingMembers(this.prototype, "DataFrame");
  }

  readonly #relation: Relation;
  readonly #views: Views;

  /** @internal */
  constructor(relation: Relation, views: Views) {
    this.#relation = relation;
    this.#views = views;
  }

  /** The names of the columns. */
  get columns(): string[] {
    return this.#relation.fields.map(({ name }) => name);
  }

  /** Each column's name and type. */
  get dtypes(): [name: string, type: string][] {
    return this.#relation.fields.map(({ name, type }) => [name, typeName(type)]);
  }

  /** Only these columns. With an aggregate among them, the result is one row. */
  select(...columns: ColumnOrName[]): DataFrame {
    return this.#select(columns.map(fromColumn));
  }

  /** As `select`, with each column written in SQL. */
  selectExpr(...expressions: string[]): DataFrame {
    return this.#select(expressions.map((sql) => parseExpression(sql)));
  }

  /** Adds a column, or replaces the one that has this name. */
  withColumn(name: string, column: Column): DataFrame {
    const added = alias(fromColumn(column), name);
    const items = this.#all().map((old) => (sameName(name, old.name) ? added : old));
    return this.#select(items.includes(added) ? items : [...items, added]);
  }

  /** Gives a column another name. */
  withColumnRenamed(from: string, to: string): DataFrame {
    return this.#select(
      this.#all().map((old) => (sameName(from, old.name) ? alias(old, to) : old)),
    );
  }

  /** Leaves these columns out. */
  drop(...names: string[]): DataFrame {
    return this.#select(
      this.#all().filter((old) => !names.some((name) => sameName(name, old.name))),
    );
  }

  /** The rows where the condition, a Column or SQL text, is true. Null is not true. */
  filter(condition: Column | string): DataFrame {
    const test = typeof condition === "string" ? parseExpression(condition) : fromColumn(condition);
    return this.#next(filter(this.#relation, test));
  }

  /** The same as `filter`. */
  where(condition: Column | string): DataFrame {
    return this.filter(condition);
  }

  /** Groups the rows that agree in these columns. The nulls form one group. */
  groupBy(...columns: ColumnOrName[]): GroupedData {
    return new GroupedData(this.#relation, columns.map(fromColumn), (result) => this.#next(result));
  }

  /** Aggregates the whole table into one row, even if it has no rows. */
  agg(...aggregates: Aggregates): DataFrame {
    return this.groupBy().agg(...aggregates);
  }

  /** Each different row once. */
  distinct(): DataFrame {
    return this.#next(distinct(this.#relation));
  }

  /** Sorts the rows: smallest first, unless a column is wrapped in `desc`. */
  orderBy(...columns: (ColumnOrName | Ordering)[]): DataFrame {
    const orders = columns.map((by) => (isOrdering(by) ? by : sortOrder(fromColumn(by))));
    return this.#next(sort(this.#relation, orders));
  }

  /** The same as `orderBy`. */
  sort(...columns: (ColumnOrName | Ordering)[]): DataFrame {
    return this.orderBy(...columns);
  }

  /** The first rows. After a grouping, order them first, or which ones you get will vary. */
  limit(count: number): DataFrame {
    return this.#next(slice(this.#relation, count));
  }

  /** Names the table, so that its columns can be written as `name.column`. */
  alias(name: string): DataFrame {
    return this.#next(named(this.#relation, name));
  }

  /** Lets `spark.sql` read this table under a name. */
  createOrReplaceTempView(name: string): void {
    this.#views.set(name.toLowerCase(), this.#relation);
  }

  /** Runs the query and prints its first rows. `truncate` is the longest cell, or false for no limit. */
  show(rows?: number, truncate?: boolean | number): void;
  show(truncate: boolean): void;
  show(rows: number | boolean = SHOWN_ROWS, truncate: boolean | number = true): void {
    if (typeof rows === "boolean") {
      return this.show(SHOWN_ROWS, rows);
    }
    const shown = Math.max(0, rows);
    // One row more tells whether any are left out.
    const table = execute(slice(this.#relation, shown + 1));
    const longest = truncate === true ? SHOWN_CHARACTERS : Number(truncate);
    host().print("output", showText(table, shown, longest));
  }

  /** Runs the query and gives its rows, each an object. */
  collect(): Row[] {
    const { fields, rows } = execute(this.#relation);
    return rows.map((values) => toRow(values, fields));
  }

  /** Runs the query and gives its first row, if it has one. */
  first(): Row | undefined {
    return this.limit(1).collect().at(0);
  }

  /** Runs the query and gives its number of rows. */
  count(): number {
    return this.groupBy().count().collect()[0].count as number;
  }

  /** The columns and their types. To see the rows, call `show`. */
  toString(): string {
    return `DataFrame[${this.dtypes.map((column) => column.join(": ")).join(", ")}]`;
  }

  #all(): ColumnReference[] {
    return allColumns(this.#relation.fields);
  }

  #select(items: Expression[]): DataFrame {
    return this.#next(select(this.#relation, items));
  }

  #next(relation: Relation): DataFrame {
    return new DataFrame(relation, this.#views);
  }
}

function isOrdering(by: ColumnOrName | Ordering): by is Ordering {
  return typeof by === "object" && by !== null && "descending" in by;
}
