import { isNumber } from "../../../../model/values/float";
import { Dict } from "../language/dict";
import type { Any } from "../language/protocol";
import { PySet } from "../language/set";

/** A new container or object that holds the same values. */
export function copy<T>(value: T): T {
  return duplicate(value, (part) => part);
}

/** A copy that shares nothing changeable with the original. */
export function deepcopy<T>(value: T): T {
  const copies = new Map<unknown, unknown>();
  const visit = (part: unknown): unknown =>
    copies.get(part) ?? duplicate(part, visit, (made) => copies.set(part, made));
  return visit(value) as T;
}

function duplicate(
  value: Any,
  visit: (part: unknown) => unknown,
  announce?: (made: object) => void,
): Any {
  if (typeof value !== "object" || value === null || isNumber(value) || value instanceof RegExp) {
    return value;
  }
  if (value instanceof PySet) {
    return value.copy();
  }
  if (value instanceof Dict) {
    const made = value.copy();
    announce?.(made);
    [...value.items()].forEach(([key, item]) => made.__setitem__(key, visit(item)));
    return made;
  }
  const made = Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Object.getPrototypeOf(value));
  announce?.(made);
  for (const [name, part] of Object.entries(value)) {
    made[name] = visit(part);
  }
  return made;
}
