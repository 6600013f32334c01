import type { Node } from "web-tree-sitter";
import { safeName } from "../../../../shared/mapper/emitter";
import { isRegistration, noteRegistration } from "./registration";
import { excerpt } from "../../syntax";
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
      return parts(node)[1]
        ? statement(cx, parts(node)[1], safeName(field(node, "label").text))
        : "";
    case "fallthrough_statement":
      return "// falls through\n";
    case "empty_statement":
      return "";
  }
  const [construct, hint] = UNSUPPORTED[node.type] ?? [excerpt(node), "write it another way"];
  cx.unsupported(node, construct, hint);
  return "";
}

function expressionStatement(cx: Translation, node: Node): string {
  if (isRegistration(cx, node)) {
    noteRegistration(cx, node);
    return "";
  }
  const { code, type } = results(cx, node);
  const isCall = /^(call|type_conversion)_expression$/.test(withoutParentheses(node).type);
  if (!isUnknown(type) && (!isCall || /^(append|len|make|new)\(/.test(node.text))) {
    cx.invalid(node, `The value of ${excerpt(node)} is not used`, "assign it to a variable");
  }
  return `${code};`;
}
