import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { calculate, floatsAgree, Fraction, numberCode } from "../../types/constants";
import { value, type Value } from "../../types/scope";
import type { Translation } from "../translation";
import { identical, spell } from "../../types/spelling";
import {
  basicName,
  isInteger,
  isNumeric,
  isString,
  isUnknown,
  isUntyped,
  libraryName,
  untyped,
  UNKNOWN,
  type Type,
} from "../../types/types";
import { conversionHint, fitted, numberAs, numeric, represented, settled } from "./assignability";
import { integer } from "./indexing";

export const COMPARISON = /^([=!<>]=|<|>)$/;
const LONGEST_CONSTANT_TEXT = 10_000;
/** An untyped constant of a later kind draws one of an earlier kind along. */
const KINDS = ["int", "int32", "float64"];

/** An arithmetic, bit or logical operator. */
export function operation(
  cx: Translation,
  first: Value,
  operator: string,
  second: Value,
  node: Node,
): Value {
  const isShift = operator === "<<" || operator === ">>";
  const [left, right] = isShift
    ? shiftOperands(cx, first, second, node)
    : matched(cx, first, second, node);
  const { type } = left;
  if (isUnknown(type) || isUnknown(right.type)) {
    return value(`(${left.code} ${operator} ${right.code})`, UNKNOWN);
  }
  if (!isDefined(operator, type)) {
    return undefinedOperator(cx, operator, type, node);
  }
  if (!isNumeric(type)) {
    return value(`(${left.code} ${operator} ${right.code})`, type, {
      constant: joined(left, operator, right),
    });
  }
  const divisor =
    /^[/%]$/.test(operator) && right.constant instanceof Fraction ? right.constant : undefined;
  if (divisor?.top === 0n && (isInteger(type) || left.constant)) {
    return cx.invalid(node, "Division by zero", "change the divisor");
  }
  if (left.constant instanceof Fraction && right.constant instanceof Fraction) {
    return folded(cx, left, operator, right, node);
  }
  const code = isInteger(type)
    ? integerOperation(cx, left, operator, right, node)
    : fitted(cx, `(${left.code} ${operator} ${right.code})`, type);
  return value(represented(cx, code, type), type);
}

/** Two operands brought to one type. */
export function matched(cx: Translation, first: Value, second: Value, node: Node): [Value, Value] {
  if (
    isUntyped(first.type) &&
    isUntyped(second.type) &&
    isNumeric(first.type) &&
    isNumeric(second.type)
  ) {
    const type = untyped(
      KINDS[Math.max(KINDS.indexOf(first.type.name), KINDS.indexOf(second.type.name))],
    );
    return [
      { ...first, type },
      { ...second, type },
    ];
  }
  const [left, right] = [
    settled(cx, first, second.type, node),
    settled(cx, second, first.type, node),
  ];
  if (isUnknown(left.type) || isUnknown(right.type) || identical(left.type, right.type)) {
    return [left, right];
  }
  const hint =
    isNumeric(left.type) && isNumeric(right.type)
      ? "convert one, as in float64(n)"
      : conversionHint(right.type, left.type);
  const refused = cx.invalid(
    node,
    `Mismatched types: ${spell(left.type)} and ${spell(right.type)} do not match`,
    hint,
  );
  return [refused, refused];
}

export function undefinedOperator(
  cx: Translation,
  operator: string,
  type: Type,
  node: Node,
): Value {
  return cx.invalid(
    node,
    `The operator ${operator} is not defined on ${spell(type)}`,
    "check the operands' types",
  );
}

function shiftOperands(cx: Translation, left: Value, right: Value, node: Node): [Value, Value] {
  const count = value(integer(cx, right, node), untyped("int"), { constant: right.constant });
  const isWhole =
    isUntyped(left.type) && left.constant instanceof Fraction && left.constant.isWhole;
  const type = isWhole && !isInteger(left.type) ? untyped("int") : left.type;
  return [{ ...left, type }, count];
}

function isDefined(operator: string, type: Type): boolean {
  if (operator === "&&" || operator === "||") {
    return basicName(type) === "bool";
  }
  return /^[-+*/]$/.test(operator)
    ? isNumeric(type) || (operator === "+" && isString(type))
    : isInteger(type);
}

function joined(
  { constant: left }: Value,
  operator: string,
  { constant: right }: Value,
): Value["constant"] {
  if (typeof left === "string" && typeof right === "string") {
    return (left + right).slice(0, LONGEST_CONSTANT_TEXT);
  }
  return left === undefined || right === undefined
    ? undefined
    : operator === "&&"
      ? left && right
      : left || right;
}

/** Keeps the expression as it was written, if TypeScript would compute the same number. */
function folded(cx: Translation, left: Value, operator: string, right: Value, node: Node): Value {
  const [a, b] = [left.constant, right.constant] as Fraction[];
  const constant = calculate(a, operator, b, isInteger(left.type));
  if (constant.isHuge) {
    return cx.invalid(node, "This constant is too large", "use a smaller number");
  }
  const code = floatsAgree(a, operator, b, constant)
    ? `(${numeric(left)} ${operator} ${numeric(right)})`
    : numberCode(constant);
  return isUntyped(left.type)
    ? value(code, left.type, { constant })
    : numberAs(cx, code, constant, left.type, node);
}

function integerOperation(
  cx: Translation,
  left: Value,
  operator: string,
  right: Value,
  node: Node,
): string {
  const [a, b, name] = [numeric(left), numeric(right), basicName(left.type)];
  const plain = `(${a} ${operator} ${b})`;
  const isNarrow = /(8|16|32)$/.test(name);
  switch (operator) {
    case "+":
      return fitted(cx, plain, left.type);
    case "-":
      return /^uint(64)?$/.test(name) ? cx.helper("uint", plain) : fitted(cx, plain, left.type);
    case "*":
      if (isNarrow) {
        return fitted(cx, `Math.imul(${a}, ${b})`, left.type);
      }
      return staysSmall(cx, left, right) ? plain : cx.helper("exact", plain);
    case "/":
      return fitted(cx, cx.helper("div", a, b), left.type);
    case "%":
      // TypeScript's own remainder differs only in giving -0, which no comparison sees.
      return right.constant &&
        COMPARISON.test(node.parent?.childForFieldName("operator")?.text ?? "")
        ? plain
        : cx.helper("rem", a, b);
    case "<<":
      if (isNarrow) {
        return fitted(cx, `Math.imul(${a}, 2 ** ${b})`, left.type);
      }
  }
  return cx.helper("bits", a, quote(operator), b);
}

/**
 * A product needs no check of its own if it cannot build on itself: one factor is a positive
 * constant and no loop repeats it. Whatever prints, divides or converts it checks its size.
 */
function staysSmall(cx: Translation, left: Value, right: Value): boolean {
  const scales = [left, right].some(
    ({ constant }) => constant instanceof Fraction && constant.top > 0n,
  );
  const repeats = cx.frame?.enclosing.some(({ isLoop }) => isLoop);
  return libraryName(left.type) === "time.Duration" || (scales && !repeats);
}
