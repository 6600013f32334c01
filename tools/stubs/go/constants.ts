import type { Node } from "web-tree-sitter";
import { field, parts } from "../../../src/languages/shared/mapper/nodes";
import { calculate, Fraction } from "../../../src/languages/go/mapper/types/constants";
import { fail } from "./read";

/** The exact value of a numeric constant. */
export function constantOf(library: string, node: Node): Fraction {
  const of = (name: string): Fraction => constantOf(library, field(node, name));
  const decimal = /^(\d+)\.?(\d*)(?:e(\d+))?$/.exec(node.text);
  if (decimal) {
    const [, whole, decimals, exponent = "0"] = decimal;
    return new Fraction(
      BigInt(whole + decimals) * 10n ** BigInt(exponent),
      10n ** BigInt(decimals.length),
    );
  }
  switch (node.type) {
    case "parenthesized_expression":
      return constantOf(library, parts(node)[0]);
    case "unary_expression":
      return calculate(new Fraction(0n), field(node, "operator").text, of("operand"), false);
    case "binary_expression":
      return calculate(of("left"), field(node, "operator").text, of("right"), !isFloat(node));
    default:
      return fail(
        library,
        node,
        `${node.text} cannot be worked out; use decimal numbers and operators`,
      );
  }
}

export function isFloat(node: Node): boolean {
  return node.descendantsOfType("float_literal").length > 0;
}
