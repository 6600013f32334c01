import { isNumber } from "../../../../model/values/float";
import { ancestry, hasattr, noAttribute } from "./attributes";
import { arityFault, missingArguments, type Arity } from "./arity";
import { requireCallable } from "./calls";
import { dataclassKind } from "./dataclass-kinds";
import {
  AttributeError,
  Exception,
  NameError,
  TypeError,
  UnboundLocalError,
  withHint,
} from "./errors";
import { isClass, isRecord, typeName, type Any } from "./protocol";
import { Tuple } from "./tuple";
import { Unsupported } from "./unsupported";

// Where JavaScript would carry on and Python raises. The mapper calls these from notes, so they
// run but are not shown. Each gives back what it was given.

export { requireCallable as callee, signed } from "./calls";
export { iterate as iterable } from "./items";

/** What a variable holds until it is assigned. No value of Python's is a symbol. */
export const UNSET = Symbol("unset");

/** Raises for a variable that is read before it has a value. */
export function unset(name: string, isLocal: boolean, hint: string): never {
  const error = isLocal
    ? new UnboundLocalError(
        `cannot access local variable '${name}' where it is not associated with a value`,
      )
    : new NameError(`name '${name}' is not defined`);
  throw withHint(error, hint);
}

/** Before `object.name` is read. Tagged outputs have theirs only when they are asked for. */
export function having(object: Any, name: string): Any {
  const isPlain = typeof object === "object" && !Array.isArray(object) && !isNumber(object);
  if (isPlain ? object && (name in object || object[name] !== undefined) : hasattr(object, name)) {
    return object;
  }
  throw noAttribute(object, name);
}

/** Before `object.name(...)` is called. */
export function withMethod(object: Any, name: string): Any {
  const value = having(object, name)[name];
  if (typeof value !== "function" && typeof object !== "string" && !Array.isArray(object)) {
    requireCallable(value);
  }
  return object;
}

const OF_ERRORS = ["message", "name", "stack", "cause"];
const OF_NUMBERS =
  /^(bit_(length|count)|real|imag|conjugate|numerator|denominator|to_bytes|hex|as_integer_ratio)$/;

/**
 * As `having`, for a name that the program gives to nothing, so that only data can supply it.
 * `owners` are the real classes that have it, where the flavour's have not.
 */
export function byChance(object: Any, name: string, owners: string[]): Any {
  const types = [typeName(object), ...ancestry(object).map(typeName)];
  const isReal = isNumber(object)
    ? OF_NUMBERS.test(name)
    : owners.some((one) => isRecord(object) || types.includes(one));
  if (isReal && !hasattr(object, name)) {
    throw new Unsupported(
      `The attribute \`${name}\``,
      "Download the project to run it on real Beam.",
    );
  }
  if (name in Object.prototype || (object instanceof Exception && OF_ERRORS.includes(name))) {
    throw noAttribute(object, name);
  }
  return having(object, name);
}

const FIXED_TYPES = /^(NoneType|bool|int|float|str|bytes|list|tuple|dict|set|frozenset|range)$/;

/** Before `object.name` is assigned. */
export function settable(object: Any, name: string): Any {
  if (object instanceof Tuple && (object as Any)._fields?.includes(name)) {
    const hint = `a named tuple cannot change; make a new one with \`_replace(${name}=...)\``;
    throw withHint(new AttributeError("can't set attribute"), hint);
  }
  if (dataclassKind(object) === "frozen") {
    const hint = `a frozen dataclass cannot change; make a new one with the \`${name}\` that you want`;
    throw withHint(new FrozenInstanceError(`cannot assign to field '${name}'`), hint);
  }
  if (Object(object) !== object || isFixed(object)) {
    throw noAttribute(object, name);
  }
  if (!Object.hasOwn(object, name) && isReadOnly(object, name)) {
    const message = `property '${name}' of '${typeName(object)}' object has no setter`;
    throw withHint(new AttributeError(message), `add a method under \`@${name}.setter\``);
  }
  return object;
}

class FrozenInstanceError extends AttributeError {}

const fixed = new WeakMap<object, boolean>();

function isFixed(object: Any): boolean {
  const type = object.constructor ?? Object;
  if (!fixed.has(type)) {
    // A class that extends a named tuple's has room for attributes of its own.
    const isNamedTuple = object instanceof Tuple && Object.hasOwn(type, "_fields");
    fixed.set(type, isNamedTuple || (type !== Object && FIXED_TYPES.test(typeName(object))));
  }
  return fixed.get(type)!;
}

function isReadOnly(object: object, name: string): boolean {
  const found = ancestry(object)
    .map((owner) => Object.getOwnPropertyDescriptor(owner, name))
    .find(Boolean);
  return found?.get !== undefined && found.set === undefined;
}

/** At the start of a method that Beam calls, if its parameters may not fit. */
export function given(count: number, arity: Arity, hint: string): void {
  const fault = arityFault(arity, count);
  if (fault) {
    throw withHint(new TypeError(fault), hint);
  }
}

/** What `**` gives for some parameters, of which those with a name here have no default. */
export function filled(values: unknown[], title: string, required: (string | null)[]): unknown[] {
  const absent = required.filter((name, at) => name !== null && values[at] === undefined);
  if (absent.length > 0) {
    const hint = "give the dict after `**` a key for each parameter";
    throw withHint(new TypeError(missingArguments(title, absent as string[])), hint);
  }
  return values;
}

/** Before `raise value`. A class stands for an instance of it. */
export function exception(value: Any): Any {
  const raised = typeof value === "function" && isClass(value) ? new value() : value;
  if (!(raised instanceof Error)) {
    const hint = 'raise an exception, such as `ValueError("what is wrong")`';
    throw withHint(new TypeError("exceptions must derive from BaseException"), hint);
  }
  return raised;
}

/** What `__str__` and `__repr__` return. */
export function text(value: unknown, method: string): unknown {
  if (typeof value !== "string") {
    const message = `${method} returned non-string (type ${typeName(value)})`;
    throw withHint(new TypeError(message), `end \`${method}\` by returning a string`);
  }
  return value;
}
