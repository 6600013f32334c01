import type { Facts, ReflectedType } from "../../reflection";

/** A lambda or a class, with all that it has taken from around it. */
export interface Closure {
  /** Makes it anew from other values, in the order of `variables`. */
  make?(this: unknown, ...values: unknown[]): object;
  /** The instance around it, if it holds that. */
  outer?: object;
  variables: Record<string, unknown>;
}

export const FACTS: WeakMap<object, Facts> = new WeakMap();
export const CLOSURES: WeakMap<object, Closure> = new WeakMap();
/** The type that a tag, a descriptor, a coder or a transform was made for. */
export const TYPES: WeakMap<object, ReflectedType> = new WeakMap();

export const UNKNOWN_TYPE: ReflectedType = { kind: "unknown" };

/** Of a lambda itself, or of an object's class. */
export function factsOf(value: object): Facts | undefined {
  return FACTS.get(value) ?? FACTS.get(value.constructor);
}

export function closureOf(value: object): Closure | undefined {
  return CLOSURES.get(value) ?? CLOSURES.get(value.constructor);
}

export function typeNotedOn(value: object | undefined): ReflectedType {
  return (value && TYPES.get(value)) ?? UNKNOWN_TYPE;
}

export function libraryClass(name: string, ...args: ReflectedType[]): ReflectedType {
  return { kind: "class", name, args };
}

/** As Java writes it: `KV<String, Boat>`. */
export function typeText(type: ReflectedType): string {
  if (type.kind !== "class") {
    return type.kind === "variable" ? type.name : "?";
  }
  return type.args.length > 0 ? `${type.name}<${type.args.map(typeText).join(", ")}>` : type.name;
}
