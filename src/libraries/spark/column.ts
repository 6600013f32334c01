import { fits } from "./data/exact";
import { inferType, toValue } from "./data/input";
import { INT, parseType } from "./data/types";
import { AnalysisException } from "./errors";
import { alias, call, sortOrder, type Expression, type SortOrder } from "./expressions/expression";
import { describe } from "./expressions/names";
import { refuseMissingMembers } from "./missing-members";

/** A value that can stand in an expression as it is. */
export type Constant = string | number | bigint | boolean | null;

/** A Column, or the name of one. */
export type ColumnOrName = Column | string;

/** A Column, or a constant. Here a string is text and not a column's name. */
export type Operand = Column | Constant;

/** An expression over a row's columns. The methods have the names of Spark's Java API. */
export class Column {
  static {
    refuseMissingMembers(this.prototype, "Column");
  }

  /** @internal */
  constructor(readonly expression: Expression) {}

  /** Names the resulting column. */
  alias(name: string): Column {
    return new Column(alias(this.expression, name));
  }

  /** The same as `alias`. */
  as(name: string): Column {
    return this.alias(name);
  }

  /** Converts to `"int"`, `"bigint"`, `"double"`, `"string"`, `"boolean"` or `"decimal(p, s)"`. */
  cast(type: string): Column {
    return new Column({ kind: "cast", operand: this.expression, type: parseType(type) });
  }

  /** `+` */
  plus(other: Operand): Column {
    return this.#call("+", other);
  }

  /** `-` */
  minus(other: Operand): Column {
    return this.#call("-", other);
  }

  /** `*` */
  multiply(other: Operand): Column {
    return this.#call("*", other);
  }

  /** `/`, which keeps the fraction. Division by zero is an error. */
  divide(other: Operand): Column {
    return this.#call("/", other);
  }

  /** `%` */
  mod(other: Operand): Column {
    return this.#call("%", other);
  }

  /** `=`. With a null on either side the answer is null, not false. */
  equalTo(other: Operand): Column {
    return this.#call("=", other);
  }

  /** `<>`. With a null on either side the answer is null, not true. */
  notEqual(other: Operand): Column {
    return this.equalTo(other).#call("not");
  }

  /** `<=>`: equality under which null equals null. */
  eqNullSafe(other: Operand): Column {
    return this.#call("<=>", other);
  }

  /** `>` */
  gt(other: Operand): Column {
    return this.#call(">", other);
  }

  /** `>=` */
  geq(other: Operand): Column {
    return this.#call(">=", other);
  }

  /** `<` */
  lt(other: Operand): Column {
    return this.#call("<", other);
  }

  /** `<=` */
  leq(other: Operand): Column {
    return this.#call("<=", other);
  }

  /** True when both conditions are. JavaScript's `&&` does not work on columns. */
  and(other: Operand): Column {
    return this.#call("and", other);
  }

  /** True when either condition is. JavaScript's `||` does not work on columns. */
  or(other: Operand): Column {
    return this.#call("or", other);
  }

  /** True where the value is missing. */
  isNull(): Column {
    return this.#call("isnull");
  }

  /** True where there is a value. */
  isNotNull(): Column {
    return this.#call("isnotnull");
  }

  /** True when the value is one of these. */
  isin(...values: Operand[]): Column {
    return this.#call("in", ...values);
  }

  /** True from `low` to `high`, both included. */
  between(low: Operand, high: Operand): Column {
    return this.geq(low).and(this.leq(high));
  }

  /** SQL's LIKE: `%` stands for any text and `_` for one character. */
  like(pattern: string): Column {
    return this.#call("like", pattern);
  }

  /** True when the text starts with `prefix`. */
  startsWith(prefix: Operand): Column {
    return this.#call("startswith", prefix);
  }

  /** True when the text ends with `suffix`. */
  endsWith(suffix: Operand): Column {
    return this.#call("endswith", suffix);
  }

  /** True when the text has `part` in it. */
  contains(part: Operand): Column {
    return this.#call("contains", part);
  }

  /** Adds a branch to a `when(...)`. */
  when(condition: Column, value: Operand): Column {
    return this.#extendCase(condition, value);
  }

  /** The value of a `when(...)` where no branch applies. Without it, that is null. */
  otherwise(value: Operand): Column {
    return this.#extendCase(value);
  }

  /** Smallest first, with nulls before them. */
  asc(): Ordering {
    return sortOrder(this.expression);
  }

  /** Smallest first, with nulls at the end. */
  asc_nulls_last(): Ordering {
    return sortOrder(this.expression, false, false);
  }

  /** Largest first, with nulls at the end. */
  desc(): Ordering {
    return sortOrder(this.expression, true);
  }

  /** Largest first, with nulls before them. */
  desc_nulls_first(): Ordering {
    return sortOrder(this.expression, true, true);
  }

  /** The expression, as Spark names it. */
  toString(): string {
    return describe(this.expression);
  }

  /** Stops `col("age") > 3`, which JavaScript would answer once instead of for each row. */
  valueOf(): never {
    throw new AnalysisException(
      "NOT_COLUMN",
      `JavaScript's operators cannot be used on the column ${this.toString()}.`,
      'Use its methods, such as .gt(3) and .plus(1), or SQL text such as expr("age + 1").',
    );
  }

  #call(name: string, ...others: Operand[]): Column {
    return new Column(call(name, this.expression, ...others.map(fromOperand)));
  }

  #extendCase(...parts: Operand[]): Column {
    const start = this.expression;
    if (start.kind !== "call" || start.name !== "when" || start.args.length % 2 !== 0) {
      throw new AnalysisException(
        "INVALID_WHEN_USAGE",
        "when() and otherwise() can only follow a when().",
        "Write when(condition, value).when(condition, value).otherwise(value).",
      );
    }
    return new Column(call("when", ...start.args, ...parts.map(fromOperand)));
  }
}

/** A column with a direction, for `orderBy`. */
export type Ordering = SortOrder;

export function fromOperand(operand: Operand): Expression {
  if (operand instanceof Column) {
    return operand.expression;
  }
  const field = { name: "lit()", type: inferType([operand], "lit()") };
  const value = toValue(operand, field);
  const isSmall = typeof value === "bigint" && fits(value, INT);
  return { kind: "literal", value, type: isSmall ? INT : field.type };
}

/** A name may be `age`, `pets.age`, `*`, or anything between backticks. */
export function fromColumn(column: ColumnOrName): Expression {
  if (column instanceof Column) {
    return column.expression;
  }
  if (typeof column !== "string") {
    throw new AnalysisException(
      "NOT_COLUMN_OR_STR",
      `A column or its name is needed here, and this is ${column === null ? "null" : typeof column}.`,
      'Write "age" or col("age"); for a constant, lit(1); to compare, col("age").equalTo(1).',
    );
  }
  const [, table, name] = /^(?:([^.`]+)\.)?(.*)$/s.exec(column)!;
  return name === "*"
    ? { kind: "star", table }
    : { kind: "column", table, name: name.replace(/^`(.*)`$/s, "$1") };
}
