import type { Node } from "web-tree-sitter";
import { note } from "../../../../shared/mapper/emitter";
import type { Facts } from "../../../reflection";
import { field, hasModifier, parts } from "../../syntax";
import type { ClassInfo, ClassType } from "../../types/types";
import type { Scope } from "../scope";
import { classFacts } from "./classes";
import type { Use } from "./notes";
import { isSerializable, reflectClass } from "./types";

// Java serializes a lambda or a local class with the variables that it captures. Each is wrapped in
// a function of those variables, so that the flavour can look at them, and make it anew from copies.
// `since` is how many uses there were before its code was translated.

const PLAIN_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** Methods of the library that keep the function that they are given. */
const KEEPING = /^(add|put|putIfAbsent)$/;

export function notedLambda(
  code: string,
  node: Node,
  type: ClassType,
  scope: Scope,
  since: number,
): string {
  const { notes } = scope.program;
  if (!notes.areWritten) {
    return code;
  }
  const facts: Facts = { type: reflectClass({ ...type, args: [] }), isLambda: true };
  // A reference to a static method is that method itself, which other references share.
  const own = PLAIN_NAME.test(code) ? code + note(".bind()") : code;
  if (!isSerializable(type)) {
    return mayBeKept(node, scope)
      ? notes.around("described", "", own, `, ${JSON.stringify(facts)}`)
      : code;
  }
  if (node.descendantsOfType("super").length > 0) {
    return code;
  }
  const uses = node.type === "method_reference" ? receiverOf(node, scope) : notes.uses.slice(since);
  if (!uses) {
    return notes.around("described", "", own, `, ${JSON.stringify(facts)}`);
  }
  const usesInstance = uses.some(
    (use) => "instanceOf" in use && scope.classes.includes(use.instanceOf),
  );
  return capturing(own, uses, usesInstance, scope, facts);
}

/** For an anonymous or a local class, be it written as a class or as a function. */
export function notedClass(code: string, info: ClassInfo, scope: Scope, since: number): string {
  const { node, isDissolved, outerAlias } = info.source!;
  if (!scope.program.notes.areWritten || !isSerializable({ kind: "class", info, args: [] })) {
    return code;
  }
  const uses = scope.program.notes.uses.slice(since);
  const alias = outerAlias ? [{ variable: outerAlias, declaredIn: scope.names }] : [];
  const holdsOuter = info.kind === "class" && holdsInstance(node, scope);
  return capturing(
    code,
    [...uses, ...alias],
    holdsOuter,
    scope,
    isDissolved ? classFacts(info) : undefined,
  );
}

export function notedLocalClass(
  code: string,
  info: ClassInfo,
  scope: Scope,
  since: number,
): string {
  const isPlainClass = info.kind === "class" && !hasModifier(info.source!.node, "abstract");
  const noted = isPlainClass ? notedClass(code, info, scope, since) : code;
  return noted === code ? code : note(`const ${info.outputName} = `) + noted + note(";");
}

/** A class that is declared where there is a `this` holds it, whether it needs it or not. */
export function holdsInstance(node: Node, scope: Scope): boolean {
  const owner = scope.classes.find(({ source }) => !source!.isDissolved);
  for (let around: Node | null = node; around; around = around.parent) {
    if (around.type === "explicit_constructor_invocation") {
      return false;
    }
  }
  if (!owner || owner.source!.isFlattened || !scope.instanceOf(owner)) {
    return false;
  }
  scope.program.notes.uses.push({ instanceOf: owner });
  return true;
}

function capturing(
  code: string,
  uses: Use[],
  holdsOuter: boolean,
  scope: Scope,
  facts?: Facts,
): string {
  const { notes } = scope.program;
  const outside = new Set<object>(scope.chain.map(({ names }) => names));
  const names = new Set(
    uses.flatMap((use) => ("variable" in use && outside.has(use.declaredIn) ? use.variable : [])),
  );
  const variables = [...names].filter((name) => PLAIN_NAME.test(name)).join(", ");
  // They are read inside a function, since a simulated cluster watches only captured variables.
  const closure = `{ outer: ${holdsOuter ? "this" : "undefined"}, variables: (() => ({ ${variables} }))() }`;
  const after = `; }, ${closure}, ${JSON.stringify(facts)}`;
  return notes.around("capturing", `function (${variables}) { return (`, code, `)${after}`);
}

/** A method reference holds what its receiver is worth, and not how that was reached. */
function receiverOf(node: Node, scope: Scope): Use[] | undefined {
  const [receiver] = parts(node);
  if (receiver.type === "this") {
    return [{ instanceOf: scope.classes[0] }];
  }
  const names = scope.chain.find((each) => each.names.has(receiver.text))?.names;
  return names && [{ variable: names.get(receiver.text)!.code, declaredIn: names }];
}

/** Most lambdas go straight to a stream or a collection, perhaps once for each element. */
function mayBeKept(node: Node, { program }: Scope): boolean {
  const call = node.parent?.type === "argument_list" ? node.parent.parent! : undefined;
  if (call?.type !== "method_invocation") {
    return true;
  }
  const name = field(call, "name").text;
  return (
    KEEPING.test(name) ||
    program.classes.some(({ methods }) => methods.some((method) => method.name === name))
  );
}
