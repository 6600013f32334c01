import type { Node } from "web-tree-sitter";
import type { Scope } from "../emit/scope";
import { invalid } from "../emit/unknown";
import { field, parts } from "../syntax";
import { hasDefault } from "../syntax/control";
import { primitiveOf } from "../types/relations";
import { typeName, type JavaType } from "../types/types";

export function checkSwitch(
  node: Node,
  subject: JavaType,
  givesValue: boolean,
  scope: Scope,
): void {
  if (scope.program.isFragment) {
    return;
  }
  const selector = field(node, "condition");
  if (/^(long|float|double|boolean)$/.test(primitiveOf(subject) ?? "")) {
    const message = `Selector type \`${typeName(subject)}\` is not allowed`;
    invalid(selector, scope, message, "switch on an `int`, a `String` or an enum, or use `if`");
  }
  const seen = new Set<string>();
  const labels = parts(field(node, "body"))
    .flatMap(parts)
    .filter(({ type }) => type === "switch_label");
  for (const value of labels.flatMap(parts)) {
    if (seen.has(value.text)) {
      invalid(value, scope, "Duplicate case label", "remove one of the two");
    }
    seen.add(value.text);
  }
  const isCovered =
    subject.kind === "class" && subject.info.kind === "enum"
      ? subject.info.fields.every(
          (each) => each.node?.type !== "enum_constant" || seen.has(each.name),
        )
      : subject.kind === "opaque";
  if (givesValue && !isCovered && !hasDefault(node)) {
    const message = "The switch expression does not cover all possible input values";
    invalid(selector, scope, message, "add a `default` case");
  }
}
