import type { Node } from "web-tree-sitter";
import { compareConstants, Fraction } from "../../types/constants";
import { value, type Value } from "../../types/scope";
import type { Translation } from "../translation";
import { comparesByValue, isComparable } from "../../types/members";
import {
  canBeNil,
  isInterface,
  isNumeric,
  isString,
  isUnknown,
  under,
  untyped,
} from "../../types/types";
import { assigned, isAssignable, numeric } from "./assignability";
import { matched, undefinedOperator } from "./operators";

const TRUTH = untyped("bool");

export function comparison(
  cx: Translation,
  first: Value,
  operator: string,
  second: Value,
  node: Node,
): Value {
  const isEquality = operator === "==" || operator === "!=";
  const nilSide = [first, second].findIndex(({ type }) => type.kind === "nil");
  if (isEquality && nilSide >= 0) {
    return value(nilTest(cx, nilSide === 0 ? second : first, operator, node), TRUTH);
  }
  [first, second].forEach(noteCompared);
  const [left, right] = comparable(cx, first, second, node);
  const { type } = left;
  if (left.constant instanceof Fraction && right.constant instanceof Fraction) {
    const constant = compareConstants(left.constant, operator, right.constant);
    return value(String(constant), TRUTH, { constant });
  }
  const plain = `(${numeric(left)} ${operator}${isEquality ? "=" : ""} ${numeric(right)})`;
  if (isNumeric(type) || isUnknown(type) || isUnknown(right.type)) {
    return value(plain, TRUTH);
  }
  if (isEquality ? !isComparable(type) : !isString(type)) {
    return undefinedOperator(cx, operator, type, node);
  }
  if (!isEquality) {
    return value(`(${cx.helper("compare", left.code, right.code)} ${operator} 0)`, TRUTH);
  }
  return value(
    comparesByValue(type) ? negated(cx.helper("equal", left.code, right.code), operator) : plain,
    TRUTH,
  );
}

/** TypeScript gives a `const` the type of its one value, and objects to comparing it with another. */
export function noteCompared({ variable }: Value): void {
  if (variable) {
    variable.facts.isCompared = true;
  }
}

function comparable(cx: Translation, first: Value, second: Value, node: Node): Value[] {
  const open = [first, second].find(({ type }) => isInterface(type));
  if (open) {
    return [first, second].map((side) =>
      isInterface(side.type) ? side : value(assigned(cx, side, open.type, node), open.type),
    );
  }
  return under(first.type).kind !== "basic" && isAssignable(first.type, second.type)
    ? [first, second]
    : matched(cx, first, second, node);
}

function nilTest(
  cx: Translation,
  { code, type, variable }: Value,
  operator: string,
  node: Node,
): string {
  const { kind } = under(type);
  if (!canBeNil(type) && kind !== "unknown") {
    return undefinedOperator(cx, `${operator} nil`, type, node).code;
  }
  if (variable?.isReceiver && kind === "pointer") {
    return cx.unsupported(
      node,
      "A method that tests for a nil receiver",
      "make it a function that takes the pointer",
    ).code;
  }
  if (kind === "slice" || kind === "map") {
    cx.facts.observesNil = true;
    return negated(cx.helper("isNil", code), operator);
  }
  return `(${code} ${operator}= ${cx.use("nil")})`;
}

function negated(test: string, operator: string): string {
  return operator === "==" ? test : `(!${test})`;
}
