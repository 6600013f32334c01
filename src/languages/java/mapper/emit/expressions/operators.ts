import type { Node } from "web-tree-sitter";
import { templateText } from "../../../../shared/mapper/emitter";
import { eitherOf } from "../../checks/fitting";
import { libraryType } from "../../library";
import { field, placeOf } from "../../syntax";
import { boxed, commonType, isNumeric, primitiveOf, promoted } from "../../types/relations";
import {
  BOOLEAN,
  CHAR,
  INT,
  is,
  primitive,
  typeName,
  UNKNOWN,
  type JavaType,
} from "../../types/types";
import type { Scope } from "../scope";
import { invalid, unsupported } from "../unknown";
import { arithmetic, negate } from "./arithmetic";
import { convert, printable, toPrimitive } from "./conversion";
import { condition, expression } from "./operands";
import { opaque, type Value } from "./value";

export function binary(node: Node, scope: Scope): Value {
  const operator = field(node, "operator").text;
  const [left, right] = [field(node, "left"), field(node, "right")];
  if (operator === "&&" || operator === "||") {
    return {
      code: `(${condition(left, scope)} ${operator} ${condition(right, scope)})`,
      type: BOOLEAN,
    };
  }
  return operate(operator, expression(left, scope), expression(right, scope), node, scope);
}

/** Any binary operator that evaluates both sides. */
export function operate(
  operator: string,
  left: Value,
  right: Value,
  node: Node,
  scope: Scope,
): Value {
  const types = [left.type, right.type];
  if (operator === "+" && types.some((type) => is(type, "String"))) {
    return {
      code: `\`${templatePart(left, scope)}${templatePart(right, scope)}\``,
      type: libraryType("String"),
    };
  }
  if (types.some(({ kind }) => kind === "opaque")) {
    return opaque(`(${left.code} ${operator} ${right.code})`);
  }
  if (operator === "==" || operator === "!=") {
    return equality(operator, left, right, node, scope);
  }
  if (types.every((type) => primitiveOf(type) === "boolean") && /^[&|^]$/.test(operator)) {
    const [first, second] = [left, right].map((side) => convert(side, BOOLEAN, scope));
    const both = `[${first}, ${second}].${operator === "&" ? "every" : "some"}((side) => side)`;
    return { code: operator === "^" ? `(${first} !== ${second})` : both, type: BOOLEAN };
  }
  if (!types.every(isNumeric)) {
    return misapplied(operator, types, node, scope);
  }
  return /^[<>]=?$/.test(operator)
    ? comparison(operator, left, right, scope)
    : arithmetic(operator, left, right, scope);
}

export function unary(node: Node, scope: Scope): Value {
  const operator = field(node, "operator").text;
  if (operator === "!") {
    return { code: `(!${condition(field(node, "operand"), scope)})`, type: BOOLEAN };
  }
  const operand = expression(field(node, "operand"), scope);
  if (!isNumeric(operand.type)) {
    return operand.type.kind === "opaque"
      ? opaque(`(${operator}${operand.code})`)
      : misapplied(operator, [operand.type], node, scope);
  }
  if (operator === "~") {
    return arithmetic("^", operand, { code: "(-1)", type: INT }, scope);
  }
  return operator === "-"
    ? negate(operand, scope)
    : toPrimitive(operand, promoted(operand.type), scope);
}

export function ternary(node: Node, scope: Scope, expected: JavaType = UNKNOWN): Value {
  const test = condition(field(node, "condition"), scope);
  const results = ["consequence", "alternative"]
    .map((name) => field(node, name))
    .map((side) => ({ node: side, value: expression(side, scope, expected) }));
  const sides = results.map(({ value }) => value);
  const type = eitherType(sides, expected);
  const [yes, no] = sides.map((side) => convert(side, type, scope));
  const mayBeNull = type.kind !== "primitive" && sides.some((side) => side.mayBeNull);
  return { ...eitherOf(results), code: `(${test} ? ${yes} : ${no})`, type, mayBeNull };
}

