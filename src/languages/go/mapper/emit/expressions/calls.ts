import type { Node } from "web-tree-sitter";
import { libraryArguments } from "./library-calls";
import {
  REFUSED,
  value,
  type Arguments,
  type Generic,
  type Meaning,
  type Value,
} from "../../types/scope";
import { excerpt, optional } from "../../syntax";
import type { Translation } from "../translation";
import { argumentTypes, inferTypeArguments } from "../../types/inference";
import { spell } from "../../types/spelling";
import {
  isUnknown,
  resultType,
  under,
  UNKNOWN,
  type Signature,
  type Type,
} from "../../types/types";
import { assigned, assignedAll } from "./assignability";
import { builtinCall } from "./builtins";
import { converted } from "./conversions";
import { indexed, type Fix } from "./indexing";
import { methodCall, select, type BoundMethod } from "./selectors";
import { followStep, withNotes } from "../steps";
import { expression, results, single } from "./operands";
import { field, parts } from "../../../../shared/mapper/nodes";

/** A call or a conversion. With `fix`, the function and its arguments can be evaluated ahead. */
export function call(cx: Translation, node: Node, fix: Fix = (each) => each): Value {
  const head = optional(node, "function") ?? field(node, "type");
  const callee = calleeOf(cx, node, head);
  const written =
    node.type === "call_expression" ? parts(field(node, "arguments")) : [field(node, "operand")];
  const isSpread = written.at(-1)?.type === "variadic_argument";
  const nodes = written.map((each) => (each.type === "variadic_argument" ? parts(each)[0] : each));
  if (callee.kind === "builtin") {
    return builtinCall(cx, callee.name, node, nodes, isSpread, fix);
  }
  if (callee.kind === "type") {
    return nodes.length === 1
      ? converted(cx, expression(cx, nodes[0]), callee.type, nodes[0])
      : cx.invalid(
          node,
          "A conversion takes one value",
          "for a struct or a slice, write its items in braces",
        );
  }
  const bound = callee.kind === "method" && { ...callee, receiver: fix(callee.receiver, head) };
  const known = callee.kind === "value" && callee.variable ? fix(callee, head) : callee;
  const evaluate = nodes.length === 1 ? results : expression;
  const args: Arguments = {
    nodes,
    isSpread,
    values: nodes.map((each) => fix(evaluate(cx, each), each)),
  };
  if (bound) {
    const signature = bound.method.signature();
    return value(methodCall(cx, bound, passed(cx, signature, args, node)), resultType(signature), {
      isFresh: true,
    });
  }
  const target = known.kind === "generic" ? instanceFor(cx, known, args, head) : (known as Meaning);
  return functionCall(cx, single(cx, target, head), args, node, head);
}

function calleeOf(cx: Translation, node: Node, head: Node): Meaning | BoundMethod {
  const typeArguments = optional(node, "type_arguments");
  if (typeArguments) {
    return indexed(cx, head, parts(typeArguments));
  }
  return head.type === "selector_expression"
    ? select(cx, field(head, "operand"), field(head, "field"))
    : cx.translator.expression(head);
}

function instanceFor(
  cx: Translation,
  generic: Generic,
  { values, isSpread }: Arguments,
  head: Node,
): Meaning {
  const types = values.flatMap(({ type }) => (type.kind === "tuple" ? type.members : type));
  const inferred = inferTypeArguments(generic, types, isSpread);
  if (inferred.every((type) => type !== undefined)) {
    return generic.instantiate(inferred);
  }
  if (types.length === 0) {
    return cx.invalid(
      head,
      `Cannot infer the type arguments of ${excerpt(head)}`,
      "give its arguments, or write them out",
    );
  }
  return types.some(isUnknown)
    ? REFUSED
    : cx.unsupported(head, "Inferring these type arguments", `write them out: ${head.text}[…]`);
}

function functionCall(
  cx: Translation,
  callee: Value,
  args: Arguments,
  node: Node,
  head: Node,
): Value {
  const signature = under(callee.type);
  if (signature.kind === "unknown") {
    return value(`${callee.code}(${args.values.map(({ code }) => code).join(", ")})`, UNKNOWN);
  }
  if (signature.kind !== "func") {
    return cx.invalid(
      head,
      `${excerpt(head)} is of type ${spell(callee.type)}, and cannot be called`,
      "remove the parentheses",
    );
  }
  const usual = passed(cx, signature, args, node);
  const codes = callee.library ? libraryArguments(cx, callee, args, usual) : usual;
  const result = (list: string[], elements?: Value["elements"]): Value =>
    value(`${callee.code}(${list.join(", ")})`, resultType(signature), { isFresh: true, elements });
  if (!callee.library || signature.params.map(spell)[0] !== "beam.Scope") {
    const captured = cx.isStrict && callee.source && cx.facts.closureMakers.get(callee.source.id);
    return { ...result(codes), captured: captured || undefined };
  }
  const { outputs, isBare } = followStep(cx, callee.library, args, signature);
  const bare = codes.map((code, index) =>
    isBare && args.values[index].type.kind === "func" ? args.values[index].code : code,
  );
  const step = result(withNotes(cx, callee.library, args, signature, bare), outputs);
  return { ...step, code: cx.mark(node) + step.code };
}

function passed(
  cx: Translation,
  signature: Signature,
  { nodes, values, isSpread }: Arguments,
  node: Node,
): string[] {
  const several = values[0]?.type.kind === "tuple" ? values[0].type.members : undefined;
  const count = several?.length ?? values.length;
  const wanted: Type[] = argumentTypes(signature, count, isSpread);
  if (values.length === 1 && isUnknown(values[0].type)) {
    return [values[0].code];
  }
  if (several?.length === 0) {
    return [single(cx, values[0], nodes[0]).code];
  }
  if (wanted.length !== count || (isSpread && !signature.isVariadic)) {
    const name = excerpt(optional(node, "function") ?? node);
    const message =
      wanted.length === count
        ? `Cannot use \`...\` in the call to ${name}`
        : `${count < wanted.length ? "Not enough" : "Too many"} arguments in the call to ${name}`;
    return [cx.invalid(node, message, `the function is a ${spell(signature)}`).code];
  }
  if (several) {
    return [`...${assignedAll(cx, values[0], wanted, nodes[0])}`];
  }
  return values.map(
    (each, index) =>
      (isSpread && index === count - 1 ? "..." : "") +
      assigned(cx, each, wanted[index], nodes[index]),
  );
}
