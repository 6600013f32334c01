import { PipelineError } from "../problem";

/**
 * A class that has a method under this symbol is compared by what the method returns. Without
 * one, its instances are compared by class name and own fields.
 */
export const COMPARED_BY = Symbol("comparedBy");

export interface ComparedBy {
  [COMPARED_BY](): unknown;
}

/** Equality by value, as a runner sees keys: by their encoding, never by reference. */
export function valuesEqual(left: unknown, right: unknown): boolean {
  return left === right || encodeValue(left) === encodeValue(right);
}

/** Text that is the same for two values exactly when they are equal. */
export function encodeValue(value: unknown): string {
  return encode(value, [], false);
}

/** As `encodeValue`, but blind to the order inside lists and to rounding in float sums. */
export function encodeLoosely(value: unknown): string {
  return encode(value, [], true);
}

/** A well-mixed unsigned 32-bit hash of text (FNV-1a with MurmurHash3's finaliser). */
export function hashText(text: string, seed = 0): number {
  let hash = 0x811c9dc5 ^ seed;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

const LOOSE_DIGITS = 10;

function encode(value: unknown, parents: object[], loose: boolean): string {
  switch (typeof value) {
    case "string":
      return `${value.length}"${value}`;
    case "number":
      return loose && !Number.isInteger(value)
        ? String(Number(value.toPrecision(LOOSE_DIGITS)))
        : String(value);
    case "bigint":
      return `${value}n`;
    case "function":
    case "symbol":
      return `#${referenceId(value)}`;
    case "object":
      return value === null ? "null" : encodeGuarded(value, parents, loose);
    default:
      return String(value);
  }
}

function encodeGuarded(value: object, parents: object[], loose: boolean): string {
  if (value instanceof Number) {
    return encode(value.valueOf(), parents, loose);
  }
  if (parents.includes(value)) {
    throw new PipelineError("A value that contains itself cannot be compared or used as a key.", {
      hint: "Use one of its plain fields, such as an id.",
    });
  }
  parents.push(value);
  const text = encodeObject(value, (part) => encode(part, parents, loose), loose);
  parents.pop();
  return text;
}

function encodeObject(value: object, part: (value: unknown) => string, loose: boolean): string {
  if (COMPARED_BY in value) {
    return part((value as ComparedBy)[COMPARED_BY]());
  }
  const kind = className(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value as ArrayLike<unknown>, part);
    // Only a plain list may be a group; a subclass is a tuple, where order has meaning.
    return `${kind}[${loose && kind === "Array" ? items.sort() : items}]`;
  }
  if (value instanceof Map) {
    return `Map{${Array.from(value, ([key, item]) => `${part(key)}:${part(item)}`).sort()}}`;
  }
  if (value instanceof Set) {
    return `Set{${Array.from(value, part).sort()}}`;
  }
  if (value instanceof Date) {
    return `Date(${value.getTime()})`;
  }
  if (value instanceof RegExp) {
    return `RegExp(${part(String(value))})`;
  }
  const fields = Object.entries(value).map(([name, item]) => `${part(name)}:${part(item)}`);
  return `${kind}{${fields.sort()}}`;
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null;
  return prototype?.constructor?.name ?? "Object";
}

const referenceIds = new Map<unknown, number>();

function referenceId(value: unknown): number {
  if (!referenceIds.has(value)) {
    referenceIds.set(value, referenceIds.size);
  }
  return referenceIds.get(value)!;
}