function eitherType(sides: Value[], expected: JavaType): JavaType {
  const [left, right] = sides.map(({ type }) => type);
  const name = primitiveOf(left);
  if (name && name === primitiveOf(right)) {
    return left.kind === "primitive" ? left : right;
  }
  if (isNumeric(left) && isNumeric(right)) {
    const isCharacter = sides.every(
      ({ type, constant }) => is(type, "char") || (is(type, "int") && constant !== undefined),
    );
    return isCharacter ? CHAR : primitive(promoted(left, right));
  }
  const shared = commonType(boxed(left), boxed(right));
  return is(shared, "Object") && expected.kind === "class" ? expected : shared;
}

function equality(operator: string, left: Value, right: Value, node: Node, scope: Scope): Value {
  const types = [left.type, right.type];
  const hasPrimitive = types.some(({ kind }) => kind === "primitive");
  if (hasPrimitive && types.every(isNumeric)) {
    return comparison(`${operator}=`, left, right, scope);
  }
  if (hasPrimitive && !types.every((type) => primitiveOf(type) === "boolean")) {
    return misapplied(operator, types, node, scope);
  }
  const byValue = types.find(
    (type) => is(type, "String") || (isNumeric(type) && !is(type, "Character")),
  );
  if (byValue && types.every(({ kind }) => kind !== "null")) {
    if (
      types.every((type) => is(type, "String") || primitiveOf(type)) &&
      typeName(left.type) !== typeName(right.type)
    ) {
      return misapplied(operator, types, node, scope);
    }
    const construct = `\`${operator}\` between two ${typeName(byValue)} objects`;
    return unsupported(
      node,
      scope,
      construct,
      "in Java it asks whether they are the same object, not equal ones; use `equals`",
    );
  }
  const [first, second] = [left, right].map((side) =>
    hasPrimitive ? convert(side, BOOLEAN, scope) : side.code,
  );
  return { code: `(${first} ${operator}= ${second})`, type: BOOLEAN };
}

function comparison(operator: string, left: Value, right: Value, scope: Scope): Value {
  const { program } = scope;
  const areCharacters = [left, right].every(({ type }) => primitiveOf(type) === "char");
  const name = areCharacters ? "char" : promoted(left.type, right.type);
  const sides = [left, right].map((side) => toPrimitive(side, name, scope));
  if (
    name === "long" &&
    program.extremes.has("long") &&
    sides.every(({ constant }) => constant === undefined)
  ) {
    return {
      code: `(${program.jdk("Objects")}.compare(${sides[0].code}, ${sides[1].code}) ${operator} 0)`,
      type: BOOLEAN,
    };
  }
  const mayBeBoxed = (name === "double" || name === "float") && operator.endsWith("==");
  const [first, second] = sides.map(({ code, isPlain, unwrapped }) => {
    // A remainder can be wrong only in the sign of its zero, which no comparison sees.
    const isRemainder = /^\([\w.()]+ % \d+\)$/.test(unwrapped ?? "");
    return mayBeBoxed && !isPlain ? `Number(${code})` : isRemainder ? unwrapped : code;
  });
  return { code: `(${first} ${operator} ${second})`, type: BOOLEAN };
}

/** A chain of `+` grows into one template literal. */
function templatePart(value: Value, scope: Scope): string {
  if (value.code.startsWith("`") && value.code.endsWith("`") && is(value.type, "String")) {
    return value.code.slice(1, -1);
  }
  const isLiteral = /^"(?:[^"\\]|\\.)*"$/.test(value.code);
  return isLiteral
    ? templateText(JSON.parse(value.code) as string)
    : `\${${printable(value, scope)}}`;
}

function misapplied(operator: string, types: JavaType[], node: Node, scope: Scope): Value {
  if (types.some(({ kind }) => kind === "unknown")) {
    return unsupported(
      node,
      scope,
      `\`${operator}\` on a value whose type is not clear`,
      "write the type out, as in `(Integer count) -> …`",
    );
  }
  const names = types.map((type) => `\`${typeName(type)}\``).join(" and ");
  return invalid(
    placeOf(node),
    scope,
    `Bad operand type${types.length > 1 ? "s" : ""} for operator \`${operator}\`: ${names}`,
    "convert the values to numbers first, or use a method such as `equals` or `compareTo`",
  );
}
