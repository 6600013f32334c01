import { quote } from "../../../shared/mapper/emitter";
import { METHODS } from "../library/members";
import type { Syntax } from "../syntax";
import { methodKind, NAMED_TUPLE } from "../types/classes";
import { isSuper } from "../types/program";
import { checkedObject } from "./attribute-checks";
import type { Translation } from "./translation";

const SPECIAL = new Map([
  ["__name__", "nameOf"],
  ["__class__", "type"],
  ["__dict__", "vars"],
]);

/** JavaScript gives these a meaning on every object. */
export const RESERVED_ATTRIBUTES = ["constructor", "prototype", "toString", "valueOf"];

/** Translates `object.name`, where it is read and not called. */
export function attribute(t: Translation, node: Syntax): string {
  const name = node.get("attribute").text;
  const object = node.get("object");
  const helper = SPECIAL.get(name);
  if (helper && !(name === "__dict__" && node.role === "object")) {
    return t.helper(helper, t.expression(object));
  }
  const member = t.program.memberOf(node);
  const kind = member?.is("function_definition") ? methodKind(member) : undefined;
  if (kind === "instance" && t.program.classOf(object)) {
    return t.helper("unbound", `${t.expression(object)}.prototype.${name}`);
  }
  if (kind === "instance" && object.is("identifier") && receiver(t, object) === "this") {
    return `this.${name}.bind(this)`;
  }
  const mayBeMethod = member
    ? kind === "instance" || kind === "class"
    : isMethodName(t, name, object);
  const model = t.program.typeOf(object).of;
  const mayBeNamedTuple = !model || model.root === NAMED_TUPLE;
  // A named tuple is an array, whose own `length` hides a field of that name.
  if (mayBeMethod || (name === "length" && mayBeNamedTuple)) {
    return t.helper("getattr", t.expression(object), quote(name));
  }
  return access(t, node);
}

function isMethodName(t: Translation, name: string, object: Syntax): boolean {
  const isOwn = t.program.membersNamed(name).some((member) => methodKind(member) !== "getter");
  const { kind } = t.program.typeOf(object);
  const isLibrary = METHODS.has(name) && !t.program.attributes.mayHoldValue(name);
  return kind !== "instance" && (isOwn || isLibrary);
}

/** `object.name` as it stands. */
export function access(t: Translation, node: Syntax, isSet = false): string {
  const identifier = node.get("attribute");
  const [name, object] = [identifier.text, node.get("object")];
  const isSpecial = name.startsWith("__") && name.endsWith("__");
  const mayExist = t.program.attributes.mayExist(name);
  if ((RESERVED_ATTRIBUTES.includes(name) && mayExist) || name === "__proto__") {
    t.refuse(identifier, `An attribute named \`${name}\``, "choose another name");
  } else if (isSpecial && !mayExist) {
    t.unknownAttributes.push(identifier);
  }
  const code = receiver(t, object);
  return `${isSuper(object) || isSpecial ? code : checkedObject(t, node, code, isSet)}.${name}`;
}

export function receiver(t: Translation, object: Syntax): string {
  if (isSuper(object)) {
    return "super";
  }
  const code = t.expression(object);
  return object.is("integer", "float") ? `(${code})` : code;
}
