import type { Node } from "web-tree-sitter";
import { checkFit } from "../../checks/fitting";
import { checkWrite } from "../../checks/variables";
import { field, isPure, parts, withoutParentheses } from "../../syntax";
import { isNumeric, primitiveOf } from "../../types/relations";
import { INT, is, type JavaType } from "../../types/types";
import type { Scope } from "../scope";
import { invalid } from "../unknown";
import { arrayElement } from "./arrays";
import { convert, toPrimitive } from "./conversion";
import { isClass, memberOfValue, qualifier } from "./names";
import { expression, expressionAs } from "./operands";
import { operate } from "./operators";
import { checkChange } from "./pitfalls";
import { opaque, type Value } from "./value";

/** Something that can be assigned to. Its parts are evaluated once, however it is changed. */
interface Place {
  current: Value;
  set(code: string): string;
  /** Stores code that reads `current`. */
  update(code: string): string;
  /** JavaScript's own `++` and `+=` can be put on `current`. */
  isDirect?: boolean;
}

const ONE: Value = { code: "1", type: INT, constant: 1 };

export function assignment(node: Node, scope: Scope): Value {
  const place = placeOf(field(node, "left"), scope);
  const { current } = place;
  const { type } = current;
  const operator = field(node, "operator").text.slice(0, -1);
  if (operator === "") {
    return { code: place.set(expressionAs(field(node, "right"), type, scope)), type };
  }
  const right = expression(field(node, "right"), scope);
  if (is(right.type, "String") && primitiveOf(type) && !scope.program.isFragment) {
    checkFit(right, type, field(node, "right"), scope);
  }
  const isNative =
    (is(type, "double") && isNumeric(right.type) && !is(right.type, "char")) ||
    (is(type, "String") && /^["`]/.test(right.code));
  if (place.isDirect && (isNative || type.kind === "opaque")) {
    return { code: `(${current.code} ${operator}= ${convert(right, type, scope)})`, type };
  }
  return {
    code: place.update(stored(operate(operator, current, right, node, scope), type, scope)),
    type,
  };
}

/** `++` and `--`, before or after. */
export function update(node: Node, scope: Scope): Value {
  const place = placeOf(parts(node)[0], scope);
  const { current } = place;
  const { type } = current;
  const isPrefix = !node.firstChild!.isNamed;
  const operator = (isPrefix ? node.firstChild : node.lastChild)!.text;
  const name = primitiveOf(type);
  const isFarFromLimit =
    (name === "int" || name === "long") && !scope.program.extremes.has(name) && !current.mayBeNull;
  if (place.isDirect && (isFarFromLimit || is(type, "double") || type.kind === "opaque")) {
    return {
      code: isPrefix ? `(${operator}${current.code})` : `(${current.code}${operator})`,
      type,
    };
  }
  const step = (value: Value, sign: string): string =>
    stored(operate(sign, value, ONE, node, scope), type, scope);
  const effect = place.update(step(current, operator[0]));
  return {
    code: isPrefix ? effect : step({ code: effect, type }, operator === "++" ? "-" : "+"),
    type,
    effect,
  };
}

/** A compound assignment casts its result back to the type of the place. */
function stored(result: Value, type: JavaType, scope: Scope): string {
  const name = primitiveOf(type);
  return convert(
    name && isNumeric(result.type) ? toPrimitive(result, name, scope) : result,
    type,
    scope,
  );
}

function placeOf(written: Node, scope: Scope): Place {
  const node = withoutParentheses(written);
  if (node.type === "array_access") {
    return elementPlace(node, scope);
  }
  if (node.type === "field_access" && !isPure(field(node, "object"))) {
    const owner = expression(field(node, "object"), scope);
    const name = scope.program.unusedName("target");
    const current = memberOfValue({ ...owner, code: name }, field(node, "field"), scope);
    const set = (code: string): string =>
      `((${name}) => (${current.code} = ${code}))(${owner.code})`;
    return { current, set, update: set };
  }
  if (node.type === "field_access" && field(node, "object").type === "identifier") {
    const owner = qualifier(field(node, "object"), scope);
    checkChange(isClass(owner) ? opaque() : owner, scope);
  }
  const isName = node.type === "identifier" || node.type === "field_access";
  const current = isName
    ? expression(node, scope)
    : invalid(
        node,
        scope,
        "This cannot be assigned to",
        "assign to a variable, a field or an array element",
      );
  checkWrite(current, node, scope);
  const set = (code: string): string => `(${current.code} = ${code})`;
  return { current, set, update: set, isDirect: true };
}

function elementPlace(node: Node, scope: Scope): Place {
  const { array, index, type } = arrayElement(node, scope);
  checkChange(array, scope);
  const name = scope.program.unusedName("item");
  const arrays = scope.program.jdk("Arrays");
  return {
    current: type.kind === "opaque" ? opaque(name) : { code: name, type },
    set: (code) => `${arrays}.set(${array.code}, ${index}, ${code})`,
    update: (code) => `${arrays}.update(${array.code}, ${index}, (${name}) => ${code})`,
  };
}
