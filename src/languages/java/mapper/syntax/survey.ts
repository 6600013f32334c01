import type { Node } from "web-tree-sitter";
import { field, parts, withoutParentheses } from "./index";

const DECLARATIONS = [
  "variable_declarator",
  "formal_parameter",
  "catch_formal_parameter",
  "enhanced_for_statement",
  "method_declaration",
  "class_declaration",
  "interface_declaration",
  "enum_declaration",
  "record_declaration",
];

/** Every name that the program declares, wherever it does. */
export function declaredNames(root: Node): Set<string> {
  const named = root.descendantsOfType(DECLARATIONS).map((node) => field(node, "name").text);
  const inLambdas = root
    .descendantsOfType("lambda_expression")
    .flatMap((lambda) => field(lambda, "parameters").descendantsOfType("identifier"));
  return new Set([...named, ...inLambdas.map((node) => node.text)]);
}

/** Where each plain name is assigned to, which tells `const` from `let`. */
export class Writes {
  readonly #places = new Map<string, number[]>();

  constructor(root: Node) {
    for (const write of root.descendantsOfType(["assignment_expression", "update_expression"])) {
      const { text } = withoutParentheses(parts(write)[0]);
      const places = this.#places.get(text) ?? [];
      places.push(write.startIndex);
      this.#places.set(text, places);
    }
  }

  has(name: string, { startIndex, endIndex }: Node): boolean {
    return (
      this.#places.get(name)?.some((place) => place >= startIndex && place < endIndex) ?? false
    );
  }
}
