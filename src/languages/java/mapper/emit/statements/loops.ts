import type { Node } from "web-tree-sitter";
import { declareVariable } from "../../checks/variables";
import { field } from "../../syntax";
import { asSuper } from "../../types/relations";
import { OPAQUE, typeName, UNKNOWN, type JavaType } from "../../types/types";
import { convertChecked } from "../expressions/conversion";
import { condition, effect, expression } from "../expressions/operands";
import { checkLoopBody } from "../expressions/pitfalls";
import type { Scope } from "../scope";
import { invalid } from "../unknown";
import { block } from "./blocks";
import { declaredType, localVariables } from "./variables";

export function forLoop(node: Node, around: Scope): string {
  const scope = around.child();
  const start = node.childrenForFieldName("init").map((each) => {
    if (each.type !== "local_variable_declaration") {
      return effect(each, scope);
    }
    return `let ${localVariables(each, scope)
      .map((variable) => variable.replace(/^\w+ (\w+)(: number(?= =))?/, "$1"))
      .join(", ")}`;
  });
  const test = node.childForFieldName("condition");
  const head = [
    start.join(", "),
    test ? condition(test, scope) : "",
    node
      .childrenForFieldName("update")
      .map((each) => effect(each, scope))
      .join(", "),
  ];
  return `for (${head.join("; ")}) ${block(field(node, "body"), scope)}`;
}

export function forEachLoop(node: Node, around: Scope): string {
  const scope = around.child();
  const source = field(node, "value");
  const items = expression(source, around);
  checkLoopBody(node, scope);
  const item = itemType(items.type, source, scope);
  const declared = declaredType(node, scope);
  const type = declared ?? item;
  const certain = items.certain && (asSuper(items.certain, "Iterable")?.args[0] ?? UNKNOWN);
  const { text } = field(node, "name");
  const name = declareVariable(node, type, scope);
  scope.names.get(text)!.certain = declared ? undefined : certain;
  const converted = convertChecked(
    { code: name, type: item, certain: declared && certain },
    type,
    source,
    scope,
  );
  const code =
    converted === name ? items.code : `Array.from(${items.code}, (${name}) => ${converted})`;
  const keyword = scope.program.writes.has(text, node) ? "let" : "const";
  return `for (${keyword} ${name} of ${code}) ${block(field(node, "body"), scope)}`;
}

function itemType(type: JavaType, node: Node, scope: Scope): JavaType {
  const item = type.kind === "array" ? type.item : asSuper(type, "Iterable")?.args[0];
  if (item || type.kind === "opaque" || type.kind === "unknown") {
    return item ?? OPAQUE;
  }
  const hint = asSuper(type, "PCollection")
    ? "its elements exist only while the pipeline runs; apply a transform, such as `Log.ofElements()`"
    : "loop over an array or an Iterable, such as `map.entrySet()` or `text.toCharArray()`";
  return invalid(
    node,
    scope,
    `For-each not applicable to expression type: a \`${typeName(type)}\` cannot be looped over`,
    hint,
  ).type;
}
