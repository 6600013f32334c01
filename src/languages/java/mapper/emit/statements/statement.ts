import type { Node } from "web-tree-sitter";
import { safeName } from "../../../../shared/mapper/emitter";
import { describe, field, isClassDeclaration, isStatementExpression, parts } from "../../syntax";
import { targetOf } from "../../syntax/control";
import { is } from "../../types/types";
import { localClass } from "../classes/class";
import { condition, effect, expression } from "../expressions/operands";
import type { Scope } from "../scope";
import { invalid, unsupported } from "../unknown";
import { block, leaving } from "./blocks";
import { forEachLoop, forLoop } from "./loops";
import { switchStatement } from "./switch";
import { throwStatement, tryStatement } from "./try";
import { localVariables } from "./variables";

export function anyStatement(node: Node, scope: Scope): string {
  return node.isNamed ? scope.program.mark(node) + unmarked(node, scope) : "";
}

function unmarked(node: Node, scope: Scope): string {
  const [first] = parts(node);
  switch (node.type) {
    case "block":
      return block(node, scope);
    case "local_variable_declaration":
      return localVariables(node, scope)
        .map((each) => `${each};`)
        .join("\n");
    case "expression_statement":
      return expressionStatement(first, scope);
    case "if_statement":
      return ifStatement(node, scope);
    case "while_statement":
      return `while (${condition(field(node, "condition"), scope)}) ${block(field(node, "body"), scope)}`;
    case "do_statement":
      return `do ${block(field(node, "body"), scope)} while (${condition(field(node, "condition"), scope)});`;
    case "for_statement":
      return forLoop(node, scope);
    case "enhanced_for_statement":
      return forEachLoop(node, scope);
    case "labeled_statement":
      return `${safeName(first.text)}: ${anyStatement(node.lastChild!, scope) || ";"}`;
    case "break_statement":
    case "continue_statement":
      return jump(node, scope);
    case "switch_expression":
      return switchStatement(node, scope);
    case "return_statement":
    case "yield_statement":
      return exitStatement(node, scope);
    case "throw_statement":
      return throwStatement(node, scope);
    case "try_statement":
      return tryStatement(node, scope);
    case "synchronized_statement":
      return block(field(node, "body"), scope);
    case "assert_statement":
      // Java skips assertions unless it is started with -ea.
      return `// ${node.text.replace(/[\s\p{Cc}]+/gu, " ")}`;
    default:
      return isClassDeclaration(node)
        ? localClass(node, scope)
        : unsupported(node, scope, describe(node)).code;
  }
}

function expressionStatement(node: Node, scope: Scope): string {
  if (node.type === "switch_expression") {
    return switchStatement(node, scope);
  }
  if (!isStatementExpression(node) && !(node.type === "identifier" && scope.program.isFragment)) {
    invalid(
      node,
      scope,
      "Not a statement",
      "assign its value to a variable, or pass it to a method",
    );
  }
  return `${effect(node, scope)};`;
}

function ifStatement(node: Node, scope: Scope): string {
  const head = `if (${condition(field(node, "condition"), scope)}) ${block(field(node, "consequence"), scope)}`;
  const otherwise = node.childForFieldName("alternative");
  if (!otherwise) {
    return head;
  }
  return `${head} else ${otherwise.type === "if_statement" ? anyStatement(otherwise, scope) : block(otherwise, scope)}`;
}

function jump(node: Node, scope: Scope): string {
  const keyword = node.firstChild!.text;
  const label = parts(node)[0]?.text;
  if (!targetOf(node)) {
    invalid(
      node,
      scope,
      `This \`${keyword}\` is outside any loop`,
      "use `return` to leave a method or a lambda",
    );
  }
  return label ? `${keyword} ${safeName(label)};` : `${keyword};`;
}

function exitStatement(node: Node, scope: Scope): string {
  const [value] = parts(node);
  const exit = scope.exit(node.type === "yield_statement" ? "yields" : "returns");
  if (!exit && scope.program.isFragment) {
    scope.program.incomplete ??= "This fragment is a part of a method";
    return `${value ? expression(value, scope).code : ""};`;
  }
  if (
    !exit ||
    (value ? is(exit.type, "void") : !is(exit.type, "void") && exit.type.kind !== "opaque")
  ) {
    return invalid(
      node,
      scope,
      `Incompatible types: ${value ? "unexpected" : "missing"} return value`,
      value
        ? "this gives nothing back: in a DoFn, emit the value with `output(…)`; else declare the type that it returns"
        : "write the value after `return`",
    ).code;
  }
  return value ? `return ${leaving(value, exit, scope)};` : "return;";
}
