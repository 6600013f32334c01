import type { ClassModel } from "./classes";

/** `int` is an int known to be exact in a double; `number` is any other int, or a float. */
export type Kind =
  | "unknown"
  | "none"
  | "bool"
  | "int"
  | "number"
  | "str"
  | "list"
  | "tuple"
  | "dict"
  | "set"
  | "iterable"
  | "file"
  | "pipeline"
  | "collection"
  | "transform"
  | "instance";

/** What is certain about a value before the program runs. */
export interface Type {
  kind: Kind;
  /** An int's magnitude is at most 2 to this power. */
  bits?: number;
  /** The type of every item or element. */
  item?: Type;
  /** The type of each part of a tuple. */
  parts?: Type[];
  /** The class of an instance. */
  of?: ClassModel;
}

export const UNKNOWN: Type = { kind: "unknown" };
export const STR: Type = { kind: "str" };
export const NUMBER: Type = { kind: "number" };

/** No string or list is longer, and no loop turns more often, than 2 to this power. */
export const COUNT_BITS = 32;
const EXACT_BITS = 52;

export function intType(bits: number): Type {
  return bits <= EXACT_BITS ? { kind: "int", bits } : NUMBER;
}

/** A length, an index or a count of elements. */
export const COUNT = intType(COUNT_BITS);

export function pairOf(key: Type, value: Type): Type {
  return { kind: "tuple", parts: [key, value] };
}

export function isNumeric({ kind }: Type): boolean {
  return kind === "int" || kind === "number";
}

/** True where JavaScript's truthiness and `===` are Python's. */
export function isPrimitive({ kind }: Type): boolean {
  return kind === "bool" || kind === "int" || kind === "str";
}

/** What holds for a value that has any one of these types. */
export function join(types: Type[]): Type {
  return types.length === 0 ? UNKNOWN : types.reduce(joinTwo);
}

function joinTwo(left: Type, right: Type): Type {
  if (left.kind !== right.kind || left.of !== right.of) {
    return isNumeric(left) && isNumeric(right) ? NUMBER : UNKNOWN;
  }
  const alike = left.parts && left.parts.length === right.parts?.length;
  return {
    ...left,
    bits: left.kind === "int" ? Math.max(left.bits!, right.bits!) : undefined,
    item: left.item && right.item && joinTwo(left.item, right.item),
    parts: alike ? left.parts!.map((part, index) => joinTwo(part, right.parts![index])) : undefined,
  };
}

/** The type of what a loop over the value gives. */
export function itemOf(type: Type): Type {
  return type.kind === "str" ? STR : (type.item ?? join(type.parts ?? []));
}

/** Tuples of tuples could double a type's size with each statement, so only so much is kept. */
const MOST_LEVELS = 3;
const MOST_PARTS = 12;

/** The type of a value once it is kept somewhere: a list may then get other items. */
export function stored(type: Type, levels = MOST_LEVELS): Type {
  if (type.kind === "list" || levels === 0 || (type.parts?.length ?? 0) > MOST_PARTS) {
    return { ...type, item: undefined, parts: undefined };
  }
  const inner = (part: Type): Type => stored(part, levels - 1);
  return { ...type, item: type.item && inner(type.item), parts: type.parts?.map(inner) };
}

/** The type of `left operator right`, for the arithmetic operators. */
export function arithmetic(operator: string, left: Type, right: Type): Type {
  if (left.kind === "int" && right.kind === "int") {
    const [a, b] = [left.bits!, right.bits!];
    const sum = Math.max(a, b) + 1;
    const bits: Record<string, number> = { "+": sum, "-": sum, "*": a + b, "//": a, "%": b };
    return intType(bits[operator] ?? Infinity);
  }
  if (isNumeric(left) && isNumeric(right)) {
    return NUMBER;
  }
  const isSequence = left.kind === "str" || left.kind === "list";
  const keepsKind =
    (operator === "+" && right.kind === left.kind) || (operator === "*" && isNumeric(right));
  const formats = operator === "%" && left.kind === "str";
  return (isSequence && keepsKind) || formats ? { kind: left.kind } : UNKNOWN;
}
