import type { Node } from "web-tree-sitter";
import { describe, parts } from "../../syntax";
import { BOOLEAN, NULL, type JavaType } from "../../types/types";
import { enumConstant } from "../classes/anonymous";
import type { Scope } from "../scope";
import { switchExpression } from "../statements/switch";
import { unsupported } from "../unknown";
import { arrayAccess, arrayCreation, arrayInitializer } from "./arrays";
import { assignment, update } from "./assignment";
import { cast, classLiteral, instanceOf } from "./casts";
import { creation } from "./creation";
import { functionLiteral } from "./functions";
import { invocation } from "./invocation";
import { characterLiteral, floatLiteral, integerLiteral, stringLiteral } from "./literals";
import { name, parent, self } from "./names";
import { binary, ternary, unary } from "./operators";
import type { Value } from "./value";

export function anyExpression(node: Node, scope: Scope, expected?: JavaType): Value {
  switch (node.type) {
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return integerLiteral(node, scope);
    case "decimal_floating_point_literal":
      return floatLiteral(node);
    case "character_literal":
      return characterLiteral(node, scope);
    case "string_literal":
      return stringLiteral(node, scope);
    case "true":
    case "false":
      return { code: node.type, type: BOOLEAN };
    case "null_literal":
      return { code: "null", type: NULL, mayBeNull: true };
    case "class_literal":
      return classLiteral(node, scope, expected);
    case "identifier":
    case "field_access":
      return name(node, scope);
    case "this":
      return self(node, scope);
    case "super":
      return parent(node, scope);
    case "parenthesized_expression":
      return anyExpression(parts(node)[0], scope, expected);
    case "binary_expression":
      return binary(node, scope);
    case "unary_expression":
      return unary(node, scope);
    case "ternary_expression":
      return ternary(node, scope, expected);
    case "assignment_expression":
      return assignment(node, scope);
    case "update_expression":
      return update(node, scope);
    case "cast_expression":
      return cast(node, scope);
    case "instanceof_expression":
      return instanceOf(node, scope);
    case "array_access":
      return arrayAccess(node, scope);
    case "array_initializer":
      return arrayInitializer(node, scope, expected);
    case "array_creation_expression":
      return arrayCreation(node, scope);
    case "method_invocation":
      return invocation(node, scope, expected);
    case "object_creation_expression":
      return creation(node, scope, expected);
    case "enum_constant":
      return enumConstant(node, scope);
    case "lambda_expression":
    case "method_reference":
      return functionLiteral(node, scope).as(expected);
    case "switch_expression":
      return switchExpression(node, scope, expected);
    default:
      return unsupported(node, scope, describe(node));
  }
}
