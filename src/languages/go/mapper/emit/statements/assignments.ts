import type { Node } from "web-tree-sitter";
import { assigned, assignedAll } from "../expressions/assignability";
import { appended } from "../expressions/builtins";
import { copied, noteWritten } from "../expressions/copying";
import { indexed, type Fix } from "../expressions/indexing";
import { lookUp, selfAppend } from "../expressions/names";
import { operation } from "../expressions/operators";
import { overwritesInPlace } from "../expressions/pointers";
import { whole } from "../expressions/unary";
import { REFUSED, value, type Value } from "../../types/scope";
import { excerpt, namesIn } from "../../syntax";
import type { Translation } from "../translation";
import {
  BOOL,
  defaultType,
  isUnknown,
  under,
  UNKNOWN,
  type Elements,
  type Type,
} from "../../types/types";
import { spell } from "../../types/spelling";
import { expression, results, single } from "../expressions/operands";
import { field, parts, withoutParentheses } from "../../../../shared/mapper/nodes";

/** The right side of an assignment or declaration. */
export interface Sources {
  types: Type[];
  /** One for each target, unless one expression gives them all. */
  values?: Value[];
  /** What each holds, as far as it is a PCollection that was followed. */
  elements?: (Elements | undefined)[];
  /** The code for all of them, as these types: a tuple if there are several. */
  code(types: Type[]): string;
}

/** `fault` names the error, if the numbers of values and targets differ. */
export function sourcesOf(
  cx: Translation,
  list: Node,
  count: number,
  fault = "Assignment mismatch",
): Sources {
  const nodes = parts(list);
  const values =
    nodes.length === 1 ? [results(cx, nodes[0])] : nodes.map((node) => expression(cx, node));
  const isSeveral = values[0].type.kind === "tuple" && values[0].type.members.length > 0;
  if (!isSeveral) {
    values[0] = single(cx, values[0], nodes[0]);
  }
  if (values.length === count && !isSeveral) {
    const codes = (types: Type[]): string[] =>
      values.map((each, index) => assigned(cx, each, types[index], nodes[index]));
    const code = (types: Type[]): string =>
      count === 1 ? codes(types)[0] : `[${codes(types).join(", ")}]`;
    return {
      types: values.map(({ type }) => defaultType(type)),
      values,
      code,
      elements: values.map(({ elements }) => elements?.[0]),
    };
  }
  const [first] = values;
  const several = first.withOk
    ? value(first.withOk(), { kind: "tuple", members: [first.type, BOOL] })
    : first;
  const members = several.type.kind === "tuple" ? several.type.members : [first.type];
  if (values.length === 1 && members.length === count) {
    return {
      types: members,
      elements: first.elements,
      code: (types) => assignedAll(cx, several, types, nodes[0]),
    };
  }
  if (!isUnknown(first.type)) {
    const given = values.length > 1 ? values.length : members.length;
    const hint =
      members.at(-1) && spell(members.at(-1)!) === "error" && given === count + 1
        ? "take the error too, as in `n, err := …`"
        : "make the two numbers agree";
    cx.invalid(list, `${fault}: ${given} given, ${count} wanted`, hint);
  }
  return { types: Array.from({ length: count }, () => UNKNOWN), code: () => first.code };
}

export function assignment(cx: Translation, node: Node): string {
  const [left, right] = [parts(field(node, "left")), field(node, "right")];
  const operator = field(node, "operator").text.slice(0, -1);
  if (operator) {
    return update(cx, node, left[0], operator, expression(cx, parts(right)[0]));
  }
  const growth = grow(cx, node);
  if (growth) {
    return growth;
  }
  const sources = sourcesOf(cx, right, left.length);
  const targets = left.map((each) => (each.text === "_" ? undefined : targetOf(cx, each)));
  checkIndependent(cx, left);
  return assignAll(cx, targets, sources, node);
}

export function increment(cx: Translation, node: Node): string {
  return update(cx, node, parts(node)[0], node.type === "inc_statement" ? "+" : "-", whole(1n));
}

/** A target that is `undefined` is `_`. */
export function assignAll(
  cx: Translation,
  targets: (Value | undefined)[],
  sources: Sources,
  node: Node,
): string {
  targets.forEach((target, index) => noteSource(target, sources.values?.[index], node));
  const code = sources.code(targets.map((target, index) => target?.type ?? sources.types[index]));
  if (targets.length === 1 || targets.every((target) => !target)) {
    return targets[0] ? store(cx, targets[0], code) : `void ${code};`;
  }
  if (
    targets.every((target) => !target || (target.place?.target && !overwritesInPlace(cx, target)))
  ) {
    targets.forEach((target) => target && store(cx, target, ""));
    return `[${targets.map((target) => target?.place!.target ?? "")}] = ${code};`;
  }
  const names = targets.map((target) => (target ? cx.freshName("next") : ""));
  const stores = targets.map((target, index) => (target ? store(cx, target, names[index]) : ""));
  return `const [${names}] = ${code};\n${stores.join("\n")}`;
}

