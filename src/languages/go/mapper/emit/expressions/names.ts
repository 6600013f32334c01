import type { Node } from "web-tree-sitter";
import { value, type Meaning, type Value, type Variable } from "../../types/scope";
import type { Translation } from "../translation";
import { under, type Type } from "../../types/types";
import { undeclaredName } from "../unknown-names";
import { field, parts } from "../../../../shared/mapper/nodes";

/** Functions that keep no hold on a slice that they are passed. */
const BORROWERS = /^(len|copy|(fmt|log|sort|strings)\.\w+|slices\.(Sort|Contains|Index)\w*)$/;

const BEAM_CALLERS = /^(beam\.(ParDo|Register)|register\.)/;

export function name(cx: Translation, node: Node): Meaning {
  const meaning = lookUp(cx, node);
  if (meaning.kind === "value" && meaning.source && !BEAM_CALLERS.test(calleeTaking(node))) {
    cx.facts.signatures.noteCalled(meaning.source);
  }
  if (meaning.kind === "value" && meaning.variable) {
    const { facts, type } = meaning.variable;
    facts.isUsed = true;
    if (under(type).kind === "slice" && !onlyBorrows(node)) {
      facts.isSharedAt(node);
    }
  }
  return meaning;
}

/** What a name means, without counting it as a use. */
export function lookUp(cx: Translation, node: Node): Meaning {
  const meaning = cx.scope.find(node.text) ?? undeclared(cx, node);
  if (meaning.kind === "value" && meaning.variable) {
    const { facts, frame } = meaning.variable;
    facts.isCaptured ||= frame !== cx.frame;
    facts.isMentionedAt(node);
    for (let inner = frame && cx.frame; inner && inner !== frame; inner = inner.outer) {
      inner.captured = node.text;
    }
  }
  if (meaning.kind === "package") {
    cx.usedPackages.set(node.text, meaning.path);
  }
  return meaning;
}

function undeclared(cx: Translation, node: Node): Meaning {
  const { text } = node;
  if (/^(complex(64|128)?|real|imag|uintptr|cap|close|print)$/.test(text)) {
    const hint = text === "print" ? "use fmt.Print" : "write this part without it";
    return cx.unsupported(node, `The built-in \`${text}\``, hint);
  }
  if (text === "_") {
    return cx.invalid(node, "`_` has no value", "give the variable a name");
  }
  return cx.supply?.(node) ?? undeclaredName(cx, node);
}

function onlyBorrows(node: Node): boolean {
  const parent = node.parent!;
  return (
    BORROWERS.test(calleeTaking(node)) ||
    /^(index|binary)_expression$/.test(parent.type) ||
    parent.parent?.type === "return_statement"
  );
}

/** The name in `name = append(name, …)`, and what is appended. */
export function selfAppend(statement: Node): { target: Node; items: Node[] } | undefined {
  const [[target, ...others], [right]] = ["left", "right"].map((side) =>
    parts(field(statement, side)),
  );
  if (others.length > 0 || target.type !== "identifier" || right.type !== "call_expression") {
    return undefined;
  }
  const [first, ...items] = parts(field(right, "arguments"));
  return field(right, "function").text === "append" && first?.text === target.text
    ? { target, items }
    : undefined;
}

/** The TypeScript name for a name that the block at hand is about to declare. */
export function localName(cx: Translation, node: Node): string {
  if (cx.scope.has(node.text)) {
    cx.invalid(
      node,
      `\`${node.text}\` is redeclared in this block`,
      "rename it, or assign with `=`",
    );
  }
  // In TypeScript a name hides an outer one from the start of its block, not from its declaration.
  const wouldHide =
    cx.scope.borrowed.has(node.text) ||
    cx.facts.typeNames.has(node.text) ||
    (cx.frame?.isTopLevel && cx.facts.topNames.has(node.text));
  return wouldHide ? cx.freshName(node.text) : cx.nameFor(node.text);
}

/** Declares a variable in the block at hand. */
export function declareVariable(
  cx: Translation,
  node: Node,
  type: Type,
  code = localName(cx, node),
): Value {
  const declared = variableValue({ node, code, type, facts: cx.facts.of(node), frame: cx.frame });
  cx.scope.define(node.text, () => declared);
  cx.scope.locals.push(declared.variable!);
  return declared;
}

/** Declares a variable whose value comes from elsewhere: a parameter, or a loop's variable. */
export function declareReceiving(cx: Translation, node: Node, type: Type, code?: string): Value {
  cx.facts.of(node).isSharedAt(node);
  return declareVariable(cx, node, type, code);
}

export function variableValue(variable: Variable): Value {
  const { code, type } = variable;
  return value(code, type, { variable, place: { target: code, root: variable, owners: [] } });
}

/** The function that a node is an argument of, or "". */
function calleeTaking({ parent }: Node): string {
  return parent?.type === "argument_list" ? field(parent.parent!, "function").text : "";
}
