import { quote } from "../../../shared/mapper/emitter";
import { METHODS } from "../library/members";
import type { Syntax } from "../syntax";
import { methodKind, NAMED_TUPLE } from "../types/classes";
import { isSuper } from "../types/program";
import type { Kind } from "../types/types";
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
  if (mayBeMethod || isDoubtful(t, name, object) || (name === "length" && mayBeNamedTuple)) {
    return t.helper("getattr", t.expression(object), quote(name));
  }
  return access(t, node);
}

/**
 * True for the likely slips, such as `pair.key` or `row.name` for `row["name"]`. They have to raise
 * an AttributeError, where JavaScript would go on with `undefined`.
 */
function isDoubtful(t: Translation, name: string, object: Syntax): boolean {
  const { kind } = t.program.typeOf(object);
  return isBuiltIn(kind) || (kind === "unknown" && t.program.attributes.isLikelyKey(name));
}

function isBuiltIn(kind: Kind): boolean {
  return ["str", "list", "tuple", "dict", "set", "int", "number", "none"].includes(kind);
}

function isMethodName(t: Translation, name: string, object: Syntax): boolean {
  const isOwn = t.program.membersNamed(name).some((member) => methodKind(member) !== "getter");
  const { kind } = t.program.typeOf(object);
  const isLibrary = METHODS.has(name) && !t.program.attributes.mayHoldValue(name);
  return kind !== "instance" && (isOwn || isLibrary);
}

/** `object.name` as it stands, once it is clear that some object can have that name. */
export function access(t: Translation, node: Syntax): string {
  const identifier = node.get("attribute");
  const name = identifier.text;
  if (RESERVED_ATTRIBUTES.includes(name) || name === "__proto__") {
    t.refuse(identifier, `An attribute named \`${name}\``, "choose another name");
  } else if (!t.program.attributes.mayExist(name)) {
    t.unknownAttributes.push(identifier);
  }
  return `${receiver(t, node.get("object"))}.${name}`;
}

export function receiver(t: Translation, object: Syntax): string {
  if (isSuper(object)) {
    return "super";
  }
  const code = t.expression(object);
  return object.is("integer", "float") ? `(${code})` : code;
}
