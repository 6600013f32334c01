import type { Node } from "web-tree-sitter";
import type { Mismatch, Result } from "../emit/expressions/value";
import { isStatementExpression } from "../syntax";
import type { Constraints } from "../types/constraints";
import { functionalMethod } from "../types/members";
import { boxed } from "../types/relations";
import { fullName, is, typeName, UNKNOWN, type JavaType } from "../types/types";
import { mismatchOf } from "./fitting";
import { completes } from "./flow/reachability";

/** What a lambda or a method reference says of itself, whatever interface it is given. */
export interface FunctionFacts {
  node: Node;
  takes(parameterCount: number): boolean;
  /** Unknown where the function takes what it is given. */
  parameters: JavaType[];
  results: Result[];
}

export function functionMismatch(
  facts: FunctionFacts,
  to: JavaType,
  constraints: Constraints,
): Mismatch | undefined {
  const call = functionalMethod(to);
  if (to.kind !== "class") {
    constraints.blur(to);
    return undefined;
  }
  if (!call || !facts.takes(call.parameters.length)) {
    const reason = `this function is no \`${typeName(to)}\``;
    return { reason, hint: "check how many parameters it has" };
  }
  for (const [index, parameter] of call.parameters.entries()) {
    const declared = facts.parameters[index] ?? UNKNOWN;
    if (!constraints.subtype(boxed(parameter), boxed(declared))) {
      const given = constraints.solved(parameter, UNKNOWN);
      return {
        reason: `this function takes \`${fullName(declared)}\`, and is given \`${fullName(given)}\``,
        hint: `make its parameter a \`${fullName(given)}\``,
      };
    }
  }
  return is(call.returns, "void")
    ? unwantedResult(facts)
    : resultMismatch(facts, call.returns, constraints);
}

function unwantedResult({ node, results }: FunctionFacts): Mismatch | undefined {
  const body = node.childForFieldName("body");
  const isVoid =
    body?.type === "block" ? results.length === 0 : !body || isStatementExpression(body);
  return isVoid
    ? undefined
    : {
        reason: "lambda body is not compatible with a void functional interface",
        hint: "nothing takes its value: make the body a statement, such as a call",
      };
}

function resultMismatch(
  { node, results }: FunctionFacts,
  wanted: JavaType,
  constraints: Constraints,
): Mismatch | undefined {
  const body = node.childForFieldName("body");
  if (body?.type === "block" && completes(body) === "yes") {
    const reason = "missing return statement in lambda expression";
    return { reason, hint: "end every path through its body with `return` and a value" };
  }
  const where = body ? "lambda expression" : "method reference";
  for (const result of results) {
    const mismatch = mismatchOf(result.value, wanted, constraints);
    if (mismatch) {
      const isMapping = /\.into\(/.test(
        node.parent?.parent?.childForFieldName("object")?.text ?? "",
      );
      return {
        node: result.node,
        reason: `bad return type in ${where}: ${mismatch.reason}`,
        hint:
          isMapping && result.value.type.kind !== "array"
            ? "make `into(…)` name the type that `via(…)` gives"
            : mismatch.hint,
      };
    }
  }
  return undefined;
}
