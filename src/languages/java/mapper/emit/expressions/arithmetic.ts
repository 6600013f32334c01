import type { Scope } from "../scope";
import { promoted } from "../../types/relations";
import { INT, LONG, primitive } from "../../types/types";
import { toPrimitive } from "./conversion";
import type { Value } from "./value";

const LONG_METHODS: Record<string, string> = {
  "+": "sum",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "shiftLeft",
  ">>": "shiftRight",
  ">>>": "shiftRightUnsigned",
};

const FOLDS: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
};

/** An `int` times a factor below this is still exact in a double. */
const SAFE_FACTOR = 2 ** 21;

/** An operator on two numbers, as Java works it out. */
export function arithmetic(operator: string, first: Value, second: Value, scope: Scope): Value {
  const isShift = /^(<<|>>)/.test(operator);
  const name = isShift ? promoted(first.type) : promoted(first.type, second.type);
  const left = toPrimitive(first, name, scope);
  const right = toPrimitive(second, isShift ? promoted(second.type) : name, scope);
  const plain = `(${left.code} ${operator} ${right.code})`;
  if (name === "double" || name === "float") {
    return {
      code: name === "float" ? `Math.fround${plain}` : plain,
      type: primitive(name),
      isPlain: true,
    };
  }
  const constant = FOLDS[operator]?.(left.constant ?? NaN, right.constant ?? NaN);
  if (name === "int" ? Object.is(constant | 0, constant) : Number.isSafeInteger(constant)) {
    return { code: plain, type: primitive(name), constant, isPlain: true };
  }
  return name === "int"
    ? intArithmetic(operator, left, right, scope)
    : longArithmetic(operator, left, right, scope);
}

function intArithmetic(operator: string, left: Value, right: Value, scope: Scope): Value {
  if (/^([&|^]|<<|>>)$/.test(operator)) {
    return { code: `(${left.code} ${operator} ${right.code})`, type: INT };
  }
  if (
    operator === "*" &&
    ![left, right].some(({ constant = NaN }) => Math.abs(constant) < SAFE_FACTOR)
  ) {
    return { code: `Math.imul(${left.code}, ${right.code})`, type: INT };
  }
  return wrapped("int", operator, left, right, scope);
}

function longArithmetic(operator: string, left: Value, right: Value, scope: Scope): Value {
  const { program } = scope;
  // Doubling, or a change of unit, stays far from the limit. `long()` stops the run if it does not.
  const isScaling = [left, right].some(
    ({ constant = NaN }) => constant <= 10 || constant % 10 === 0,
  );
  const isOrdinary = /^[-+/%]$/.test(operator) || (operator === "*" && isScaling);
  if (!isOrdinary) {
    program.extremesSeen.add("long");
  }
  if (!isOrdinary || program.extremes.has("long")) {
    return {
      code: `${program.jdk("Long")}.${LONG_METHODS[operator]}(${left.code}, ${right.code})`,
      type: LONG,
    };
  }
  return wrapped("long", operator, left, right, scope);
}

/** One `int()` or `long()` serves a whole sum. */
function wrapped(
  name: "int" | "long",
  operator: string,
  left: Value,
  right: Value,
  scope: Scope,
): Value {
  const isSum = operator === "+" || operator === "-";
  const isDivision = operator === "/" || operator === "%";
  const [first, second] = [left, right].map(({ code, unwrapped }) => (isSum && unwrapped) || code);
  const checked =
    isDivision && !right.constant ? `${scope.program.jdk("nonZero")}(${second})` : second;
  const inner = `(${first} ${operator} ${checked})`;
  const isSmall = isSum || operator === "%";
  return {
    code: scope.program.jdk(name) + inner,
    type: primitive(name),
    unwrapped: isSmall ? inner : undefined,
  };
}

export function negate(operand: Value, scope: Scope): Value {
  const name = promoted(operand.type);
  const { code, type, constant } = toPrimitive(operand, name, scope);
  if (name === "double" || name === "float" || constant) {
    return { code: `(-${code})`, type, constant: constant && -constant, isPlain: true };
  }
  if (name === "long" && scope.program.extremes.has("long")) {
    return arithmetic("-", { code: "0", type }, operand, scope);
  }
  return { code: `${scope.program.jdk(name)}(-${code})`, type };
}
