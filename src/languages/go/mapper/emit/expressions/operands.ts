import type { Node } from "web-tree-sitter";
import { excerpt } from "../../syntax";
import { value, type Meaning, type Value } from "../../types/scope";
import { UNKNOWN, type Type } from "../../types/types";
import type { Translation } from "../translation";

/** An expression, which may give several values or none. */
export function results(cx: Translation, node: Node): Value {
  return asValue(cx, cx.translator.expression(node), node);
}

/** An expression that must give one value. */
export function expression(cx: Translation, node: Node): Value {
  return single(cx, cx.translator.expression(node), node);
}

export function single(cx: Translation, meaning: Meaning, node: Node): Value {
  const result = asValue(cx, meaning, node);
  if (result.type.kind !== "tuple") {
    return result;
  }
  const { length } = result.type.members;
  return length === 0
    ? cx.invalid(
        node,
        `${excerpt(node)} gives no value, but is used as one`,
        "call it as a statement of its own",
      )
    : cx.invalid(
        node,
        `${excerpt(node)} gives ${length} values where one is wanted`,
        "assign them to variables first",
      );
}

function asValue(cx: Translation, meaning: Meaning, node: Node): Value {
  if (meaning.kind === "value") {
    return meaning;
  }
  if (meaning.kind === "generic") {
    return cx.unsupported(
      node,
      "A generic function without its type arguments",
      `write them: ${node.text}[…]`,
    );
  }
  return meaning.kind === "type" && meaning.type === UNKNOWN
    ? value(node.text, UNKNOWN)
    : cx.invalid(node, `${excerpt(node)} is a ${meaning.kind}, not a value`, "write a value here");
}

export function typeOf(cx: Translation, node: Node): Type {
  const meaning = cx.translator.expression(node);
  if (meaning.kind === "type") {
    return meaning.type;
  }
  if (meaning.kind !== "value" || meaning.type !== UNKNOWN) {
    const hint = meaning.kind === "generic" ? "give its type arguments" : "write a type here";
    cx.invalid(node, `${excerpt(node)} is not a type`, hint);
  }
  return UNKNOWN;
}
