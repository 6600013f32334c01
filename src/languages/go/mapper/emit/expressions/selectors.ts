import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { REFUSED, value, type Meaning, type Value } from "../../types/scope";
import type { Translation } from "../translation";
import { componentsOf, membersOf, pointee } from "../../types/members";
import {
  isEventTime,
  isUnknown,
  libraryName,
  under,
  UNKNOWN,
  type Field,
  type Method,
} from "../../types/types";
import { nameCode, parameterList } from "../type-code";
import { copied } from "./copying";
import { addressOf, dereferenced } from "./pointers";
import { single } from "./operands";
import { libraryMember } from "../packages";
import { missingExport, missingMember } from "../unknown-names";

/** A method together with its receiver, ready to be called. */
export interface BoundMethod {
  kind: "method";
  method: Method;
  receiver: Value;
}

/** `operand.name`, as a value. */
export function selected(cx: Translation, operand: Node, name: Node): Meaning {
  const found = select(cx, operand, name);
  if (found.kind !== "method") {
    return found;
  }
  // A method value fixes its receiver at once.
  const { method, receiver } = found;
  const self = cx.freshName("receiver");
  const bound = forwarder(cx, { ...found, receiver: value(self, receiver.type) });
  const holdsData = componentsOf(pointee(receiver.type)).length > 0;
  return value(`((${self}) => ${bound})(${copied(cx, receiver)})`, method.signature(), {
    captured: holdsData ? operand.text : undefined,
  });
}

export function select(cx: Translation, operand: Node, name: Node): Meaning | BoundMethod {
  const owner = cx.translator.expression(operand);
  if (owner.kind === "package") {
    return owner.isRefused
      ? REFUSED
      : (libraryMember(cx, owner.name, name.text) ?? missingExport(cx, owner.name, name));
  }
  if (owner.kind === "type") {
    if (!isUnknown(owner.type) && !membersOf(owner.type).get(name.text)?.method) {
      const hint = "select from a value of the type, not from the type";
      return cx.invalid(name, `The type ${operand.text} has no method \`${name.text}\``, hint);
    }
    return cx.unsupported(name, "A method expression", "wrap the call in a function literal");
  }
  let current = single(cx, owner, operand);
  if (isUnknown(pointee(current.type))) {
    return value(`${current.code}.${name.text}`, UNKNOWN);
  }
  const member = membersOf(current.type).get(name.text);
  if (!member) {
    return missingMember(cx, current.type, name);
  }
  if (member.method?.source) {
    cx.facts.signatures.noteCalled(member.method.source.node);
  }
  current = member.path.reduce(fieldOf, current);
  return member.field ? fieldOf(current, member.field) : bind(cx, current, member.method!, operand);
}

export function fieldOf(struct: Value, { name, type }: Field): Value {
  const code = `${struct.code}.${name}`;
  const isIndirect = struct.type.kind === "pointer";
  if (!isIndirect && !struct.place?.target) {
    return value(code, type);
  }
  const outer = isIndirect ? undefined : struct.place;
  const owners = [...(outer?.owners ?? []), pointee(struct.type)];
  return value(code, type, {
    place: { target: code, holder: [struct.code, quote(name)], root: outer?.root, owners },
  });
}

function bind(cx: Translation, owner: Value, method: Method, node: Node): BoundMethod {
  const isPointer = owner.type.kind === "pointer";
  if (method.needsPointer === isPointer || libraryName(owner.type)) {
    return { kind: "method", method, receiver: owner };
  }
  return {
    kind: "method",
    method,
    receiver: isPointer ? dereferenced(owner) : addressOf(cx, owner, node),
  };
}

/** A type that is no class keeps its methods in an object, and they take the receiver first. */
export function methodCall(
  cx: Translation,
  { method, receiver }: BoundMethod,
  args: string[],
): string {
  const type = pointee(receiver.type);
  const isObject = /^(struct|interface|opaque)$/.test(under(type).kind) || isEventTime(type);
  return type.kind === "named" && !isObject
    ? `${nameCode(cx, type)}.${method.name}(${[receiver.code, ...args].join(", ")})`
    : `${receiver.code}.${method.name}(${args.join(", ")})`;
}

/** The parameters of a function that only passes them on to a method, and the call that does. */
export function forwarding(
  cx: Translation,
  bound: BoundMethod,
): [parameters: string, call: string] {
  const signature = bound.method.signature();
  const names = signature.params.map(() => cx.freshName("value"));
  const args = names.map((name, index) =>
    signature.isVariadic && index === names.length - 1 ? `...${name}` : name,
  );
  return [parameterList(cx, signature, names), methodCall(cx, bound, args)];
}

function forwarder(cx: Translation, bound: BoundMethod): string {
  const [parameters, call] = forwarding(cx, bound);
  return `(${parameters}) => ${call}`;
}
