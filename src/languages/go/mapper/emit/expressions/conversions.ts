import type { Node } from "web-tree-sitter";
import { Fraction } from "../../types/constants";
import { value, type Value } from "../../types/scope";
import { excerpt } from "../../syntax";
import type { Translation } from "../translation";
import { identical, spell } from "../../types/spelling";
import {
  basicName,
  defaultType,
  isInteger,
  isInterface,
  isNumeric,
  isString,
  isStruct,
  isUnknown,
  under,
  type Type,
} from "../../types/types";
import { annotation } from "../type-code";
import { assigned, numberAs, numeric, represented } from "./assignability";
import { copied } from "./copying";

/** The helpers between a string and a slice, by the type of the slice's items. */
const TEXT_HELPERS: Record<string, [toSlice: string, toText: string] | undefined> = {
  uint8: ["bytes", "fromBytes"],
  int32: ["runes", "fromRunes"],
};

/** `T(source)`. */
export function converted(cx: Translation, source: Value, type: Type, node: Node): Value {
  const from = defaultType(source.type);
  if (isUnknown(from) || isUnknown(type) || from.kind === "nil" || isInterface(type)) {
    const code = assigned(cx, source, type, node);
    return value(
      from.kind === "nil" || isInterface(type) ? `(${code} as ${annotation(cx, type)})` : code,
      type,
    );
  }
  if (isNumeric(from) && isNumeric(type)) {
    return source.constant instanceof Fraction
      ? numberAs(cx, numeric(source), source.constant, type, node)
      : value(represented(cx, convertedNumber(cx, source, type), type), type);
  }
  if (identical(under(from), under(type))) {
    const code = copied(cx, source);
    return isStruct(type) && !identical(from, type)
      ? value(cx.helper("struct", annotation(cx, type), code), type, { isFresh: true })
      : value(code, type, { constant: source.constant });
  }
  const helper = isString(type)
    ? isInteger(from)
      ? "fromRune"
      : textHelpers(from)?.[1]
    : isString(from) && textHelpers(type)?.[0];
  if (helper) {
    return value(cx.helper(helper, source.code), type, { isFresh: true });
  }
  const kinds = `${under(from).kind} ${under(type).kind}`;
  if (/^(pointer pointer|slice (array|pointer))$/.test(kinds)) {
    return cx.unsupported(
      node,
      `A conversion from ${spell(from)} to ${spell(type)}`,
      "build a new value instead",
    );
  }
  const hint = isInterface(from)
    ? `assert its type: x.(${spell(type)})`
    : "between text and numbers, use strconv";
  return cx.invalid(
    node,
    `${excerpt(node)}, of type ${spell(from)}, cannot be converted to ${spell(type)}`,
    hint,
  );
}

function textHelpers(type: Type): [string, string] | undefined {
  const shape = under(type);
  return shape.kind === "slice" ? TEXT_HELPERS[basicName(shape.element)] : undefined;
}

function convertedNumber(cx: Translation, source: Value, type: Type): string {
  const [from, to] = [basicName(source.type), basicName(type)];
  const code = numeric(source);
  if (from === to || to === "float64" || (isInteger(source.type) && /^int(64)?$/.test(to))) {
    return code;
  }
  return cx.helper(to.replace(/64$/, ""), code);
}
