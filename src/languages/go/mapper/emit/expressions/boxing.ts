import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import type { Value } from "../../types/scope";
import type { Translation } from "../translation";
import { pointee } from "../../types/members";
import { spell, spellForRun } from "../../types/spelling";
import {
  isEventTime,
  isInterface,
  isStruct,
  libraryName,
  under,
  type Interface,
  type Type,
} from "../../types/types";
import { annotation } from "../type-code";
import { copied, noteChanged } from "./copying";

/** The types that a TypeScript value shows by itself. */
export const EVIDENT = /^(string|bool|int)$/;
/** The types that print alike with or without their Go type, as long as no verb asks for it. */
const PRINTS_ALIKE = /^(\[\]|map\[(string|int)\])+(string|bool|int)$/;

/** A value as an interface holds it: with its Go type, unless the value shows that by itself. */
export function boxed(cx: Translation, source: Value, target: Type, node: Node): string {
  const { role, methods } = under(target) as Interface;
  const { type } = source;
  if (role === "plain") {
    return isInterface(type) ? `(${source.code} as never)` : source.code;
  }
  if (role === "inspected" && isStruct(pointee(type))) {
    return copied(cx, source);
  }
  if (isInterface(type)) {
    return role === "inspected" ? `(${source.code} as ${cx.use("Typed")})` : source.code;
  }
  if (type.kind === "pointer" && isStruct(type.element)) {
    if (libraryName(type.element) && methods.size > 0) {
      return source.code;
    }
    noteChanged(cx, type.element); // The mark is on the object, so its values must be copies.
    return cx.helper("asPointer", source.code);
  }
  const code = copied(cx, source);
  const isObject = /^(struct|opaque)$/.test(under(type).kind) || isEventTime(type);
  const printsAlike = role === "printed" && !cx.facts.printsTypes && PRINTS_ALIKE.test(spell(type));
  if (isObject || printsAlike || EVIDENT.test(spell(type))) {
    return code;
  }
  if (type.kind === "pointer" && methods.size > 0) {
    return cx.unsupported(node, `A ${spell(type)} as an interface`, "make its type a struct").code;
  }
  const box = cx.helper("typed", quote(spellForRun(type)), code);
  return methods.size > 0 ? `(${box} as ${cx.use("Typed")} & ${annotation(cx, target)})` : box;
}
