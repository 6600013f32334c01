import type { Node } from "web-tree-sitter";
import { Fraction, numberCode } from "../../types/constants";
import { assigned, represented, settled } from "../expressions/assignability";
import { whole } from "../expressions/unary";
import { Scope, value, type Value } from "../../types/scope";
import { fields, optional } from "../../syntax";
import type { Translation } from "../translation";
import { under } from "../../types/types";
import { expression, typeOf } from "../expressions/operands";
import { parts } from "../../../../shared/mapper/nodes";

/** The names and values of one line of a `const` group. Without values it repeats the line above. */
export function constantsOf(cx: Translation, spec: Node, group: Node[]): [Node, Value][] {
  const position = group.findIndex(({ id }) => id === spec.id);
  const source =
    group.findLast((each, index) => index <= position && optional(each, "value")) ?? spec;
  const [written, nodes] = [optional(source, "type"), parts(optional(source, "value"))];
  const scope = new Scope(cx.scope);
  scope.define("iota", () => whole(BigInt(position)));

  const constantOf = (name: Node, node: Node | undefined): Value => {
    const found = node && cx.within(scope, cx.frame, () => expression(cx, node));
    if (
      !found ||
      found.variable ||
      isComputed(found) ||
      !/^(basic|unknown)$/.test(under(found.type).kind)
    ) {
      return cx.invalid(
        name,
        `\`${name.text}\` has no constant value`,
        "give it a number, string or bool, or use `var`",
      );
    }
    const type = written ? typeOf(cx, written) : found.type;
    const { constant } = written ? settled(cx, found, type, node) : found;
    if (constant instanceof Fraction && /\biota\b/.test(node.text)) {
      return value(represented(cx, numberCode(constant), type), type, { constant });
    }
    return value(written ? assigned(cx, found, type, node) : found.code, type, { constant });
  };
  return fields(spec, "name").flatMap((name, index) =>
    name.text === "_" ? [] : [[name, constantOf(name, nodes[index])]],
  );
}

/** The result of a call, which only the run can know. */
function isComputed({ isFresh, constant, code }: Value): boolean {
  return isFresh === true && constant === undefined && !code.startsWith("fromRune");
}
