import type { Node } from "web-tree-sitter";
import { cloned, needsCopies } from "../expressions/copying";
import { declareReceiving, declareVariable } from "../expressions/names";
import { value, type Frame, type Value } from "../../types/scope";
import { resultsOf, terminates } from "../statements/exits";
import { optional, ownDescendants, parametersOf, statementsOf } from "../../syntax";
import type { Translation } from "../translation";
import { signatureOf } from "../type-literals";
import { spell } from "../../types/spelling";
import { isStruct, resultType, type Signature, type Type } from "../../types/types";
import { annotation, parameterList, typeArgumentsCode, zero } from "../type-code";
import { pointee } from "../../types/members";
import { statements } from "../statements/blocks";
import { field } from "../../../../shared/mapper/nodes";

interface FunctionCode {
  /** `(parameters): result`. */
  head: string;
  /** The statements, without braces. */
  body: string;
  captured?: string;
}

export function functionLiteral(cx: Translation, node: Node): Value {
  const signature = signatureOf(cx, node);
  const { head, body, captured } = functionCode(cx, node, signature);
  const isOneReturn =
    statementsOf(field(node, "body")).length === 1 && signature.results.length > 0;
  const only = isOneReturn ? /^(\S*)return (.*);\n$/.exec(body) : undefined;
  return value(`(${head} => ${only ? `${only[1]}(${only[2]})` : `{\n${body}}`})`, signature, {
    source: node,
    captured,
  });
}

/** Translates a function, method or literal in the scope at hand. `owner` is a method's type. */
export function functionCode(
  cx: Translation,
  node: Node,
  signature: Signature,
  owner?: Type,
): FunctionCode {
  const body = optional(node, "body");
  if (!body) {
    return {
      head: "()",
      body: cx.invalid(node, "This function has no body", "put its `{` on the same line").code,
    };
  }
  if (signature.results.length > 0 && !terminates(body)) {
    cx.invalid(
      body.lastChild!,
      "Missing return: the function can end without a `return`",
      "return a value here",
    );
  }
  cx.facts.ownSignatures.add(spell(signature));
  const frame: Frame = {
    source: node,
    results: signature.results,
    resultVariables: [],
    enclosing: [],
    blanks: 0,
    outer: cx.frame,
    isTopLevel: isInlined(cx, node),
    returnsPair: cx.facts.signatures.returnsPair(node),
  };
  const result = frame.returnsPair
    ? cx.use("KV") + typeArgumentsCode(cx, signature.results)
    : annotation(cx, resultType(signature));
  return cx.nested(() => {
    const opening: string[] = [];
    const leading = owner ? declareReceiver(cx, node, owner, opening) : [];
    const names = parametersOf(field(node, "parameters")).map(({ name }, index) =>
      declareParameter(cx, name, signature.params[index], opening),
    );
    const defers = ownDescendants(body, ["defer_statement"]).length > 0;
    declareResults(cx, node, defers, opening);
    frame.defers = defers;
    const code = statements(cx, body);
    const parameters = [...leading, parameterList(cx, signature, names)].filter(Boolean).join(", ");
    return {
      head: `(${parameters}): ${result}`,
      body: opening.join("") + (defers ? withDeferred(cx, frame, code) : code),
      captured: frame.captured,
    };
  }, frame);
}

/** The statements of `main` stand at the top level, unless they need a function around them. */
export function isInlined(cx: Translation, node: Node): boolean {
  const body =
    node.type === "function_declaration" &&
    field(node, "name").text === "main" &&
    optional(node, "body");
  const isCalled = (): boolean =>
    cx.root.descendantsOfType("identifier").filter(({ text }) => text === "main").length > 1;
  return (
    !!body &&
    ownDescendants(body, ["return_statement", "defer_statement"]).length === 0 &&
    !isCalled()
  );
}

function withDeferred(cx: Translation, frame: Frame, code: string): string {
  const ending = frame.results.length > 0 ? `return ${resultsOf(cx, frame)};\n` : "";
  return `${cx.helper("deferring", `(defer) => {\n${code}}`)};\n${ending}`;
}

function declareParameter(
  cx: Translation,
  name: Node | undefined,
  type: Type,
  opening: string[],
): string {
  if (!name || name.text === "_") {
    return "_".repeat(++cx.frame!.blanks);
  }
  const { code, variable } = declareReceiving(cx, name, type);
  variable!.facts.isUsed = true;
  // Beam does not copy the element that it passes.
  if (variable!.facts.isChangedInPlace && needsCopies(cx, type)) {
    opening.push(`${code} = ${cloned(cx, code, type)};\n`);
  }
  return code;
}

/** A struct's receiver is `this`. Any other is a first parameter, which this returns. */
function declareReceiver(cx: Translation, node: Node, owner: Type, opening: string[]): string[] {
  const [{ name, type: written }] = parametersOf(field(node, "receiver"));
  const type: Type = written.type === "pointer_type" ? { kind: "pointer", element: owner } : owner;
  if (!isStruct(pointee(type))) {
    return [`${declareParameter(cx, name, type, opening)}: ${annotation(cx, type)}`];
  }
  if (name && name.text !== "_") {
    const facts = cx.facts.of(name);
    const isCopied = type === owner && facts.isChangedInPlace;
    const { code, variable } = declareVariable(
      cx,
      name,
      type,
      isCopied || facts.isAssigned ? undefined : "this",
    );
    variable!.isReceiver = facts.isUsed = true;
    if (code !== "this") {
      opening.push(
        `${facts.keyword} ${code}: ${annotation(cx, type)} = ${isCopied ? cloned(cx, "this", type) : "this"};\n`,
      );
    }
  }
  return [];
}

function declareResults(cx: Translation, node: Node, defers: boolean, opening: string[]): void {
  const frame = cx.frame!;
  const written = parametersOf(optional(node, "result"));
  frame.hasNamedResults = written.some(({ name }) => name);
  for (const [index, { name }] of frame.hasNamedResults || defers ? written.entries() : []) {
    const type = frame.results[index];
    const code = name && name.text !== "_" ? undefined : cx.freshName("result");
    const result = code
      ? value(code, type, { place: { target: code, owners: [] } })
      : declareVariable(cx, name!, type);
    if (result.variable) {
      result.variable.facts.isUsed = true;
    }
    frame.resultVariables.push(result);
    opening.push(`let ${result.code}: ${annotation(cx, type)} = ${zero(cx, type)};\n`);
  }
}
