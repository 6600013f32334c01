import { Column, fromColumn, fromOperand } from "./column";
import type { ColumnOrName, Operand, Ordering } from "./column";
import { call } from "./expressions/expression";
import { parseExpression } from "./sql/query";

/** The column of this name. `"*"` stands for all of them. */
export function col(name: string): Column {
  return new Column(fromColumn(name));
}

/** The same value in every row. */
export function lit(value: Operand): Column {
  return new Column(fromOperand(value));
}

/** A column written in SQL, such as `expr("count(a, b) AS both")`. */
export function expr(sql: string): Column {
  return new Column(parseExpression(sql));
}

/** Counts the rows where no given column is null. `count("*")` counts every row. */
export function count(column: ColumnOrName, ...more: ColumnOrName[]): Column;
export function count(...columns: ColumnOrName[]): Column {
  return apply("count", ...columns);
}

/** Counts the different values, or combinations of values, that have no null in them. */
export function count_distinct(column: ColumnOrName, ...more: ColumnOrName[]): Column {
  return applyDistinct("count", column, ...more);
}

/** The same as `count_distinct`. */
export const countDistinct: typeof count_distinct = count_distinct;

/** Counts the rows where the condition is true. */
export function count_if(condition: ColumnOrName): Column {
  return apply("count_if", condition);
}

/** Adds up the values that are not null. With none, the sum is null and not 0. */
export function sum(column: ColumnOrName): Column {
  return apply("sum", column);
}

/** Adds up each different value once. */
export function sum_distinct(column: ColumnOrName): Column {
  return applyDistinct("sum", column);
}

/** The mean of the values that are not null, or null if there are none. */
export function avg(column: ColumnOrName): Column {
  return apply("avg", column);
}

/** The same as `avg`. */
export const mean: typeof avg = avg;

/** The smallest value that is not null, or null if there is none. */
export function min(column: ColumnOrName): Column {
  return apply("min", column);
}

/** The largest value that is not null, or null if there is none. */
export function max(column: ColumnOrName): Column {
  return apply("max", column);
}

/** An array of the values that are not null, in no fixed order. */
export function collect_list(column: ColumnOrName): Column {
  return apply("collect_list", column);
}

/** An array of the different values that are not null, in no fixed order. */
export function collect_set(column: ColumnOrName): Column {
  return apply("collect_set", column);
}

/** SQL's CASE: `value` where the condition is true. Go on with `.when()` and `.otherwise()`. */
export function when(condition: Column, value: Operand): Column {
  return apply("when", condition, lit(value));
}

/** The opposite of a condition. The opposite of null is null. */
export function not(condition: ColumnOrName): Column {
  return apply("not", condition);
}

/** The first of these that is not null. */
export function coalesce(...columns: ColumnOrName[]): Column {
  return apply("coalesce", ...columns);
}

/** A number without its sign. */
export function abs(column: ColumnOrName): Column {
  return apply("abs", column);
}

/** Rounds to so many places. A half goes away from zero. */
export function round(column: ColumnOrName, places: number = 0): Column {
  return apply("round", column, lit(places));
}

/** The text in capitals. */
export function upper(column: ColumnOrName): Column {
  return apply("upper", column);
}

/** The text in small letters. */
export function lower(column: ColumnOrName): Column {
  return apply("lower", column);
}

/** The number of characters. */
export function length(column: ColumnOrName): Column {
  return apply("length", column);
}

/** Joins pieces of text. One null among them makes the result null. */
export function concat(...columns: ColumnOrName[]): Column {
  return apply("concat", ...columns);
}

/** The number of items in an array. */
export function size(column: ColumnOrName): Column {
  return apply("size", column);
}

/** Sorts an array, which gives `collect_list` and `collect_set` a fixed order. */
export function sort_array(column: ColumnOrName, ascending: boolean = true): Column {
  return apply("sort_array", column, lit(ascending));
}

/** Orders by this column, smallest first. */
export function asc(column: ColumnOrName): Ordering {
  return new Column(fromColumn(column)).asc();
}

/** Orders by this column, largest first. */
export function desc(column: ColumnOrName): Ordering {
  return new Column(fromColumn(column)).desc();
}

function apply(name: string, ...columns: ColumnOrName[]): Column {
  return new Column(call(name, ...columns.map(fromColumn)));
}

function applyDistinct(name: string, ...columns: ColumnOrName[]): Column {
  return new Column({ ...call(name, ...columns.map(fromColumn)), distinct: true });
}
