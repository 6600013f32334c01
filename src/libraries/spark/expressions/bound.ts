import { converter } from "../data/cast";
import { commonType, DOUBLE, isNumeric, typeName, VOID, type DataType } from "../data/types";
import type { Value } from "../data/values";
import { TypeMismatch } from "../errors";

/** An expression whose names are looked up and whose types are checked. */
export interface Bound {
  type: DataType;
  evaluate(row: Value[]): Value;
  /** Its value, if it is a literal. */
  constant?: Value;
}

/** The fewest and the most arguments. */
export type Arity = readonly [number, number];

export interface ScalarFunction {
  arity: Arity;
  bind(args: Bound[]): Bound;
  /** The column's name, where that is not `name(arguments)`. */
  print?(args: string[]): string;
}

export function readColumn(index: number, type: DataType): Bound {
  return { type, evaluate: (row) => row[index] };
}

export function evaluateAll(columns: Bound[], row: Value[]): Value[] {
  return columns.map((column) => column.evaluate(row));
}

/** Computes a value from the arguments' values. A null among them makes the result null. */
export function unlessNull<Values extends Value[]>(
  args: Bound[],
  type: DataType,
  compute: (...values: Values) => Value,
): Bound {
  return {
    type,
    evaluate(row) {
      const values = evaluateAll(args, row);
      return values.includes(null) ? null : compute(...(values as Values));
    },
  };
}

export function castTo(operand: Bound, type: DataType): Bound {
  const convert = converter(operand.type, type);
  return { type, evaluate: (row) => convert(operand.evaluate(row)) };
}

/** Casts all the arguments to the one type that can hold them. */
export function unify(args: Bound[], reason = "DATA_DIFF_TYPES"): Bound[] {
  const type = args.reduce<DataType | undefined>(
    (common, arg) => common && commonType(common, arg.type),
    VOID,
  );
  if (!type) {
    const names = new Set(args.map((arg) => typeName(arg.type)));
    throw new TypeMismatch(reason, `it mixes ${[...names].join(" and ")}`);
  }
  return args.map((arg) => castTo(arg, type));
}

export function wrongType(wanted: string, arg: Bound): TypeMismatch {
  return new TypeMismatch(
    "UNEXPECTED_INPUT_TYPE",
    `it needs ${wanted}, and was given ${typeName(arg.type)}`,
  );
}

/** Where a number is needed, Spark reads text and a bare NULL as DOUBLE. */
export function asNumber(arg: Bound): Bound {
  if (arg.type.kind === "string" || arg.type.kind === "void") {
    return castTo(arg, DOUBLE);
  }
  if (!isNumeric(arg.type)) {
    throw wrongType("a number", arg);
  }
  return arg;
}

export function asCondition(arg: Bound): Bound {
  if (arg.type.kind !== "boolean" && arg.type.kind !== "void") {
    throw wrongType("a condition", arg);
  }
  return arg;
}

export function infix(operator: string): (args: string[]) => string {
  return ([left, right]) => `(${left} ${operator} ${right})`;
}
