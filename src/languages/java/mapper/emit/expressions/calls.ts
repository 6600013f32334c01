import type { Node } from "web-tree-sitter";
import { checkCall } from "../../checks/calls";
import { checkThrownBy } from "../../checks/exceptions";
import { certainType } from "../../checks/fitting";
import { noOverload, unknownMember } from "../../checks/members";
import { isCallOfInterface, isFunctionType, methodsOf } from "../../types/members";
import { asSuper } from "../../types/relations";
import {
  classType,
  is,
  ownType,
  type ClassInfo,
  type JavaType,
  type Method,
} from "../../types/types";
import { timerCallback } from "../classes/do-fn";
import { notedCall } from "../notes/calls";
import type { Scope } from "../scope";
import { fillTemplate, spell } from "../spelling";
import { invalid, unsupported } from "../unknown";
import { convert } from "./conversion";
import { isClass, self, staticName, type Qualifier } from "./names";
import { looseArguments, resolveCall, type Argument, type Call, type CallSite } from "./overloads";
import { checkLibraryCall } from "./pitfalls";
import { dottable, opaque, type Value } from "./value";

/** The classes whose methods show something to whoever runs the program. */
const OUTPUT_CLASSES = /\.(Log|Logger|PrintStream|PAssert|TextIO\.Write)$/;

/** Calls a method of a value or of a class. `lead` holds the comments before the dot. */
export function invoke(
  target: Qualifier,
  name: Node,
  args: Argument[],
  site: CallSite,
  scope: Scope,
  lead = "",
): Value {
  if (!isClass(target) && target.type.kind === "opaque") {
    return opaque(`${dottable(target.code)}${lead}.${name.text}(${looseArguments(args)})`);
  }
  if (!isClass(target) && target.type.kind === "array" && name.text === "clone") {
    return { code: `[...${target.code}]`, type: target.type };
  }
  const owner = isClass(target) ? typeOfClass(target, scope) : target.type;
  const overloads = owner.kind === "primitive" ? [] : methodsOf(owner, name.text);
  const call = resolveCall(overloads, args, site, scope);
  if (!call) {
    return overloads.length > 0
      ? noOverload(name, scope, owner, overloads, args)
      : unknownMember(name, scope, owner, args);
  }
  const { method } = call.signature;
  checkThrownBy(owner, method, name, scope);
  const certain = isClass(target) ? owner : certainType(target);
  const forms = certain === owner ? overloads : methodsOf(certain, name.text);
  const checked = checkCall(call, forms, args, site.explicit ?? [], name, scope);
  const receiver = method.isStatic ? "" : receiverOf(target, method, name, scope);
  noteUse(method, scope);
  if (!isClass(target)) {
    checkLibraryCall(target, method, args[0]?.value().type, name, scope);
  }
  if (method.owner.library && method.owner.name === "TimerSpecs") {
    call.args.push(timerCallback(name, scope));
  }
  const result = { ...checked, type: call.returns, mayBeNull: method.mayGiveNull };
  if (!isClass(target) && target.element && method.name === "element") {
    return { ...result, code: target.element };
  }
  if (method.template) {
    const isStatement =
      name.parent?.parent?.type === "expression_statement" &&
      name.parent.type === "method_invocation" &&
      name.parent.parent.parent?.type !== "switch_rule";
    const template = (isStatement && method.statementTemplate) || method.template;
    const code = fillCall(template, call, receiver, scope);
    return notedCall({ ...result, code }, method, args, scope);
  }
  const list = `(${argumentList(call)})`;
  if (method.isStatic) {
    return notedCall({ ...result, code: staticName(method, scope) + list }, method, args, scope);
  }
  const isFunctionCall = method.owner.library !== undefined && isCallOfInterface(method);
  return {
    ...result,
    code: isFunctionCall
      ? receiver + list
      : `${dottable(receiver)}${lead}${scope.program.mark(name)}.${method.outputName}${list}`,
  };
}

export function argumentList({ args }: Call): string {
  return args.filter(Boolean).join(", ");
}

/** Writes a call by its template. */
export function fillCall(template: string, call: Call, receiver: string, scope: Scope): string {
  const dotted = new Set(template.match(/\$\d(?=\.)/g));
  return fillTemplate(template, call.bindings, scope, (key) => {
    if (key === "returns") {
      return spell(call.returns, scope);
    }
    if (key === "name" || key === "*") {
      return key === "name" ? call.signature.method.name : argumentList(call);
    }
    const code = [receiver, ...call.args][Number(key)] ?? "";
    return dotted.has(`$${key}`) ? dottable(code) : code;
  });
}

function typeOfClass(info: ClassInfo, scope: Scope): JavaType {
  return scope.classes.includes(info) ? ownType(info) : classType(info);
}

function receiverOf(target: Qualifier, method: Method, name: Node, scope: Scope): string {
  if (isClass(target) && !scope.classes.includes(target)) {
    return invalid(
      name,
      scope,
      `Non-static method \`${name.text}\` cannot be referenced from a static context`,
      `call it on an instance of \`${target.name}\``,
    ).code;
  }
  const value = isClass(target) ? self(name, scope, target) : target;
  if (
    value.code === "super" &&
    (method.template || (method.owner.source && method.owner.kind === "interface"))
  ) {
    return unsupported(name, scope, `\`super.${name.text}()\``, "write out what it should give")
      .code;
  }
  // A template may give `null` a meaning, where Java throws.
  if (value.mayBeNull && method.template && !method.template.startsWith("$0.")) {
    return `${scope.program.jdk("Objects")}.requireNonNull(${value.code})`;
  }
  const asOwner = asSuper(value.type, method.owner);
  return asOwner && isFunctionType(asOwner) ? convert(value, asOwner, scope) : value.code;
}

function noteUse({ owner, name, returns }: Method, { program }: Scope): void {
  if (!owner.library) {
    return;
  }
  program.hasOutput ||= OUTPUT_CLASSES.test(owner.qualifiedName);
  program.hasRun ||= owner.name === "Pipeline" && name === "run";
  const givesAnyLong = /^(parseLong|nextLong|longValue)$/.test(name) && owner.name !== "Integer";
  if (givesAnyLong && is(returns, "long")) {
    program.extremesSeen.add("long");
  }
}
