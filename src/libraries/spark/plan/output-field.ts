import type { DataType, Field } from "../data/types";
import type { Expression } from "../expressions/expression";
import { findColumn } from "../expressions/lookup";
import { columnName } from "../expressions/names";

/** The column that a selected item makes. One that is passed on unchanged remembers its source. */
export function outputField(item: Expression, type: DataType, inputs: Field[]): Field {
  const name = columnName(item);
  if (item.kind !== "column") {
    return { name, type };
  }
  const index = findColumn(inputs, item);
  return { name, type, table: inputs[index].table, origin: `input ${index}` };
}
