import type { Node } from "web-tree-sitter";
import { Fraction, numberCode, rangeOf } from "../../types/constants";
import { value, type Meaning, type Value } from "../../types/scope";
import { excerpt } from "../../syntax";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import {
  basicName,
  isInteger,
  isNumeric,
  isStruct,
  isUnknown,
  isUntyped,
  under,
  untyped,
} from "../../types/types";
import { numberAs, numeric } from "./assignability";
import { operation, undefinedOperator } from "./operators";
import { addressOf, dereferenced, pointerToNew } from "./pointers";
import { expression, single } from "./operands";
import { field, withoutParentheses } from "../../../../shared/mapper/nodes";
import { note } from "../../../../shared/mapper/emitter";
import { membersOf } from "../../types/members";

export function unaryExpression(cx: Translation, node: Node): Meaning {
  const [operator, inner] = [field(node, "operator").text, field(node, "operand")];
  if (operator === "*") {
    return starred(cx, inner);
  }
  if (operator === "<-") {
    return cx.unsupported(
      node,
      "Receiving from a channel",
      "use a slice, or let Beam do the work in parallel",
    );
  }
  const operand = expression(cx, inner);
  const { code, type, constant } = operand;
  if (operator === "&") {
    return withoutParentheses(inner).type === "composite_literal" && !isUnknown(type)
      ? pointerToNew(cx, code, type)
      : addressOf(cx, operand, inner);
  }
  if (isUnknown(type) || (operator === "!" && basicName(type) === "bool")) {
    return value(`(${operator.replace("^", "~")}${code})`, type, {
      constant: constant === undefined ? undefined : !constant,
    });
  }
  if (operator === "^" && isInteger(type)) {
    const allOnes = basicName(type).startsWith("u") ? rangeOf(basicName(type))[1] : -1n;
    return operation(cx, whole(allOnes), "-", operand, node);
  }
  if (!/^[-+]$/.test(operator) || !isNumeric(type)) {
    return undefinedOperator(cx, operator, type, node);
  }
  return operator === "+" ? value(code, type, { constant }) : negative(cx, operand, node);
}

function negative(cx: Translation, operand: Value, node: Node): Value {
  const { type } = operand;
  if (operand.constant instanceof Fraction) {
    const constant = new Fraction(-operand.constant.top, operand.constant.bottom);
    const code = constant.top === 0n ? "0" : `(-${numeric(operand)})`;
    return isUntyped(type)
      ? value(code, type, { constant })
      : numberAs(cx, code, constant, type, node);
  }
  // An integer has no negative zero.
  return isInteger(type)
    ? operation(cx, whole(0n), "-", operand, node)
    : value(`(-${operand.code})`, type);
}

export function whole(number: bigint): Value {
  const constant = new Fraction(number);
  return value(numberCode(constant), untyped("int"), { constant });
}

/** `*T`, or `*pointer`. */
export function starred(cx: Translation, node: Node): Meaning {
  const meaning = cx.translator.expression(node);
  if (meaning.kind === "type") {
    return { kind: "type", type: { kind: "pointer", element: meaning.type } };
  }
  const operand = single(cx, meaning, node);
  if (under(operand.type).kind === "pointer") {
    const target = dereferenced(operand);
    // A pointer to a struct is the object itself, so nothing else would panic if it is nil.
    const needsTest = isStruct(target.type) && !membersOf(target.type).has("valueOf");
    return needsTest ? { ...target, code: target.code + note(".valueOf()") } : target;
  }
  return isUnknown(operand.type)
    ? operand
    : cx.invalid(
        node,
        `${excerpt(node)} is of type ${spell(operand.type)}, which is no pointer`,
        "remove the `*`",
      );
}
