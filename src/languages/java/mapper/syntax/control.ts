import type { Node, Tree } from "web-tree-sitter";
import { field, hasModifier, parts, withoutParentheses } from "./index";

const CONSTANT_PARTS =
  /_literal$|^(true|false|string_fragment|(binary|unary|parenthesized|ternary|cast)_expression|\w+_type)$/;

const finalNames = new WeakMap<Tree, Set<string>>();

export function isLoop({ type }: Node): boolean {
  return /^(while|do|for|enhanced_for)_statement$/.test(type);
}

/** The grammar has one node for both kinds of `switch`. */
export function isSwitchStatement(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "expression_statement") {
    return (
      parent.parent!.type !== "switch_rule" || isSwitchStatement(parent.parent!.parent!.parent!)
    );
  }
  return (
    isLoop(parent) ||
    /^(program|block|constructor_body|switch_block_statement_group|(if|labeled)_statement)$/.test(
      parent.type,
    )
  );
}

export function hasDefault(node: Node): boolean {
  return parts(field(node, "body")).some((group) =>
    parts(group).some(({ type, text }) => type === "switch_label" && text.startsWith("default")),
  );
}

/** The statement that a `break` or a `yield` leaves, or the loop that a `continue` goes on with. */
export function targetOf(jump: Node): Node | undefined {
  const label = jump.type === "yield_statement" ? undefined : parts(jump)[0]?.text;
  const isTarget = (node: Node): boolean => {
    if (label) {
      return node.type === "labeled_statement" && parts(node)[0].text === label;
    }
    if (jump.type === "yield_statement") {
      return node.type === "switch_expression" && !isSwitchStatement(node);
    }
    return isLoop(node) || (jump.type === "break_statement" && node.type === "switch_expression");
  };
  let around = jump.parent;
  while (around && !isTarget(around)) {
    around = /^(lambda_expression|class_body)$/.test(around.type) ? null : around.parent;
  }
  return (
    (label && around && jump.type === "continue_statement" ? around.lastChild : around) ?? undefined
  );
}

/** A condition's value, if the compiler knows it; "unsure" if it may. A missing one is true. */
export function constantValue(condition: Node | null): boolean | "unsure" | undefined {
  const node = condition && withoutParentheses(condition);
  if (!node || node.type === "true" || node.type === "false") {
    return node?.type !== "false";
  }
  return mayBeConstant(node) ? "unsure" : undefined;
}

export function mayBeConstant(node: Node): boolean {
  if (node.type === "field_access") {
    return /^\p{Lu}/u.test(field(node, "object").text);
  }
  if (node.type !== "identifier") {
    return (
      node.type !== "null_literal" &&
      CONSTANT_PARTS.test(node.type) &&
      parts(node).every(mayBeConstant)
    );
  }
  return /^[\p{Lu}\d_]+$/u.test(node.text) || finalNamesIn(node.tree).has(node.text);
}

function finalNamesIn(tree: Tree): Set<string> {
  if (!finalNames.has(tree)) {
    const finals = tree.rootNode
      .descendantsOfType("variable_declarator")
      .filter(
        ({ parent }) => hasModifier(parent!, "final") || parent!.type === "constant_declaration",
      );
    finalNames.set(tree, new Set(finals.map((each) => field(each, "name").text)));
  }
  return finalNames.get(tree)!;
}
