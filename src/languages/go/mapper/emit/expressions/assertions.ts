import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { value, type Value } from "../../types/scope";
import { excerpt } from "../../syntax";
import type { Translation } from "../translation";
import { spell, spellForRun } from "../../types/spelling";
import { isInterface, isUnknown, under, type Type } from "../../types/types";
import { typeArgumentsCode, zero } from "../type-code";
import { expression, typeOf } from "./operands";
import { field } from "../../../../shared/mapper/nodes";
import { missingMethod } from "../../types/members";

/** `operand.(T)`. */
export function typeAssertion(cx: Translation, node: Node): Value {
  const { code, type: open } = interfaceValue(cx, field(node, "operand"));
  const type = typeOf(cx, field(node, "type"));
  const shape = under(open);
  const isConcrete = !isInterface(type) && !isUnknown(type);
  const fault = shape.kind === "interface" && isConcrete && missingMethod(type, shape.methods);
  if (fault) {
    cx.invalid(node, `Impossible type assertion: ${spell(type)} is no ${spell(open)}`, fault);
  }
  const generic = typeArgumentsCode(cx, [type]);
  return value(cast(cx, code, type), type, {
    withOk: () => `${cx.use("tryCast")}${generic}(${code}, ${asserted(type)}, ${zero(cx, type)})`,
  });
}

export function interfaceValue(cx: Translation, node: Node): Value {
  const operand = expression(cx, node);
  return isInterface(operand.type) || isUnknown(operand.type)
    ? operand
    : cx.invalid(
        node,
        `${excerpt(node)} is of type ${spell(operand.type)}, which is no interface`,
        "use it as it is",
      );
}

export function cast(cx: Translation, code: string, type: Type): string {
  return `${cx.use("cast")}${typeArgumentsCode(cx, [type])}(${code}, ${asserted(type)})`;
}

/** A concrete type by its spelling, or an interface by its methods. */
export function asserted(type: Type): string {
  const shape = under(type);
  return shape.kind === "interface"
    ? `[${[...shape.methods.keys()].map(quote)}]`
    : quote(spellForRun(type));
}
