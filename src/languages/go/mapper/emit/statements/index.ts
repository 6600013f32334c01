import type { Node } from "web-tree-sitter";
import { safeName } from "../../../../shared/mapper/emitter";
import { isRegistration, registration } from "../registration";
import { excerpt, neighbour } from "../../syntax";
import type { Translation } from "../translation";
import { isUnknown } from "../../types/types";
import { assignment, increment } from "./assignments";
import { expressionSwitch, ifStatement, typeSwitch } from "./branches";
import { localDeclaration, shortDeclaration } from "./declarations";
import { deferStatement, jump, returnStatement } from "./exits";
import { forStatement } from "./loops";
import { results } from "../expressions/operands";
import { block } from "./blocks";
import { field, parts, withoutParentheses } from "../../../../shared/mapper/nodes";

const PARALLEL = "a pipeline is parallel already, so do the work in a DoFn";
const UNSUPPORTED: Record<string, [construct: string, hint: string] | undefined> = {
  go_statement: ["A goroutine", PARALLEL],
  select_statement: ["A `select` statement", PARALLEL],
  send_statement: ["Sending on a channel", PARALLEL],
  goto_statement: ["A `goto` statement", "use a loop, with a labelled `break` or `continue`"],
};

export function statement(cx: Translation, node: Node, label?: string): string {
  switch (node.type) {
    case "expression_statement":
      return expressionStatement(cx, parts(node)[0]);
    case "short_var_declaration":
      return shortDeclaration(cx, node);
    case "var_declaration":
    case "const_declaration":
    case "type_declaration":
      return localDeclaration(cx, node);
    case "assignment_statement":
      return assignment(cx, node);
    case "inc_statement":
    case "dec_statement":
      return increment(cx, node);
    case "block":
      return block(cx, node);
    case "if_statement":
      return ifStatement(cx, node);
    case "for_statement":
      return forStatement(cx, node, label);
    case "expression_switch_statement":
      return expressionSwitch(cx, node, label);
    case "type_switch_statement":
      return typeSwitch(cx, node, label);
    case "return_statement":
      return returnStatement(cx, node);
    case "defer_statement":
      return deferStatement(cx, node);
    case "break_statement":
    case "continue_statement":
      return jump(cx, node);
    case "labeled_statement":
      return labelled(cx, node);
    case "fallthrough_statement":
      return fallthrough(cx, node);
    case "empty_statement":
      return "";
  }
  const [construct, hint] = UNSUPPORTED[node.type] ?? [excerpt(node), "write it another way"];
  cx.unsupported(node, construct, hint);
  return "";
}

function expressionStatement(cx: Translation, node: Node): string {
  if (isRegistration(cx, node)) {
    return registration(cx, node);
  }
  const { code, type } = results(cx, node);
  if (!isUnknown(type) && !hasEffect(cx, withoutParentheses(node))) {
    const hint = node.text.startsWith("append(")
      ? "keep the result, as in `items = append(items, item)`"
      : type.kind === "func"
        ? "to call it, add parentheses"
        : "assign it to a variable";
    cx.invalid(node, `The value of ${excerpt(node)} is not used`, hint);
  }
  return `${code};`;
}

/** Only a call may stand alone, and not a conversion or a built-in that just computes. */
function hasEffect(cx: Translation, node: Node): boolean {
  if (node.type !== "call_expression") {
    return node.type === "type_conversion_expression" && !/^[[(]/.test(node.text);
  }
  const callee = cx.scope.find(field(node, "function").text);
  const computes =
    callee?.kind === "builtin" && /^(append|len|make|new|min|max)$/.test(callee.name);
  return !computes && callee?.kind !== "type";
}

function labelled(cx: Translation, node: Node): string {
  const [label, inner] = parts(node);
  const mentions = cx.root
    .descendantsOfType("label_name")
    .filter(({ text }) => text === label.text);
  if (cx.isStrict && mentions.length === 1) {
    cx.invalid(label, `The label \`${label.text}\` is declared and not used`, "remove it");
  }
  return inner ? statement(cx, inner, safeName(label.text)) : "";
}

function fallthrough(cx: Translation, node: Node): string {
  const clause = node.parent!.parent!;
  const goesOn = neighbour(clause, "nextNamedSibling")?.type.endsWith("_case");
  if (cx.isStrict && (!goesOn || neighbour(node, "nextNamedSibling"))) {
    cx.invalid(
      node,
      "This `fallthrough` is out of place",
      "it must end a case that another follows",
    );
  }
  return "// falls through\n";
}
