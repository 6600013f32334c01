import { comment } from "../../../shared/mapper/emitter";
import { undecorated, type Syntax } from "../syntax";
import { assignment, declaration, deletion, update } from "./assignments";
import { classDefinition } from "./classes";
import { forLoop, ifStatement, jump, whileLoop, withStatement } from "./control";
import { assertion, raise, tryStatement } from "./exceptions";
import { expression } from "./expressions";
import { functionDefinition } from "./functions";
import { matchStatement } from "./match";
import { textOf } from "./strings";
import type { Translation } from "./translation";

export type Translate = (t: Translation, node: Syntax) => string;

/** The statements of a module or function, after the variables that no one of them can declare. */
export function scopeBody(t: Translation, scope: Syntax, translate: Translate = statement): string {
  return topDeclarations(t, scope) + statements(t, bodyOf(scope), translate);
}

/** A scope's statements, without a docstring that `docComment` has moved. */
export function bodyOf(scope: Syntax): Syntax[] {
  const all = (scope.find("body") ?? scope).parts;
  return scope.find("body") && docstringOf(scope) !== undefined ? all.slice(1) : all;
}

export function topDeclarations(t: Translation, scope: Syntax): string {
  const bindings = [...t.program.scopes.scopeOf(scope).bindings.values()];
  const hoisted = bindings.filter(
    (binding) =>
      binding.sites[0].kind !== "parameter" &&
      t.program.importedPath(binding) === undefined &&
      t.planOf(binding).size === 0,
  );
  const names = hoisted.map(({ name }) => t.local(name));
  return declaration(t, names);
}

export function statements(
  t: Translation,
  nodes: Syntax[],
  translate: Translate = statement,
): string {
  const lines = nodes.map((node) => {
    const above = t.comments.linesBefore(node);
    const code = translate(t, node);
    const ending = t.comments.endOfLine(node);
    return above + (code === "" ? ending.trimStart() : t.mark(node) + code + ending);
  });
  return lines.join("");
}

export function block(t: Translation, node: Syntax): string {
  return `{\n${statements(t, node.parts)}}`;
}

export function statement(t: Translation, node: Syntax): string {
  if (node.tokens.includes("async") && !node.is("function_definition")) {
    return t.refuse(node, "An `async` statement", "write a plain one");
  }
  switch (node.type) {
    case "expression_statement":
      return node.parts.map((part) => simpleStatement(t, part)).join("\n");
    case "decorated_definition":
      return statement(t, undecorated(node));
    case "function_definition":
      return functionDefinition(t, node);
    case "class_definition":
      return classDefinition(t, node);
    case "if_statement":
      return ifStatement(t, node);
    case "for_statement":
      return forLoop(t, node);
    case "while_statement":
      return whileLoop(t, node);
    case "match_statement":
      return matchStatement(t, node);
    case "with_statement":
      return withStatement(t, node);
    case "return_statement":
    case "break_statement":
    case "continue_statement":
      return jump(t, node);
    case "try_statement":
      return tryStatement(t, node);
    case "raise_statement":
      return raise(t, node);
    case "assert_statement":
      return assertion(t, node);
    case "delete_statement":
      return deletion(t, node.parts[0]);
    case "pass_statement":
    case "import_statement":
    case "import_from_statement":
    case "future_import_statement":
    case "type_alias_statement":
    case "global_statement":
    case "nonlocal_statement":
      return "";
    default:
      return t.refuse(node, `A \`${node.tokens[0]}\` statement`, "leave it out");
  }
}

function simpleStatement(t: Translation, node: Syntax): string {
  if (node.is("assignment")) {
    return assignment(t, node);
  }
  if (node.is("augmented_assignment")) {
    return update(t, node);
  }
  const text = textOf(node);
  if (text !== undefined) {
    return comment(cleanDocstring(text)).trimEnd();
  }
  return node.is("ellipsis") ? "" : `${expression(t, node)};`;
}

function docstringOf(definition: Syntax): string | undefined {
  const [first] = definition.get("body").parts;
  return first.is("expression_statement") ? textOf(first.parts[0]) : undefined;
}

function cleanDocstring(text: string): string {
  return text.trim().replace(/^[ \t]+/gm, "");
}

/** The docstring of a function or class, as the comment that goes before it. */
export function docComment(definition: Syntax): string {
  const text = docstringOf(definition);
  if (!text?.trim()) {
    return "";
  }
  const safe = cleanDocstring(text)
    .replaceAll("*/", "* /")
    .replace(/[^\P{Cc}\n]/gu, " ");
  const lines = safe.split("\n");
  return lines.length === 1 ? `/** ${safe} */\n` : `/**\n * ${lines.join("\n * ")}\n */\n`;
}
