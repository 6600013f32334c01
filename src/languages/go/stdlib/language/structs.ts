import { PipelineError } from "../../../../model/problem";
import { parseType, type GoType } from "./go-type";
import { classOf, isMap, memberType, Typed, typeOf, underlyingOf } from "./typed";

/** A pointer to something other than a struct. A struct's pointer is the object itself. */
export class Pointer<T> {
  constructor(
    private readonly read: () => T,
    private readonly write: (value: T) => void,
  ) {}

  /** What it points at: `*p`. */
  get value(): T {
    return this.read();
  }

  set value(value: T) {
    this.write(value);
  }
}

/** `&x`, for a variable that is not a struct: `pointer(() => x, (value) => (x = value))`. */
export function pointer<T>(read: () => T, write: (value: T) => void): Pointer<T> {
  return new Pointer(read, write);
}

/** `&items[index]` or `&struct.field`, for an item or a field that is not a struct. */
export function pointerTo<Holder, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
): Pointer<Holder[Key]> {
  return new Pointer(
    () => holder[key],
    (value) => (holder[key] = value),
  );
}

/** A pointer to a new variable that holds this value. */
export function newPointer<T>(value: T): Pointer<T> {
  return new Pointer(
    () => value,
    (next) => (value = next),
  );
}

/** A struct literal: `struct(Person, { Name: "Ada" })`. Other fields keep their zero values. */
export function struct<T extends object>(type: new () => T, fields: Partial<NoInfer<T>>): T {
  return Object.assign(new type(), fields);
}

/** A copy of a struct or an array, as assignment makes in Go. Slices and maps stay shared. */
export function clone<T>(value: T, arrayType?: string): T {
  return cloneAs(value, arrayType === undefined ? undefined : parseType(arrayType)) as T;
}

function cloneAs(value: unknown, type: GoType | undefined): unknown {
  if (Array.isArray(value)) {
    const element = arrayElement(type);
    return element ? value.map((item) => cloneAs(item, element)) : value;
  }
  if (!isStructValue(value, type)) {
    return value;
  }
  const result = Object.create(Object.getPrototypeOf(value)) as Record<string, unknown>;
  for (const [name, field] of Object.entries(value)) {
    result[name] = cloneAs(field, memberType(value, name));
  }
  return result;
}

/** `*target = value`: overwrites a struct, so that every pointer to it sees the change. */
export function assign<T extends object>(target: T, value: T): void {
  const fields = target as Record<string, unknown>;
  for (const [name, field] of Object.entries(clone(value))) {
    // A pointer may lead to an inner struct too. A library's values are never changed in place.
    if (
      isStructValue(field, memberType(value, name)) &&
      !Array.isArray(field) &&
      !classOf(field).goName
    ) {
      assign(fields[name] as object, field);
    } else {
      fields[name] = field;
    }
  }
}

/** Stores through a pointer of either kind. */
export function store(target: unknown, value: unknown): void {
  if (target instanceof Pointer) {
    target.value = clone(value);
  } else if (typeof target === "object" && target !== null) {
    assign(target, value as object);
  } else {
    throw new PipelineError("This needs a pointer to write to.", {
      hint: "To read an iterator, write `for (const value of iterator)`.",
    });
  }
}

/** `==` on structs, arrays and interface values: field by field, and pointers by identity. */
export function equal(left: unknown, right: unknown, type?: GoType): boolean {
  if (left === right) {
    return true;
  }
  if (left instanceof Typed || right instanceof Typed) {
    const [a, b] = [left, right].map((side) => (side instanceof Typed ? side.value : side));
    return typeOf(left)?.text === typeOf(right)?.text && equal(a, b, typeOf(left));
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equal(item, right[index]));
  }
  return (
    isStructValue(left, type ?? typeOf(left)) &&
    isStructValue(right, type ?? typeOf(right)) &&
    Object.getPrototypeOf(left) === Object.getPrototypeOf(right) &&
    Object.entries(left).every(([name, field]) => equal(field, right[name], memberType(left, name)))
  );
}

function arrayElement(type: GoType | undefined): GoType | undefined {
  const array = type && underlyingOf(type);
  return array?.kind === "slice" && !array.text.startsWith("[]") ? array.element : undefined;
}

function isStructValue(value: unknown, type: GoType | undefined): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || isMap(value)) {
    return false;
  }
  const isShared = value instanceof Typed || value instanceof Pointer;
  return !isShared && !type?.text.startsWith("*") && !/^(any|error)$/.test(type?.text ?? "");
}
