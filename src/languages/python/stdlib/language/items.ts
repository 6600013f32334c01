import { eq } from "./compare";
import { IndexError, KeyError, TypeError, ValueError } from "./errors";
import { integer, isInteger } from "./numbers";
import { isRecord, special, typeName, type Any } from "./protocol";
import { isList, toTuple } from "./tuple";

/** Text that can be indexed by character. Only emoji and their like need taking apart. */
export function characters(text: string): string | string[] {
  return /[\uD800-\uDFFF]/.test(text) ? [...text] : text;
}

/** The number of items in a container, or of characters in a string (an emoji is one). */
export function len(value: Any): number {
  if (typeof value === "string") {
    return characters(value).length;
  }
  const items = isRecord(value) ? Object.keys(value) : value;
  const size = special(items, "__len__")?.() ?? (Array.isArray(items) ? items.length : undefined);
  if (size === undefined) {
    throw new TypeError(`object of type '${typeName(value)}' has no len()`);
  }
  return size;
}

/** `container[key]`: a negative index counts from the end, and a missing one raises an error. */
export function at(container: Any, key: unknown): Any {
  if (typeof container === "string" || Array.isArray(container)) {
    const items = typeof container === "string" ? characters(container) : container;
    return items[position(container, items.length, key, "index")];
  }
  if (isRecord(container)) {
    if (!Object.hasOwn(container, key as string)) {
      throw new KeyError(key);
    }
    return container[key as string];
  }
  return method(container, "__getitem__", "is not subscriptable")(key);
}

/** `container[key] = value` */
export function setAt(container: Any, key: unknown, value: unknown): void {
  if (isList(container)) {
    container[position(container, container.length, key, "assignment index")] = value;
  } else if (isRecord(container)) {
    container[key as string] = value;
  } else {
    method(container, "__setitem__", "does not support item assignment")(key, value);
  }
}

/** `container[key] += value` and its kin, where the key must be worked out only once. */
export function updateAt(container: Any, key: unknown, change: (old: Any) => unknown): void {
  setAt(container, key, change(at(container, key)));
}

/** `del container[key]` */
export function deleteAt(container: Any, key: unknown): void {
  if (isList(container)) {
    container.splice(position(container, container.length, key, "assignment index"), 1);
  } else {
    method(container, "__delitem__", "doesn't support item deletion")(key);
  }
}

/** One end of a slice; `null` leaves it open. */
export type Bound = number | null;

/** `sequence[start:stop:step]` */
export function slice(sequence: Any, start: Bound, stop: Bound = null, step: Bound = null): Any {
  if (typeof sequence === "string") {
    const part = sliceItems(characters(sequence), start, stop, step);
    return typeof part === "string" ? part : part.join("");
  }
  if (!Array.isArray(sequence)) {
    return method(sequence, "__getslice__", "is not subscriptable")(start, stop, step);
  }
  const part = sliceItems(sequence, start, stop, step);
  return isList(sequence) ? part : toTuple(part);
}

/** `items[start:stop] = replacement` */
export function setSlice(items: Any, replacement: Any, start: Bound, stop: Bound = null): void {
  if (!isList(items)) {
    throw new TypeError(`'${typeName(items)}' object does not support item assignment`);
  }
  const before: Any[] = slice(items, 0, start ?? 0);
  const after = items.slice(before.length + slice(items, start, stop).length);
  const all = [...before, ...iterate(replacement), ...after];
  items.length = 0;
  all.forEach((item) => items.push(item));
}

function sliceItems(items: string | Any[], start: Bound, stop: Bound, step: Bound): string | Any[] {
  const [from, to, by] = [start, stop, step].map((end) => (end === null ? null : integer(end)));
  if (by === null) {
    return items.slice(from ?? 0, to ?? undefined);
  }
  if (by === 0) {
    throw new ValueError("slice step cannot be zero");
  }
  // Going backwards is going forwards through the reversed items, from the mirrored ends.
  const part =
    by > 0
      ? [...items.slice(from ?? 0, to ?? undefined)]
      : [...items].reverse().slice(~(from ?? -1), to === null ? undefined : ~to);
  return part.filter((_, index) => index % by === 0);
}

/** `item in container` */
export function isIn(item: unknown, container: Any): boolean {
  if (typeof container === "string") {
    if (typeof item !== "string") {
      throw new TypeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
    }
    return container.includes(item);
  }
  const contains = special(container, "__contains__");
  if (contains) {
    return contains(item);
  }
  for (const member of iterate(container)) {
    if (eq(member, item)) {
      return true;
    }
  }
  return false;
}

/** The items of anything that Python can loop over. */
export function iterate<T = Any>(items: Iterable<T>): Iterable<T> {
  if (typeof items?.[Symbol.iterator] === "function") {
    return items;
  }
  if (isRecord(items)) {
    return Object.keys(items) as T[];
  }
  throw new TypeError(`'${typeName(items)}' object is not iterable`);
}

function position(sequence: unknown, length: number, key: unknown, role: string): number {
  const kind = (): string => (typeof sequence === "string" ? "string" : typeName(sequence));
  if (!isInteger(key)) {
    throw new TypeError(
      typeof sequence === "string"
        ? `string indices must be integers, not '${typeName(key)}'`
        : `${kind()} indices must be integers or slices, not ${typeName(key)}`,
    );
  }
  const index = Number(key) + (Number(key) < 0 ? length : 0);
  if (index < 0 || index >= length) {
    throw new IndexError(`${kind()} ${role} out of range`);
  }
  return index;
}

function method(container: unknown, name: string, otherwise: string): (...args: unknown[]) => Any {
  const found = special(container, name);
  if (!found) {
    throw new TypeError(`'${typeName(container)}' object ${otherwise}`);
  }
  return found;
}
