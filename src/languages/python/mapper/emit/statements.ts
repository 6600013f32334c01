import { comment } from "../../../shared/mapper/emitter";
import { undecorated, type Syntax } from "../syntax";
import { assignment, deletion, update } from "./assignments";
import { cleanDocstring } from "./blocks";
import { classDefinition } from "./classes";
import { forLoop, ifStatement, jump, whileLoop, withStatement } from "./control";
import { assertion, raise, tryStatement } from "./exceptions";
import { functionDefinition } from "./functions";
import { importStatement } from "./library-names";
import { matchStatement } from "./match";
import { textOf } from "./strings";
import type { Translation } from "./translation";
import { annotationFailure } from "./undefined-names";

export function statement(t: Translation, node: Syntax): string {
  return annotationFailure(t, node) + plainStatement(t, node);
}

function plainStatement(t: Translation, node: Syntax): string {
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
    case "import_statement":
    case "import_from_statement":
      return importStatement(t, node);
    case "pass_statement":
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
  return node.is("ellipsis") ? "" : `${t.expression(node)};`;
}