/** A slice that comes from elsewhere may be shared with whatever it came from. */
export function noteSource(target: Value | undefined, source: Value | undefined, node: Node): void {
  const isNew = source?.type.kind === "nil" || source?.isNew;
  if (!isNew) {
    target?.variable?.facts.isSharedAt(node);
  }
}

export function targetOf(cx: Translation, written: Node, fix?: Fix): Value {
  const node = withoutParentheses(written);
  const meaning =
    node.type === "identifier"
      ? lookUp(cx, node)
      : node.type === "index_expression"
        ? indexed(cx, field(node, "operand"), [field(node, "index")], fix)
        : expression(cx, node);
  const target = single(cx, meaning, node);
  if (target.library) {
    return cx.unsupported(node, "Changing a library's variable", "leave it as it is");
  }
  const hint =
    target.constant !== undefined
      ? "it is a constant, so declare it with `var` if it must change"
      : node.type === "index_expression" && spell(target.type) === "uint8"
        ? "a string cannot be changed, so convert it to []byte first"
        : "copy it to a variable, change that, and store it back";
  return target.place || isUnknown(target.type)
    ? target
    : cx.invalid(node, `${excerpt(node)} cannot be assigned to`, hint);
}

export function store(cx: Translation, target: Value, code: string): string {
  const { place, variable } = target;
  if (!place) {
    return `${target.code} = ${code};`;
  }
  noteWritten(cx, place);
  cx.facts.signatures.areChecked &&= !spell(target.type).includes("beam.");
  if (overwritesInPlace(cx, target)) {
    return `${cx.helper("assign", target.code, code)};`;
  }
  if (variable) {
    variable.facts.isAssigned = true;
  }
  return place.target
    ? `${place.target} = ${code};`
    : `${place.holder![0]}.set(${place.holder![1]}, ${code});`;
}

/** `x += y`, and `x++`. */
function update(cx: Translation, node: Node, left: Node, operator: string, right: Value): string {
  const ahead: string[] = [];
  const target = targetOf(cx, left, evaluatingAhead(cx, ahead, hasCall));
  if (target.variable) {
    target.variable.facts.isUsed = true;
  }
  const result = operation(cx, target, operator, right, node);
  const stored = store(cx, target, result.code);
  if (
    target.code === target.place?.target &&
    result.code === `(${target.code} ${operator} ${right.code})`
  ) {
    return node.type === "assignment_statement"
      ? `${target.code} ${operator}= ${right.code};`
      : `${target.code}${operator}${operator};`;
  }
  if (left.type !== "index_expression" && hasCall(left)) {
    cx.unsupported(left, "Updating through a call", "put the call's result in a variable first");
  }
  return ahead.join("") + stored;
}

function hasCall(node: Node): boolean {
  return node
    .descendantsOfType("call_expression")
    .some(({ text }) => !/^(len|string|strings\.\w+)\(/.test(text));
}

/** Evaluates the chosen operands once, in statements that it adds to `ahead`. */
export function evaluatingAhead(
  cx: Translation,
  ahead: string[],
  chosen: (node: Node) => boolean,
): Fix {
  return (operand, node) => {
    if (
      operand.constant !== undefined ||
      operand.type.kind === "nil" ||
      operand === REFUSED ||
      !chosen(node)
    ) {
      return operand;
    }
    const name = cx.freshName(node.type === "identifier" ? node.text : "operand");
    ahead.push(`const ${name} = ${copied(cx, operand)};\n`);
    return value(name, operand.type, { isFresh: true });
  };
}

/** `x = append(x, …)` on a slice that nothing else sees yet is a `push`. */
function grow(cx: Translation, node: Node): string | undefined {
  const found = selfAppend(node);
  const list =
    found && cx.scope.find("append")?.kind === "builtin" ? lookUp(cx, found.target) : undefined;
  const shape = list?.kind === "value" && under(list.type);
  if (!found || !shape || shape.kind !== "slice" || !list.variable) {
    return undefined;
  }
  const { facts } = list.variable;
  facts.isUsed = true;
  facts.grows(node);
  const nodes = found.items.map((item) =>
    item.type === "variadic_argument" ? parts(item)[0] : item,
  );
  const isSpread = found.items.at(-1)?.type === "variadic_argument";
  const items = appended(
    cx,
    shape.element,
    nodes.map((item) => expression(cx, item)),
    nodes,
    isSpread,
  );
  return facts.growsInPlace
    ? `${list.code}.push(${items.join(", ")});`
    : `${list.code} = ${cx.helper("append", list.code, ...items)};`;
}

/** Go finds all the targets before it assigns any; TypeScript goes one by one. */
function checkIndependent(cx: Translation, targets: Node[]): void {
  targets.forEach((target, index) => {
    const earlier = targets.slice(0, index).map(({ text }) => text);
    const uses = (text: string): boolean =>
      namesIn(target).includes(text) || target.text.startsWith(`${text}.`);
    if (target.type !== "identifier" && earlier.some(uses)) {
      cx.unsupported(
        target,
        "A target that depends on another of the same assignment",
        "assign them one by one",
      );
    }
  });
}
