import { divideRounding, magnitude, rescale, withinRange } from "../data/exact";
import {
  BIGINT,
  decimal,
  DOUBLE,
  isExact,
  isIntegral,
  isNumeric,
  MAX_PRECISION,
  typeName,
  wholeDigits,
  type ExactType,
} from "../data/types";
import { SparkException, TypeMismatch } from "../errors";
import { asNumber, castTo, infix, unify, unlessNull, wrongType } from "./bound";
import type { Bound, ScalarFunction } from "./bound";

interface Operator {
  onDoubles(left: number, right: number): number;
  /** Takes operands at one `scale`, and gives a result at `resultScale`. */
  onExact(left: bigint, right: bigint, scale: number, resultScale: number): bigint;
  /** The whole and the fraction digits of a result in decimals. */
  digits(left: ExactType, right: ExactType): [whole: number, scale: number];
}

/** When a result would have too many digits, the fraction gives way, but only down to this. */
const MIN_SCALE = 6;

const ADD: Operator = {
  onDoubles: (left, right) => left + right,
  onExact: (left, right, scale, resultScale) => rescale(left + right, scale, resultScale),
  digits: (left, right) => [
    Math.max(wholeDigits(left), wholeDigits(right)) + 1,
    Math.max(left.scale, right.scale),
  ],
};

const SUBTRACT: Operator = {
  onDoubles: (left, right) => left - right,
  onExact: (left, right, scale, resultScale) => rescale(left - right, scale, resultScale),
  digits: ADD.digits,
};

const MULTIPLY: Operator = {
  onDoubles: (left, right) => left * right,
  onExact: (left, right, scale, resultScale) => rescale(left * right, 2 * scale, resultScale),
  digits: (left, right) => [wholeDigits(left) + wholeDigits(right) + 1, left.scale + right.scale],
};

const DIVIDE: Operator = {
  onDoubles: (left, right) => left / divisor(right),
  onExact: (left, right, _scale, resultScale) =>
    divideRounding(rescale(left, 0, resultScale), divisor(right)),
  digits: (left, right) => [
    wholeDigits(left) + right.scale,
    Math.max(MIN_SCALE, left.scale + right.precision + 1),
  ],
};

const REMAINDER: Operator = {
  onDoubles: (left, right) => left % divisor(right, "REMAINDER_BY_ZERO"),
  onExact: (left, right, scale, resultScale) =>
    rescale(left % divisor(right, "REMAINDER_BY_ZERO"), scale, resultScale),
  digits: (left, right) => [
    Math.min(wholeDigits(left), wholeDigits(right)),
    Math.max(left.scale, right.scale),
  ],
};

export const ARITHMETIC: Record<string, ScalarFunction> = {
  "+": binary("+", ADD),
  "-": binary("-", SUBTRACT),
  "*": binary("*", MULTIPLY),
  "/": binary("/", DIVIDE),
  "%": binary("%", REMAINDER),
  div: { arity: [2, 2], print: infix("div"), bind: divideWhole },
};

function binary(symbol: string, operator: Operator): ScalarFunction {
  return {
    arity: [2, 2],
    print: infix(symbol),
    bind(args) {
      const unified = unify(args, "BINARY_OP_DIFF_TYPES");
      const { type } = unified[0];
      if (!isNumeric(type) && type.kind !== "void") {
        throw new TypeMismatch("BINARY_OP_WRONG_TYPE", `it needs numbers, not ${typeName(type)}`);
      }
      if (type.kind === "decimal") {
        const [left, right] = args.map((arg) => operandType(arg, type));
        return exactly(operator, args, resultType(...operator.digits(left, right)));
      }
      if (isIntegral(type) && operator !== DIVIDE) {
        return exactly(operator, unified, type);
      }
      const doubles = unified.map((arg) => castTo(arg, DOUBLE));
      return unlessNull(doubles, DOUBLE, operator.onDoubles);
    },
  };
}

function exactly(operator: Pick<Operator, "onExact">, args: Bound[], type: ExactType): Bound {
  const [leftScale, rightScale] = args.map((arg) => (isExact(arg.type) ? arg.type.scale : 0));
  const scale = Math.max(leftScale, rightScale);
  return unlessNull(args, type, (left: bigint, right: bigint) => {
    const aligned = [rescale(left, leftScale, scale), rescale(right, rightScale, scale)] as const;
    return withinRange(operator.onExact(...aligned, scale, type.scale), type);
  });
}

/** Beside a decimal, a whole literal counts only for the digits it has. */
function operandType({ type, constant }: Bound, fallback: ExactType): ExactType {
  if (isIntegral(type) && typeof constant === "bigint") {
    return decimal(String(magnitude(constant)).length, 0);
  }
  return isExact(type) ? type : fallback;
}

function resultType(whole: number, scale: number): ExactType {
  const kept = Math.min(scale, Math.max(MAX_PRECISION - whole, MIN_SCALE));
  return decimal(whole + kept, kept);
}

function divideWhole(args: Bound[]): Bound {
  const inexact = args.find((arg) => arg.type.kind !== "void" && !isExact(asNumber(arg).type));
  if (inexact) {
    throw wrongType("whole numbers or decimals", inexact);
  }
  return exactly({ onExact: (left, right) => left / divisor(right) }, args, BIGINT);
}

function divisor<T extends number | bigint>(value: T, condition = "DIVIDE_BY_ZERO"): T {
  if (Number(value) === 0) {
    throw new SparkException(
      condition,
      "Division by zero.",
      "Divide by nullif(divisor, 0) to get NULL instead, or filter such rows out first.",
    );
  }
  return value;
}
