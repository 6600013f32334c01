import { isOperation, operatorOf, type Syntax } from "../syntax";
import { isRepeatable } from "../types/effects";
import { isNumeric, isPrimitive } from "../types/types";
import type { Translation } from "./translation";

interface Operand {
  node: Syntax;
  code: string;
}

const ORDERINGS: Record<string, string> = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };
const LONGEST_REPEATED = 40;
const LITERALS = ["string", "integer", "true", "false"];

/** Translates `a < b`, or a chain such as `a < b <= c`. */
export function comparison(t: Translation, node: Syntax): string {
  const operands = node.parts.map((part) => ({ node: part, code: t.expression(part) }));
  const from = (index: number, left: Operand): string => {
    const right = operands[index + 1];
    const test = (code: string): string =>
      compare(t, node.tokens[index], left, { ...right, code }, node);
    if (index + 2 === operands.length) {
      return test(right.code);
    }
    const chain = (code: string): string =>
      `(${test(code)} && ${from(index + 1, { ...right, code })})`;
    if (right.code.length <= LONGEST_REPEATED && isRepeatable(t.program, right.node)) {
      return chain(right.code);
    }
    const middle = t.fresh("middle");
    return `((${middle}) => ${chain(middle)})(${right.code})`;
  };
  return from(0, operands[0]);
}

function compare(
  t: Translation,
  operator: string,
  left: Operand,
  right: Operand,
  at: Syntax,
): string {
  const negated = (code: string): string => (/!|not/.test(operator) ? `(!${code})` : code);
  if (operator in ORDERINGS) {
    return [left, right].every(({ node }) => isNumeric(t.program.typeOf(node)))
      ? `(${left.code} ${operator} ${right.code})`
      : t.helper(ORDERINGS[operator], left.code, right.code);
  }
  if (operator.endsWith("in")) {
    return negated(t.helper("isIn", left.code, right.code));
  }
  if (operator === "<>") {
    return t.reject(at, "`<>` is no operator in Python 3", "write `!=`");
  }
  const sign = /!|not/.test(operator) ? "!" : "=";
  const isIdentity = operator.startsWith("is");
  // A function that returns nothing gives `undefined`, which is `None` too.
  if ([left, right].some(({ node }) => node.is("none"))) {
    return `(${left.code} ${sign}= ${right.code})`;
  }
  if (!isIdentity && isEvenDivision(t, left.node, right.node)) {
    const [dividend, divisor] = left.node.parts.map((part) => t.expression(part));
    return `(${dividend} % ${divisor} ${sign}== 0)`;
  }
  if (isIdentity || arePlainlyEqual(t, left.node, right.node)) {
    return `(${left.code} ${sign}== ${right.code})`;
  }
  return negated(t.helper("eq", left.code, right.code));
}

function arePlainlyEqual(t: Translation, left: Syntax, right: Syntax): boolean {
  const { typeOf } = t.program;
  const [a, b] = [typeOf(left), typeOf(right)];
  // TypeScript takes a comparison of two unlike constants for a mistake.
  const isConstant = (node: Syntax): boolean =>
    (t.program.definitionOf(node) ?? node).is(...LITERALS, "conditional_expression");
  if (isConstant(left) && isConstant(right)) {
    return false;
  }
  const withText = [a.kind, b.kind].sort().join() === "str,unknown";
  return (
    (isPrimitive(a) && a.kind === b.kind) ||
    (withText && t.program.membersNamed("__eq__").length === 0)
  );
}

/** `n % 2 == 0`: whether a remainder is zero does not depend on its sign. */
function isEvenDivision(t: Translation, left: Syntax, right: Syntax): boolean {
  return (
    right.text === "0" &&
    isOperation(left, "%") &&
    left.parts[0].is("identifier") &&
    t.program.typeOf(left.parts[0]).kind === "int" &&
    /^[1-9]\d{0,9}$/.test(left.parts[1].text)
  );
}

/** Translates an expression of which only the truth matters. */
export function condition(t: Translation, node: Syntax): string {
  if (node.is("boolean_operator")) {
    const operator = operatorOf(node) === "and" ? " && " : " || ";
    return `(${node.parts.map((part) => condition(t, part)).join(operator)})`;
  }
  const code = t.expression(node);
  return isPrimitive(t.program.typeOf(node)) ? code : t.helper("bool", code);
}
