import type { Syntax } from "../syntax";
import { attribute } from "./attributes";
import { call } from "./calls";
import { comparison, condition } from "./comparisons";
import { comprehension } from "./comprehensions";
import { lambda } from "./functions";
import { libraryValue } from "./library-names";
import { dictLiteral, items, iterable, numberLiteral, tupleLiteral } from "./literals";
import { name } from "./names";
import { binary, logical, unary } from "./operators";
import { stringLiteral } from "./strings";
import { subscript } from "./subscripts";
import type { Translation } from "./translation";
import { reading } from "./unset-variables";

/** Translates an expression into code that can stand as the operand of any operator. */
export function expression(t: Translation, node: Syntax): string {
  const path = t.program.pathOf(node);
  if (path !== undefined) {
    return libraryValue(t, node, path);
  }
  switch (node.type) {
    case "identifier":
      return reading(t, node, name(t, node));
    case "none":
      return "null";
    case "true":
    case "false":
      return node.type;
    case "integer":
    case "float":
      return numberLiteral(t, node);
    case "string":
    case "concatenated_string":
      return stringLiteral(t, node);
    case "list":
      return `[${items(t, node.parts)}]`;
    case "tuple":
    case "expression_list":
    case "pattern_list":
      return tupleLiteral(t, node.parts);
    case "set":
      return t.helper("set", `[${items(t, node.parts)}]`);
    case "dictionary":
      return dictLiteral(t, node);
    case "list_comprehension":
    case "set_comprehension":
    case "dictionary_comprehension":
    case "generator_expression":
      return comprehension(t, node);
    case "attribute":
      return attribute(t, node);
    case "subscript":
      return subscript(t, node);
    case "call":
      return call(t, node);
    case "lambda":
      return lambda(t, node);
    case "unary_operator":
      return unary(t, node);
    case "binary_operator":
      return binary(t, node);
    case "boolean_operator":
      return logical(t, node);
    case "not_operator":
      return `(!${condition(t, node.get("argument"))})`;
    case "comparison_operator":
      return comparison(t, node);
    case "conditional_expression": {
      const [yes, test, no] = node.parts;
      return `(${condition(t, test)} ? ${expression(t, yes)} : ${expression(t, no)})`;
    }
    case "named_expression":
      return `(${name(t, node.get("name"))} = ${expression(t, node.get("value"))})`;
    case "yield":
      return yielding(t, node);
    default:
      return otherExpression(t, node);
  }
}

function yielding(t: Translation, node: Syntax): string {
  if (!node.closest("function_definition", "lambda", "for_in_clause")?.is("function_definition")) {
    return t.refuse(node, "A `yield` in a lambda or comprehension", "write a function with `def`");
  }
  const [value] = node.parts;
  return node.tokens.includes("from")
    ? `(yield* ${iterable(t, value)})`
    : `(yield ${value ? expression(t, value) : "null"})`;
}

const REFUSED: Record<string, [construct: string, hint: string]> = {
  await: ["`await`", "call the function directly"],
  ellipsis: ["`...` as a value", "write out what it stands for"],
  slice: ["A slice with a step, or among other keys,", "build a new list from the parts to keep"],
};

function otherExpression(t: Translation, node: Syntax): string {
  if (node.is("ellipsis") && t.isFragment) {
    t.missing.add("...");
    return "undefined";
  }
  return node.type in REFUSED
    ? t.refuse(node, ...REFUSED[node.type])
    : t.reject(node, `\`${node.text.split("\n")[0]}\` cannot stand here`, "check the syntax");
}
