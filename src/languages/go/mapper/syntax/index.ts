import type { Node } from "web-tree-sitter";
import { field, isComment, parts } from "../../../shared/mapper/nodes";

export function optional(node: Node, name: string): Node | undefined {
  return node.childForFieldName(name) ?? undefined;
}

/** All the nodes of a field that repeats, such as the names in `a, b int`. */
export function fields(node: Node, name: string): Node[] {
  return node.childrenForFieldName(name).filter((each) => each.isNamed && !isComment(each));
}

export function hasToken(node: Node, token: string): boolean {
  return node.children.some((child) => child.type === token);
}

/** The statements of a block or a case. */
export function statementsOf(node: Node): Node[] {
  return parts(parts(node).find((child) => child.type === "statement_list"));
}

/** The specs of an `import`, `const`, `var` or `type` declaration, grouped or not. */
export function specsOf(declaration: Node): Node[] {
  return parts(declaration).flatMap((child) =>
    child.type.endsWith("_list") ? parts(child) : child,
  );
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** Descendants of some types, leaving out those inside function literals. */
export function ownDescendants(node: Node, types: string[]): Node[] {
  const found = node.descendantsOfType(types);
  const literals = found.length > 0 ? node.descendantsOfType("func_literal") : [];
  return found.filter((each) => !literals.some((literal) => contains(literal, each)));
}

/** Every name that the code mentions, whatever it stands for. */
export function namesIn(node: Node): string[] {
  const kinds = ["identifier", "type_identifier", "package_identifier"];
  return node.descendantsOfType(kinds).map(({ text }) => text);
}

/** The start of a node's text, for a message. */
export function excerpt({ text }: Node): string {
  const [line] = text.split("\n");
  return `\`${line.length > 40 || line !== text ? `${line.slice(0, 40)}…` : line}\``;
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The node's neighbour on one side, passing over comments. */
export function neighbour(
  node: Node,
  side: "previousNamedSibling" | "nextNamedSibling",
): Node | undefined {
  let other = node[side];
  while (other?.type === "comment") {
    other = other[side];
  }
  return other ?? undefined;
}

/** A parameter or a result. */
export interface Parameter {
  name?: Node;
  type: Node;
  isVariadic: boolean;
}

export function parametersOf(list: Node | undefined): Parameter[] {
  if (list && list.type !== "parameter_list") {
    return [{ type: list, isVariadic: false }];
  }
  return parts(list).flatMap((declaration) => {
    const names = fields(declaration, "name");
    const shared = {
      type: field(declaration, "type"),
      isVariadic: declaration.type.startsWith("variadic"),
    };
    return names.length > 0 ? names.map((name) => ({ name, ...shared })) : shared;
  });
}
