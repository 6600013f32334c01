import { TypeError, ValueError } from "./errors";
import { iterate } from "./items";
import { isRecord, typeName, type Any } from "./protocol";

/**
 * The targets of an assignment: how many there are, or a list with `"_"` for a plain one, `"*"`
 * for a starred one and a shape for a nested one. `key, (first, *rest)` is `["_", ["_", "*"]]`.
 */
export type Shape = number | ("_" | "*" | Shape)[];

/** The items for `a, b = items`. Too many or too few raise a ValueError. */
export function unpack(items: Any, shape: Shape): Any[] {
  const all = Array.isArray(items) ? items : itemsOf(items);
  if (typeof shape === "number") {
    return exactly(all, shape);
  }
  const star = shape.indexOf("*");
  const parts = star < 0 ? exactly(all, shape.length) : around(all, star, shape.length - star - 1);
  return shape.map((part, at) => (typeof part === "string" ? parts[at] : unpack(parts[at], part)));
}

/** The items for `for a, b in items`, each unpacked. */
export function* unpackEach(items: Any, shape: Shape): Generator<Any[]> {
  for (const item of iterate(items)) {
    yield unpack(item, shape);
  }
}

/** True if a pattern of `count` items, such as `case [a, b]`, can match the value. */
export function isSequenceOf(value: unknown, count: number): boolean {
  return Array.isArray(value) && value.length === count;
}

function itemsOf(value: Any): Any[] {
  if (!(Symbol.iterator in Object(value)) && !isRecord(value)) {
    throw new TypeError(`cannot unpack non-iterable ${typeName(value)} object`);
  }
  return [...iterate(value)];
}

function exactly(all: Any[], count: number): Any[] {
  if (all.length > count) {
    throw new ValueError(`too many values to unpack (expected ${count})`);
  }
  if (all.length < count) {
    throw new ValueError(`not enough values to unpack (expected ${count}, got ${all.length})`);
  }
  return all;
}

function around(all: Any[], before: number, after: number): Any[] {
  const end = all.length - after;
  if (end < before) {
    const counts = `expected at least ${before + after}, got ${all.length}`;
    throw new ValueError(`not enough values to unpack (${counts})`);
  }
  return [...all.slice(0, before), all.slice(before, end), ...all.slice(end)];
}
