import type { Node } from "web-tree-sitter";
import { excerpt } from "../syntax";
import { Fraction } from "../types/constants";
import type { Value } from "../types/scope";
import type { Translation } from "./translation";

/** Gives a check that no constant comes twice, as a `case` or as a key. `what` names them. */
export function noRepeats(cx: Translation, what: string): (value: Value, node: Node) => Value {
  const seen = new Set<string>();
  return (value, node) => {
    const { constant } = value;
    const key = constant instanceof Fraction ? `${constant.top}/${constant.bottom}` : constant;
    if (cx.isStrict && typeof key === "string" && seen.size === seen.add(key).size) {
      cx.invalid(node, `Duplicate ${what} ${excerpt(node)}`, "remove one of the two");
    }
    return value;
  };
}
