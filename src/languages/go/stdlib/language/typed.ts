import { COMPARED_BY, type ComparedBy } from "../../../../model/values/equality";
import { ValueMap } from "../../../../model/values/value-map";
import { parseType, type GoType } from "./go-type";

/** Any function. `never` parameters make every function assignable to it. */
export type AnyFunction = (...args: never[]) => unknown;

/** What a struct's class may say about itself, in static fields. */
export interface StructClass {
  name: string;
  /** Its name in Go, for a struct of the library. */
  goName?: string;
  /** Go types of the fields and methods whose values do not show their type. */
  types?: Record<string, string>;
  /** The `json` tags of its fields. */
  tags?: Record<string, string>;
  /** The struct classes inside its slices, maps and pointers, which `json.Unmarshal` creates. */
  parts?(): (new () => object)[];
  /** Which of `String` and `Error` only a pointer to it has. */
  pointerMethods?: string[];
}

interface NamedType {
  underlying: GoType;
  methods: Record<string, AnyFunction>;
}

const namedTypes = new Map<string, NamedType>();
const pointers = new WeakSet<object>();

/** A value together with its Go type, as an interface holds it in Go. */
export class Typed implements ComparedBy {
  constructor(
    readonly goType: GoType,
    readonly value: unknown,
  ) {
    const methods = namedTypes.get(goType.text.replace(/^\*/, ""))?.methods ?? {};
    for (const [name, method] of Object.entries(methods)) {
      Object.defineProperty(this, name, { value: method.bind(undefined, value as never) });
    }
  }

  [COMPARED_BY](): unknown {
    return this.goType.text === typeOf(this.value)?.text
      ? this.value
      : [this.goType.text, this.value];
  }
}

/**
 * Gives a value the Go type that reflection would find: `typed("float64", 2e6)` prints as `2e+06`,
 * and `typed("func(beam.Window, string) string", fn)` is a DoFn that is passed its window.
 */
export function typed(type: string, value: unknown): Typed {
  return new Typed(parseType(type), value);
}

/** Declares a type such as `type Weekday int`. Its methods take the value as first argument. */
export function named<Methods extends Record<string, AnyFunction>>(
  name: string,
  underlying: string,
  methods?: Methods,
): Methods {
  const type = { underlying: parseType(underlying), methods: methods ?? {} };
  namedTypes.set(name, type);
  return type.methods as Methods;
}

/** Marks a struct as reached through a pointer, so that it prints as `&{…}`. */
export function asPointer<T>(struct: T): T {
  if (typeof struct === "object" && struct !== null) {
    pointers.add(struct);
  }
  return struct;
}

export function untyped(value: unknown): unknown {
  return value instanceof Typed ? value.value : value;
}

/** The value, boxed only if it would not show this type by itself. */
export function withType(value: unknown, type: GoType | undefined): unknown {
  return !type || value instanceof Typed || isOpenType(type) || typeOf(value)?.text === type.text
    ? value
    : new Typed(type, value);
}

/** True for `any` and for Beam's type variables, which say nothing about a value. */
export function isOpenType(type: GoType): boolean {
  return /^(any|error|beam\.[T-Z])$/.test(type.text);
}

export function underlyingOf(type: GoType): GoType {
  return namedTypes.get(type.text)?.underlying ?? type;
}

export function classOf(struct: object): StructClass {
  return (Object.getPrototypeOf(struct)?.constructor ?? Object) as StructClass;
}

/** The declared type of a struct's field or method, if its class gives one. */
export function memberType(struct: object, name: string): GoType | undefined {
  const { types = {} } = classOf(struct);
  return Object.hasOwn(types, name) ? parseType(types[name]) : undefined;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || value instanceof ValueMap;
}

/** The type that a value shows by itself. Empty containers and nil show none. */
export function typeOf(value: unknown): GoType | undefined {
  if (value instanceof Typed) {
    return value.goType;
  }
  const text = typeText(value);
  return text === undefined ? undefined : parseType(text);
}

function typeText(value: unknown): string | undefined {
  switch (typeof value) {
    case "string":
      return "string";
    case "boolean":
      return "bool";
    case "number":
      return Number.isInteger(value) ? "int" : "float64";
    case "object":
      return value === null ? undefined : objectTypeText(value);
    default:
      return undefined;
  }
}

function objectTypeText(value: object): string | undefined {
  if (Array.isArray(value)) {
    const element = commonType(value);
    return element && `[]${element.text}`;
  }
  if (isMap(value)) {
    const [key, element] = [commonType([...value.keys()]), commonType([...value.values()])];
    return key && element && `map[${key.text}]${element.text}`;
  }
  const { goName, name } = classOf(value);
  const text = goName ?? name;
  return text === "" || text === "Object" ? undefined : `${pointers.has(value) ? "*" : ""}${text}`;
}

/** The type of a list's items: that of the first, or float64 if any number has a fraction. */
export function commonType(values: readonly unknown[]): GoType | undefined {
  const hasFraction = typeof values[0] === "number" && !values.every(Number.isInteger);
  return hasFraction ? parseType("float64") : typeOf(values[0]);
}

const PREDECLARED = /^(u?int\d*|float\d+|string|bool|error|map|func)$/;

/** A type as `%T` prints it. */
export function qualifiedName(type: GoType | undefined): string {
  return (type?.text ?? "<nil>").replace(/(?<!\d)[\p{L}_][\p{L}\d_.]*/gu, (name) => {
    if (name === "any") {
      return "interface {}";
    }
    if (name === "beam.EventTime") {
      return "mtime.Time";
    }
    return PREDECLARED.test(name) || name.includes(".") ? name : `main.${name}`;
  });
}
