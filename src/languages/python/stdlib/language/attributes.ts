import { isNumber } from "../../../../model/values/float";
import { noAttributeHint, noAttributeMessage } from "./attribute-hints";
import { AttributeError, withHint, type Exception } from "./errors";
import { isClass, isRecord, nameOf, special, typeName, type Any, type Callable } from "./protocol";
import { isList } from "./tuple";

// Which attributes a value has in Python. JavaScript's own, such as `length`, do not count.

/** The methods of the types that are JavaScript's own, and so cannot carry them. */
export const builtInMethods = new Map<string, Record<string, Callable>>();

export const TUPLE_METHODS = ["count", "index"];

/** True if the object has this attribute. */
export function hasattr(object: Any, name: string): boolean {
  if (name === "__iter__") {
    return Symbol.iterator in Object(object);
  }
  if (typeof object === "string" || isList(object)) {
    const methods = builtInMethods.get(typeof object === "string" ? "str" : "list")!;
    return Object.hasOwn(methods, name) || name === "__len__";
  }
  if (Array.isArray(object)) {
    return tupleHas(object, name);
  }
  return Object(object) === object && !isNumber(object) && name in object;
}

function tupleHas(tuple: Any, name: string): boolean {
  if (!(name in Array.prototype)) {
    return name in tuple || TUPLE_METHODS.includes(name) || name === "__len__";
  }
  const isReplaced = name !== "length" && tuple[name] !== (Array.prototype as Any)[name];
  return isReplaced || (tuple._fields?.includes(name) ?? false);
}

/** The error for reading an attribute that is not there. */
export function noAttribute(object: unknown, name: string): Exception {
  return withHint(new AttributeError(describeLack(object, name)), cure(object, name));
}

function describeLack(object: unknown, name: string): string {
  if (typeof object === "function" && isClass(object)) {
    return `type object '${nameOf(object)}' has no attribute '${name}'`;
  }
  // Some of the library's objects are of no class here.
  return isRecord(object)
    ? `this object has no attribute '${name}'`
    : noAttributeMessage(typeName(object), name);
}

function cure(object: unknown, name: string): string {
  const init = ["_init_", "__init", "init__", "Init"].find((one) => special(object, one));
  if (init) {
    return `\`${init}\` is never called; write \`__init__\`, with two underscores on each side`;
  }
  return special(object, "keys") && special(object, "__contains__")?.(name)
    ? `a dict's entries are read with square brackets: \`["${name}"]\``
    : noAttributeHint(isRecord(object) ? "object" : typeName(object), name, attributesOf(object));
}

function attributesOf(object: Any): string[] {
  const methods = builtInMethods.get(typeName(object));
  if (methods) {
    return Object.keys(methods);
  }
  const names = ancestry(object).flatMap((owner) => Object.getOwnPropertyNames(owner));
  return [...new Set(names)].filter(
    (name) => !/^([_\d]|(constructor|length|prototype)$)/.test(name),
  );
}

const SHARED_PROTOTYPES: unknown[] = [Object, Array, Function, Error, Number].map(
  ({ prototype }) => prototype,
);

/** An object and its prototypes, short of JavaScript's own. */
export function ancestry(object: Any): object[] {
  return Object(object) !== object || SHARED_PROTOTYPES.includes(object)
    ? []
    : [object, ...ancestry(Object.getPrototypeOf(object))];
}
