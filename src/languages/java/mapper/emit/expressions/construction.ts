import type { Node } from "web-tree-sitter";
import { checkCall } from "../../checks/calls";
import { checkThrownBy } from "../../checks/exceptions";
import { noOverload } from "../../checks/members";
import { placeOf } from "../../syntax";
import { signatureOf } from "../../types/members";
import { extendsClass } from "../../types/relations";
import type { ClassInfo, ClassType, JavaType } from "../../types/types";
import { usesInitMethods } from "../classes/constructor-forms";
import type { Scope } from "../scope";
import { isKnown, spellArguments } from "../spelling";
import { argumentList, fillCall } from "./calls";
import { self } from "./names";
import { resolveCall, type Argument, type Call } from "./overloads";
import { opaque, type Value } from "./value";

export function construct(
  type: ClassType,
  args: Argument[],
  node: Node,
  scope: Scope,
  expected?: JavaType,
): Value {
  const call = resolveConstructor(type, args, node, scope, expected);
  if (!call) {
    return opaque();
  }
  const { checked } = call;
  const { template } = call.signature.method;
  if (template) {
    return { ...checked, code: fillCall(template, call, "", scope), type: call.returns };
  }
  const { args: typeArguments } = call.returns as ClassType;
  const name =
    scope.referenceTo(type.info) +
    (typeArguments.every(isKnown) ? spellArguments(typeArguments, scope) : "");
  return {
    ...checked,
    code: instantiate(name, type.info, call, outerArgument(type.info, node, scope)),
    type: call.returns,
  };
}

/** Picks a constructor. The class's type arguments are inferred as a method's would be. */
export function resolveConstructor(
  type: ClassType,
  args: Argument[],
  node: Node,
  scope: Scope,
  expected?: JavaType,
): (Call & { checked: Pick<Value, "certain" | "fit"> }) | undefined {
  const { info } = type;
  const overloads = info.constructors.map((each) =>
    signatureOf({ ...each, typeParameters: info.typeParameters }),
  );
  const explicit = type.args.every(({ kind }) => kind === "unknown") ? [] : type.args;
  const call = resolveCall(overloads, args, { expected, explicit }, scope);
  if (!call) {
    noOverload(placeOf(node), scope, type, overloads, args);
    return undefined;
  }
  checkThrownBy(type, call.signature.method, placeOf(node), scope);
  const isInferred =
    node.type === "new" || /<\s*>$/.test(node.childForFieldName("type")?.text ?? "");
  const written = isInferred ? [] : type.args;
  return { ...call, checked: checkCall(call, overloads, args, written, placeOf(node), scope) };
}

/** `leading` is what JavaScript's constructor takes before Java's own arguments. */
export function instantiate(name: string, info: ClassInfo, call: Call, leading: string[]): string {
  if (usesInitMethods(info)) {
    return `new ${name}(${leading.join(", ")}).${call.signature.method.outputName}(${argumentList(call)})`;
  }
  return `new ${name}(${[...leading, argumentList(call)].filter(Boolean).join(", ")})`;
}

export function outerArgument({ source }: ClassInfo, node: Node, scope: Scope): string[] {
  const outer = source?.outer;
  return outer
    ? [self(node, scope, scope.classes.find((info) => extendsClass(info, outer)) ?? outer).code]
    : [];
}
