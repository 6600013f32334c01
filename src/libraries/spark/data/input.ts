// Turns a program's own arrays and objects into typed rows.
import { isFloat, isNumber } from "../../../model/values/float";
import { inspect } from "../../../languages/shared/stdlib/inspect";
import { AnalysisException, unsupported } from "../errors";
import { converter } from "./cast";
import { fits } from "./exact";
import { BIGINT, BOOLEAN, DOUBLE, isIntegral, isNumeric, parseType, STRING, VOID } from "./types";
import { typeName, type DataType, type Field } from "./types";
import type { Value } from "./values";

/** Column names, or names with types such as `"name string, age int"`. */
export type Schema = string | readonly string[];

export interface Table {
  fields: Field[];
  rows: Value[][];
}

type Column = Pick<Field, "name"> & Partial<Field>;

export function readTable(data: readonly object[], schema?: Schema): Table {
  if (!Array.isArray(data) || !data.every((row) => typeof row === "object" && row !== null)) {
    throw new AnalysisException(
      "CANNOT_INFER_SCHEMA_FOR_TYPE",
      "A DataFrame is made from an array of rows, each an object or an array.",
      'Write it like [{ name: "Mop", age: 2 }].',
    );
  }
  const columns = schema === undefined ? columnsOf(data) : parseSchema(schema);
  const rows = data.map((row) => cellsOf(row, columns));
  const fields = columns.map(({ name, type }, index) => ({
    name,
    type:
      type ??
      inferType(
        rows.map((row) => row[index]),
        name,
      ),
  }));
  return { fields, rows: rows.map((row) => row.map((cell, i) => toValue(cell, fields[i]))) };
}

/** The type of a column that holds these cells. One fraction among whole numbers makes it DOUBLE. */
export function inferType(cells: unknown[], name: string): DataType {
  const present = cells.filter((cell) => cell !== null && cell !== undefined);
  const [first] = present;
  const other = present.find((cell) => kindOf(cell) !== kindOf(first));
  if (other !== undefined) {
    throw new AnalysisException(
      "CANNOT_MERGE_TYPE",
      `\`${name}\` holds both ${inspect(first)} and ${inspect(other)}.`,
      "Give a column values of one type, with null where one is missing.",
    );
  }
  switch (kindOf(first)) {
    case "undefined":
      return VOID;
    case "string":
      return STRING;
    case "boolean":
      return BOOLEAN;
    case "number":
      return present.every(isLong) ? BIGINT : DOUBLE;
    case "Array":
      return { kind: "array", element: inferType(present.flat(), name) };
    case "Object":
      return { kind: "struct", fields: readTable(present as object[]).fields };
    default:
      throw unsupported(`type for ${inspect(first)}`, `Give \`${name}\` as text or as a number.`);
  }
}

export function toValue(cell: unknown, { name, type }: Field): Value {
  if (cell === null || cell === undefined) {
    return null;
  }
  if (type.kind === "array") {
    return (cell as unknown[]).map((item) => toValue(item, { name, type: type.element }));
  }
  if (type.kind === "struct") {
    return cellsOf(cell, type.fields).map((item, index) => toValue(item, type.fields[index]));
  }
  if (
    kindOf(cell) !== (isNumeric(type) ? "number" : type.kind) ||
    (isIntegral(type) && !isLong(cell))
  ) {
    throw new AnalysisException(
      "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME",
      `\`${name}\` is ${typeName(type)}, and cannot hold ${inspect(cell)}.`,
      "Change the value, or the column's type in the schema.",
    );
  }
  if (!isNumeric(type)) {
    return cell as Value;
  }
  return isLong(cell)
    ? converter(BIGINT, type)(BigInt(cell))
    : converter(DOUBLE, type)(Number(cell));
}

function kindOf(cell: unknown): string {
  if (isNumber(cell) || typeof cell === "bigint") {
    return "number";
  }
  return typeof cell === "object" ? Object.prototype.toString.call(cell).slice(8, -1) : typeof cell;
}

function isLong(cell: unknown): cell is number | bigint {
  const whole = typeof cell === "bigint" || (typeof cell === "number" && !isFloat(cell as unknown));
  return whole && fits(BigInt(cell), BIGINT);
}

function columnsOf(data: readonly object[]): Column[] {
  if (data.length === 0) {
    throw new AnalysisException(
      "CANNOT_INFER_EMPTY_SCHEMA",
      "There are no rows to take the columns from.",
      'Give a schema too: createDataFrame([], "name string, age int").',
    );
  }
  const names = data.flatMap((row) =>
    Array.isArray(row) ? row.map((_, index) => `_${index + 1}`) : Object.keys(row),
  );
  return Array.from(new Set(names), (name) => ({ name }));
}

function parseSchema(schema: Schema): Column[] {
  if (typeof schema !== "string") {
    return schema.map((name) => ({ name }));
  }
  // The comma in `decimal(5, 2)` does not end a column.
  return schema.split(/,(?![^(]*\))/).map((column) => {
    const [, quoted, bare, type] = /^\s*(?:`([^`]*)`|([^\s:]*))[\s:]*(.*)$/s.exec(column)!;
    return { name: quoted ?? bare, type: parseType(type) };
  });
}

function cellsOf(row: object, columns: Column[]): unknown[] {
  if (!Array.isArray(row)) {
    return columns.map(({ name }) => (Object.hasOwn(row, name) ? Reflect.get(row, name) : null));
  }
  if (row.length !== columns.length) {
    throw new AnalysisException(
      "FIELD_STRUCT_LENGTH_MISMATCH",
      `The row ${inspect(row)} does not match the columns ${inspect(columns.map(({ name }) => name))}.`,
      "Give every row one value for each column, with null where one is missing.",
    );
  }
  return Array.from(row);
}
