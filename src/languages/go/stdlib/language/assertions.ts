import { parseType } from "./go-type";
import { Panic, TextError } from "./panics";
import { qualifiedName, typeOf, untyped } from "./typed";

/** A concrete type by its Go spelling, or an interface by the names of its methods. */
type AssertedType = string | string[];

/** Whether an interface value holds this type, as a type switch asks. */
export function holds(value: unknown, type: AssertedType): boolean {
  if (typeof type === "string") {
    return typeOf(value)?.text === parseType(type).text;
  }
  const methods = value as Record<string, unknown> | null;
  return methods !== null && type.every((name) => typeof methods[name] === "function");
}

/** `value.(T)`, which panics if the value holds another type. */
export function cast<T>(value: unknown, type: AssertedType): T {
  if (!holds(value, type)) {
    const actual = value === null ? "nil" : qualifiedName(typeOf(value));
    const wanted = typeof type === "string" ? qualifiedName(parseType(type)) : "that interface";
    const text = `interface conversion: interface {} is ${actual}, not ${wanted}`;
    throw new Panic(new TextError(text), text, "Test it first, with `v, ok := x.(T)`.");
  }
  return (typeof type === "string" ? untyped(value) : value) as T;
}

/** `v, ok := value.(T)`. */
export function tryCast<T>(value: unknown, type: AssertedType, zero: T): [T, boolean] {
  return holds(value, type) ? [cast(value, type), true] : [zero, false];
}
