import { operatorOf, type Syntax } from "../syntax";
import { isApplication } from "../types/elements";
import { arithmetic, isPrimitive, type Type } from "../types/types";
import { application } from "./pipes";
import type { Translation } from "./translation";

export const OPERATOR_HELPERS: Record<string, string> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "floorDiv",
  "%": "mod",
  "**": "pow",
  "|": "bitOr",
  "&": "bitAnd",
  "^": "bitXor",
  "<<": "shiftLeft",
  ">>": "shiftRight",
};

/** True if JavaScript's own operator gives Python's result for operands of these types. */
export function isPlainOperation(operator: string, left: Type, right: Type): boolean {
  const { kind } = arithmetic(operator, left, right);
  return kind === "int" ? ["+", "-", "*"].includes(operator) : kind === "str" && operator === "+";
}

export function binary(t: Translation, node: Syntax): string {
  const operator = operatorOf(node);
  const [left, right] = node.parts;
  const [leftType, rightType] = node.parts.map(t.program.typeOf);
  const mayApply = operator === "|" && [leftType, rightType].every(mayBeInPipeline);
  if (isApplication(t.program, node) || mayApply) {
    return application(t, left, right);
  }
  // The grammar lets `^` bind more tightly than `&`, where Python does the opposite.
  if (operator === "&" && node.node.namedChildren.some((part) => part.child(1)?.type === "^")) {
    return t.refuse(node, "Mixing `^` and `&` without brackets", "put brackets around the `&`");
  }
  const operands = [t.expression(left), t.expression(right)];
  if (isPlainOperation(operator, leftType, rightType)) {
    return `(${operands.join(` ${operator} `)})`;
  }
  if (operator === "%" && leftType.kind === "str") {
    return t.helper("percentFormat", ...operands);
  }
  return operator in OPERATOR_HELPERS
    ? t.helper(OPERATOR_HELPERS[operator], ...operands)
    : t.refuse(node, `The operator \`${operator}\``, "call a function in its place");
}

function mayBeInPipeline({ kind }: Type): boolean {
  return kind === "unknown" || kind === "tuple";
}

export function unary(t: Translation, node: Syntax): string {
  const operand = node.get("argument");
  const code = t.expression(operand);
  if (operatorOf(node) === "+") {
    return t.helper("sub", code, "0");
  }
  if (operatorOf(node) === "~") {
    return t.helper("bitXor", code, "-1");
  }
  // JavaScript's minus would make a zero negative, and unmark a whole float.
  const isPlain = operand.is("integer", "float") && /^[\d._]+$/.test(code) && code !== "0";
  return isPlain || /^math\.(inf|pi|e)$/.test(t.program.pathOf(operand) ?? "")
    ? `(-${code})`
    : t.helper("neg", code);
}

/** `and` and `or`, where the value matters and not only its truth. */
export function logical(t: Translation, node: Syntax): string {
  const [symbol, helper] = operatorOf(node) === "and" ? ["&&", "and"] : ["||", "or"];
  const [left, right] = node.parts.map((part) => t.expression(part));
  return isPrimitive(t.program.typeOf(node.parts[0]))
    ? `(${left} ${symbol} ${right})`
    : t.helper(helper, left, `() => ${right}`);
}
