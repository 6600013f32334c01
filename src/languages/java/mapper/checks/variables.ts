import type { Node } from "web-tree-sitter";
import type { Refusals } from "../../../shared/mapper/refusals";
import type { Value } from "../emit/expressions/value";
import type { Scope } from "../emit/scope";
import { invalid } from "../emit/unknown";
import { ancestorOf, hasModifier, nameNodeOf } from "../syntax";
import type { Field, JavaType } from "../types/types";

const CAPTURE_HINT =
  "copy it to a new variable that is never changed, and use that; to count or sum, use a transform or a metric";

/** Declares a parameter or a loop's variable, and returns its name in TypeScript. */
export function declareVariable(node: Node, type: JavaType, scope: Scope): string {
  const name = nameNodeOf(node);
  checkUnique(name, scope);
  const code = scope.declare(name.text, type);
  scope.names.get(name.text)!.usage!.isDeclaredFinal = hasModifier(node, "final");
  return code;
}

/** No local variable or parameter may hide another. A pattern's name is known for too long here. */
export function checkUnique(name: Node, scope: Scope): void {
  const { chain } = scope;
  const outside = scope.program.isFragment ? 1 : chain.findIndex(({ facts }) => facts.owner);
  const isTaken = chain
    .slice(0, outside)
    .some(({ names }) => names.has(name.text) && !names.get(name.text)!.isFinal);
  if (isTaken) {
    const hint = "give this one another name, or leave out the type to assign to the first";
    invalid(name, scope, `Variable \`${name.text}\` is already defined`, hint);
  }
}

/** Notes that a lambda or an inner class reads a local variable. */
export function checkCapture({ usage }: Value, node: Node, { program }: Scope): void {
  usage?.captures.push(node);
  if (usage?.isChanged && !program.isFragment) {
    refuseCapture(node, program.refusals);
  }
}

/** Refuses an assignment to what is final, or has to be. */
export function checkWrite({ isFinal, usage, field }: Value, node: Node, scope: Scope): void {
  const { isFragment, refusals } = scope.program;
  if (isFinal) {
    refuseCapture(node, refusals);
  } else if (isFragment) {
    return;
  } else if (usage?.isDeclaredFinal || (field && isFixed(field, node))) {
    const message = `Cannot assign a value to final variable \`${field?.name ?? node.text}\``;
    invalid(node, scope, message, "remove `final` from its declaration, or use a new variable");
  } else if (usage) {
    usage.isChanged = true;
    usage.captures.forEach((capture) => refuseCapture(capture, refusals));
  }
}

export function refuseCapture(node: Node, refusals: Refusals): void {
  const isLambda =
    ancestorOf(node, /^(lambda_expression|class_body)$/)?.type === "lambda_expression";
  const from = isLambda ? "a lambda expression" : "an inner class";
  const message = `Local variables referenced from ${from} must be final or effectively final, and \`${node.text}\` is changed`;
  refusals.invalid(node, message, CAPTURE_HINT);
}

/** A final field without a value gets one in a constructor or an initialiser. */
function isFixed({ node, declarator }: Field, write: Node): boolean {
  if (node?.type === "field_declaration" && !hasModifier(node, "final")) {
    return false;
  }
  const around = ancestorOf(write, /^(lambda_expression|method_declaration|class_body|enum_body)$/);
  return !!declarator?.childForFieldName("value") || !around?.type.endsWith("_body");
}
