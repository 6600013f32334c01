import type { Node } from "web-tree-sitter";
import { functionLiteral } from "../declarations/functions";
import type { Meaning, Value } from "../../types/scope";
import { excerpt } from "../../syntax";
import type { Translation } from "../translation";
import { structType, TYPE_LITERALS } from "../type-literals";
import { typeAssertion } from "./assertions";
import { call } from "./calls";
import { compositeLiteral } from "./composites";
import { indexed, sliced } from "./indexing";
import { floatLiteral, integerLiteral, runeLiteral, stringLiteral } from "./literals";
import { name } from "./names";
import { COMPARISON, operation } from "./operators";
import { selected } from "./selectors";
import { starred, unaryExpression } from "./unary";
import { comparison } from "./comparisons";
import { expression } from "./operands";
import { declareAnonymous } from "../declarations/types";
import { field, parts } from "../../../../shared/mapper/nodes";

/**
 * What a type or an expression stands for. One function reads both, since only the names tell
 * `f[i](x)` from `T[int](x)`, and the parser has to guess.
 */
export function meaningOf(cx: Translation, node: Node): Meaning {
  switch (node.type) {
    case "identifier":
    case "type_identifier":
    case "package_identifier":
    case "true":
    case "false":
    case "nil":
    case "iota":
      return name(cx, node);
    case "int_literal":
      return integerLiteral(cx, node);
    case "float_literal":
      return floatLiteral(cx, node);
    case "rune_literal":
      return runeLiteral(cx, node);
    case "interpreted_string_literal":
    case "raw_string_literal":
      return stringLiteral(cx, node);
    case "composite_literal":
      return compositeLiteral(cx, node);
    case "func_literal":
      return functionLiteral(cx, node);
    case "parenthesized_expression":
    case "parenthesized_type":
    case "type_elem":
      return meaningOf(cx, parts(node)[0]);
    case "selector_expression":
      return selected(cx, field(node, "operand"), field(node, "field"));
    case "qualified_type":
      return selected(cx, field(node, "package"), field(node, "name"));
    case "index_expression":
      return indexed(cx, field(node, "operand"), [field(node, "index")]);
    case "generic_type":
      return indexed(cx, field(node, "type"), parts(field(node, "type_arguments")));
    case "type_instantiation_expression":
      return indexed(cx, field(node, "type"), parts(node).slice(1));
    case "slice_expression":
      return sliced(cx, node);
    case "type_assertion_expression":
      return typeAssertion(cx, node);
    case "call_expression":
    case "type_conversion_expression":
      return call(cx, node);
    case "struct_type":
      return { kind: "type", type: declareAnonymous(cx, structType(cx, node)) };
    case "pointer_type":
      return starred(cx, parts(node)[0]);
    case "unary_expression":
      return unaryExpression(cx, node);
    case "binary_expression":
      return binaryExpression(cx, node);
    case "imaginary_literal":
      return cx.unsupported(node, "A complex number", "keep its two parts in a struct");
  }
  return node.type in TYPE_LITERALS
    ? { kind: "type", type: TYPE_LITERALS[node.type](cx, node) }
    : cx.invalid(node, `${excerpt(node)} cannot stand here`, "write a value or a type");
}

function binaryExpression(cx: Translation, node: Node): Value {
  const [left, right] = ["left", "right"].map((side) => expression(cx, field(node, side)));
  const operator = field(node, "operator").text;
  return COMPARISON.test(operator)
    ? comparison(cx, left, operator, right, node)
    : operation(cx, left, operator, right, node);
}
