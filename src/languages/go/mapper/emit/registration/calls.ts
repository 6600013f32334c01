import type { Node } from "web-tree-sitter";
import { field, parts } from "../../../../shared/mapper/nodes";
import { optional } from "../../syntax";
import { isInterface, type Type } from "../../types/types";
import { name } from "../expressions/names";
import { expression, typeOf } from "../expressions/operands";
import type { Translation } from "../translation";

/** `owner.member[types](args)`. */
export interface Call {
  node: Node;
  owner: Node;
  member: Node;
  types: Node[];
  args: Node[];
}

/** The parser cannot tell type arguments from an index or a conversion, so a call has many shapes. */
export function callOf(node: Node): Call | undefined {
  const isConversion = node.type === "type_conversion_expression";
  if (!isConversion && node.type !== "call_expression") {
    return undefined;
  }
  const head = field(node, isConversion ? "type" : "function");
  const isBare = /^(selector_expression|qualified_type)$/.test(head.type);
  const [callee, ...indexes] = isBare ? [head] : parts(head);
  const [owner, member] = parts(callee);
  const list = optional(node, "type_arguments") ?? optional(head, "type_arguments");
  const args = isConversion ? [field(node, "operand")] : parts(field(node, "arguments"));
  return member && { node, owner, member, types: list ? parts(list) : indexes, args };
}

/** The type that `reflect.TypeOf(x)`, its `.Elem()` or `reflect.TypeFor[T]()` stands for. */
export function reflected(cx: Translation, node: Node): Type | undefined {
  const call = callOf(node);
  if (call?.member.text === "Elem") {
    const outer = reflected(cx, call.owner);
    return outer && "element" in outer ? outer.element : outer;
  }
  const owner = call?.owner.type.endsWith("identifier") ? name(cx, call.owner) : undefined;
  if (!call || owner?.kind !== "package" || owner.name !== "reflect") {
    return undefined;
  }
  if (call.member.text === "TypeFor" && call.types.length === 1) {
    return typeOf(cx, call.types[0]);
  }
  if (call.member.text !== "TypeOf" || call.args.length !== 1) {
    return undefined;
  }
  const { type } = expression(cx, call.args[0]);
  cx.facts.registry.isOpen ||= isInterface(type);
  return type;
}
