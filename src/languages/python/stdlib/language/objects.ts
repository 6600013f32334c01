import { hashText } from "../../../../model/values/equality";
import { isNumber } from "../../../../model/values/float";
import { hasattr, noAttribute } from "./attributes";
import { bytes } from "./bytes";
import { named } from "./calls";
import { bool } from "./compare";
import { dict, Dict } from "./dict";
import { TypeError } from "./errors";
import { partSlot } from "./hashing";
import { len } from "./items";
import { list } from "./list";
import { callMethod } from "./methods";
import { float, int, integer, isInteger, widen } from "./numbers";
import { floorDiv, mod } from "./operators";
import { identity, isClass, PYTHON_NAME, typeName, type Any } from "./protocol";
import { frozenset, set } from "./set";
import { str } from "./str";
import { isList, pair, toTuple, Tuple } from "./tuple";

/** The type of `None`. */
function NoneType(): null {
  return null;
}

const TYPES: Record<string, object> = {
  ...{ NoneType, bool, bytes, dict, float, frozenset, int, list, set, str },
  tuple: toTuple,
};
for (const [name, builtIn] of Object.entries(TYPES)) {
  Object.assign(builtIn, { [PYTHON_NAME]: name });
}

const CLASSES = new Map<unknown, unknown>([
  [dict, Dict],
  [toTuple, Tuple],
]);

/** The type of a value, such as `int` or one of your classes. */
export function type(value: unknown): Any {
  const name = typeName(value);
  return Object.hasOwn(TYPES, name) ? TYPES[name] : (value as object).constructor;
}

/** True if the value is of this type, or of one in a tuple of types. */
export function isinstance(value: unknown, types: Any): boolean {
  if (Array.isArray(types)) {
    return types.some((one) => isinstance(value, one));
  }
  if (typeof types !== "function") {
    throw new TypeError("isinstance() arg 2 must be a type, a tuple of types, or a union");
  }
  const asClass = CLASSES.get(types) ?? types;
  const inherits = asClass.prototype !== undefined && value instanceof asClass;
  return type(value) === types || inherits || (types === int && typeof value === "boolean");
}

/** True if the class is this one or extends it, or one in a tuple of classes. */
export function issubclass(type: Any, bases: Any): boolean {
  if (Array.isArray(bases)) {
    return bases.some((one) => issubclass(type, one));
  }
  if (typeof type !== "function") {
    throw new TypeError("issubclass() arg 1 must be a class");
  }
  const isBoolAndInt = type === bool && bases === int;
  return type === bases || isBoolAndInt || (isClass(type) && isinstance(type.prototype, bases));
}

/** A number that only this object has. Equal strings and numbers share one. */
export function id(value: unknown): number {
  return Object(value) === value && !isNumber(value) ? identity(value as object) : hash(value);
}

/** An attribute by name, with a method bound to its object, or `fallback` if one is given. */
export function getattr(object: Any, name: string, ...fallback: [unknown?]): Any {
  if (hasattr(object, name)) {
    return attributeOf(object, name);
  }
  if (fallback.length === 0) {
    throw noAttribute(object, name);
  }
  return fallback[0];
}

function attributeOf(object: Any, name: string): Any {
  // A named tuple is an array, whose own `length` would hide a field of that name.
  if (object._fields?.includes(name)) {
    return object[object._fields.indexOf(name)];
  }
  const value = object[name];
  const isInherited = !Object.hasOwn(object, name) || typeof object === "function";
  const isMethod = typeof value === "function" && isInherited && !isClass(value);
  return isMethod || typeof object === "string" || isList(object)
    ? named(name, (...args) => callMethod(object, name, ...args))
    : value;
}

/** Sets an attribute by name. */
export function setattr(object: Any, name: string, value: unknown): void {
  object[name] = value;
}

/** Removes an attribute by name. */
export function delattr(object: Any, name: string): void {
  if (!Object.hasOwn(Object(object), name) || !hasattr(object, name)) {
    throw noAttribute(object, name);
  }
  delete object[name];
}

/** An object's attributes, as a dict. */
export function vars(object: object): Dict {
  if (Object.hasOwn(TYPES, typeName(object))) {
    throw new TypeError("vars() argument must have __dict__ attribute");
  }
  return dict(Object.entries(object));
}

/** True for a function or a class. */
export function callable(value: unknown): boolean {
  return typeof value === "function";
}

/** A number that is the same for equal values. As in Python, only an int's is predictable. */
export function hash(value: unknown): number {
  if (isInteger(value) || (isNumber(value) && Number.isInteger(Number(value)))) {
    return int(value) === -1 ? -2 : int(value);
  }
  // Two halves make a clash, which would join two keys of a dict, as good as impossible.
  const text = partSlot(value);
  return (hashText(text) >>> 12) * 2 ** 32 + hashText(text, 1);
}

/** The code point of a character. */
export function ord(char: string): number {
  if (len(char) !== 1) {
    throw new TypeError(`ord() expected a character, but string of length ${len(char)} found`);
  }
  return char.codePointAt(0)!;
}

/** The character with this code point. */
export function chr(code: number): string {
  return String.fromCodePoint(integer(code));
}

/** The quotient and the remainder. */
export function divmod(left: Any, right: Any): [Any, Any] {
  return pair(floorDiv(left, right), mod(left, right));
}

function inRadix(prefix: string, radix: number): (value: number) => string {
  return (value) => widen(value).toString(radix).replace(/^-?/, `$&${prefix}`);
}

/** An int in binary, such as `0b101`. */
export const bin = inRadix("0b", 2);
/** An int in octal, such as `0o17`. */
export const oct = inRadix("0o", 8);
/** An int in hexadecimal, such as `0xff`. */
export const hex = inRadix("0x", 16);
