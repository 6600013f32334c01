import { compareValues as naturalOrder } from "../../../model";
import { doubleText } from "../../../languages/java/stdlib/lang/text";
import { formatScaled, scaledToNumber } from "./exact";
import { isExact, type DataType, type Field } from "./types";

/** A cell as queries hold it. An exact number is a bigint; an array or a struct is a list. */
export type Value = null | boolean | number | bigint | string | Value[];

/** A cell as a program gives and gets it. */
export type Cell = null | boolean | number | bigint | string | Cell[] | Row;

/** One row, by column name. */
export interface Row {
  [column: string]: Cell;
}

/** Spark's order for two values of one type: NULL first, NaN last, text by code point. */
export function compareValues(left: Value, right: Value): number {
  if (left === null || right === null) {
    return Number(left !== null) - Number(right !== null);
  }
  if (Array.isArray(left)) {
    return compareLists(left, right as Value[]);
  }
  if (typeof left === "string") {
    return compareText(left, right as string);
  }
  return naturalOrder(left, right);
}

function compareLists(left: Value[], right: Value[]): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const order = compareValues(left[index], right[index]);
    if (order !== 0) {
      return order;
    }
  }
  return left.length - right.length;
}

function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) {
    index++;
  }
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

export function displayValue(value: Value, type: DataType, nullText = "NULL"): string {
  if (value === null) {
    return nullText;
  }
  const list = (typeAt: (index: number) => DataType): string =>
    (value as Value[]).map((item, index) => displayValue(item, typeAt(index), nullText)).join(", ");
  switch (type.kind) {
    case "array":
      return `[${list(() => type.element)}]`;
    case "struct":
      return `{${list((index) => type.fields[index].type)}}`;
    case "double":
      return doubleText(value as number);
    default:
      return isExact(type) ? formatScaled(value as bigint, type.scale) : String(value);
  }
}

export function toRow(values: Value[], fields: Field[]): Row {
  return Object.fromEntries(fields.map(({ name, type }, i) => [name, toCell(values[i], type)]));
}

function toCell(value: Value, type: DataType): Cell {
  if (value === null) {
    return null;
  }
  if (type.kind === "array") {
    return (value as Value[]).map((item) => toCell(item, type.element));
  }
  if (type.kind === "struct") {
    return toRow(value as Value[], type.fields);
  }
  if (!isExact(type)) {
    return value;
  }
  const number = scaledToNumber(value as bigint, type.scale);
  return type.scale > 0 || Number.isSafeInteger(number) ? number : value;
}
