import type { Node } from "web-tree-sitter";
import { field, parts } from "../../syntax";
import { arrayOf, INT, OPAQUE, typeName, type JavaType } from "../../types/types";
import { resolveType, withDimensions } from "../resolve";
import type { Scope } from "../scope";
import { spell } from "../spelling";
import { invalid } from "../unknown";
import { expression, expressionAs } from "./operands";
import type { Value } from "./value";

const BLANKS: Record<string, string> = { boolean: "false", char: '"\\0"' };

/** What a field or an array element holds before it is set. */
export function blankOf(type: JavaType): string {
  return type.kind === "primitive" ? (BLANKS[type.name] ?? "0") : "null";
}

export function arrayElement(
  node: Node,
  scope: Scope,
): { array: Value; index: string; type: JavaType } {
  const array = expression(field(node, "array"), scope);
  const { type } = array;
  if (type.kind !== "array" && type.kind !== "opaque") {
    invalid(
      node,
      scope,
      `Array required, but \`${typeName(type)}\` found`,
      "use `get(index)` on a List, or `charAt(index)` on a String",
    );
  }
  return {
    array,
    index: expressionAs(field(node, "index"), INT, scope),
    type: type.kind === "array" ? type.item : OPAQUE,
  };
}

export function arrayAccess(node: Node, scope: Scope): Value {
  const { array, index, type } = arrayElement(node, scope);
  return { code: `${scope.program.jdk("Arrays")}.get(${array.code}, ${index})`, type };
}

/** `{1, 2}`, which takes its type from where it stands. */
export function arrayInitializer(node: Node, scope: Scope, type: JavaType = OPAQUE): Value {
  if (type.kind !== "array" && type.kind !== "opaque") {
    return invalid(
      node,
      scope,
      `\`{…}\` makes an array, where \`${typeName(type)}\` is needed`,
      "use `Arrays.asList(…)` for a list",
    );
  }
  const items = parts(node).map(
    (item) =>
      scope.program.comments.before(item) +
      expressionAs(item, type.kind === "array" ? type.item : type, scope),
  );
  return { code: `[${items.join(", ")}]`, type };
}

export function arrayCreation(node: Node, scope: Scope): Value {
  const item = withDimensions(resolveType(field(node, "type"), scope), node);
  const initializer = node.childForFieldName("value");
  if (initializer) {
    return arrayInitializer(initializer, scope, item);
  }
  const lengths = parts(node)
    .filter(({ type }) => type === "dimensions_expr")
    .map((each) => expressionAs(parts(each).at(-1)!, INT, scope));
  const innermost = `Array<${spell(item, scope)}>(${lengths.at(-1)}).fill(${blankOf(item)})`;
  const code = lengths
    .slice(0, -1)
    .reduceRight((inner, length) => `Array.from({ length: ${length} }, () => ${inner})`, innermost);
  return { code, type: arrayOf(item, lengths.length) };
}
