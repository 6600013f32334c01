import type { Node } from "web-tree-sitter";
import { field, isComment, parts, withoutParentheses } from "../../../shared/mapper/nodes";

export { field, isComment, parts, withoutParentheses };

export function childOfType(node: Node | null | undefined, type: string): Node | undefined {
  return node?.children.find((child) => child.type === type);
}

export function hasModifier(node: Node, modifier: string): boolean {
  return childOfType(childOfType(node, "modifiers"), modifier) !== undefined;
}

/** A declaration's annotations, by the last part of their names: `String` for `@Default.String`. */
export function annotationsOf(node: Node): Map<string, Node> {
  const annotations = parts(childOfType(node, "modifiers"));
  return new Map(annotations.map((each) => [lastName(field(each, "name").text), each]));
}

/** What stands in the parentheses of `@Name(value)`. */
export function annotationValue(annotation: Node | undefined): Node | undefined {
  const [argument] = parts(annotation?.childForFieldName("arguments"));
  return argument?.type === "element_value_pair" ? field(argument, "value") : argument;
}

export function lastName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf(".") + 1).trim();
}

export function isClassDeclaration(node: Node): boolean {
  return /^(class|interface|enum|record)_declaration$/.test(node.type);
}

export function isFunctionLiteral(node: Node): boolean {
  return /^(lambda_expression|method_reference)$/.test(withoutParentheses(node).type);
}

/** A node type in words, for a refusal: "This try with resources statement". */
export function describe(node: Node): string {
  return `This ${node.type.replaceAll("_", " ")}`;
}

export function ancestorOf(node: Node, type: RegExp): Node | undefined {
  let around = node.parent;
  while (around && !type.test(around.type)) {
    around = around.parent;
  }
  return around ?? undefined;
}

/** The part of an expression that javac points at. In a chain of calls it is the last. */
export function placeOf(written: Node): Node {
  const node = withoutParentheses(written);
  if (node.startPosition.row === node.endPosition.row) {
    return node;
  }
  const fields = ["name", "field", "operator", "type", "parameters"];
  return fields.map((each) => node.childForFieldName(each)).find(Boolean) ?? node;
}

export function isStatementExpression({ type }: Node): boolean {
  return /^(method_invocation|(assignment|update|object_creation)_expression)$/.test(type);
}

/** Whether evaluating an expression twice is as good as once. */
export function isPure(node: Node): boolean {
  return node.type === "field_access"
    ? isPure(field(node, "object"))
    : /^(identifier|this|super)$|_literal$/.test(node.type);
}

export function mentions(node: Node, name: string): boolean {
  return node.descendantsOfType("identifier").some(({ text }) => text === name);
}

export function declaratorsOf(declaration: Node): Node[] {
  return declaration.childrenForFieldName("declarator");
}

/** The name of a parameter, whether it has a type, a `...` or neither. */
export function parameterName(parameter: Node): string {
  return nameNodeOf(parameter).text;
}

export function nameNodeOf(parameter: Node): Node {
  const declarator = childOfType(parameter, "variable_declarator") ?? parameter;
  return declarator.childForFieldName("name") ?? declarator;
}

export function parametersOf(declaration: Node): Node[] {
  const list = declaration.childForFieldName("parameters");
  return list?.type === "identifier" ? [list] : parts(list);
}
