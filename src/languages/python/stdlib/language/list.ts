import { eq } from "./compare";
import { IndexError, ValueError } from "./errors";
import { iterate } from "./items";
import { withMethods } from "./methods";
import { integer } from "./numbers";
import { sorted, type SortOptions } from "./ordering";
import type { Any } from "./protocol";
import { repr } from "./repr";

function index(items: Any[], wanted: unknown, start = 0, stop = items.length): number {
  const [from, to] = [start, stop].map((end) => (integer(end) < 0 ? end + items.length : end));
  const found = items.findIndex((item, place) => place >= from && place < to && eq(item, wanted));
  if (found < 0) {
    throw new ValueError(`${repr(wanted)} is not in list`);
  }
  return found;
}

function pop(items: Any[], place = -1): Any {
  if (integer(place) >= items.length || place < -items.length) {
    throw new IndexError(items.length === 0 ? "pop from empty list" : "pop index out of range");
  }
  return items.splice(place, 1)[0];
}

/** Python's `list()`, and its methods with the list first: `list.pop(items)`. */
export const list = withMethods("list", (items: Iterable<Any> = []): Any[] => [...iterate(items)], {
  append: (items: Any[], item: unknown): void => void items.push(item),
  clear: (items: Any[]): void => void items.splice(0),
  copy: (items: Any[]): Any[] => [...items],
  count: (items: Any[], wanted: unknown): number => items.filter((item) => eq(item, wanted)).length,
  extend: (items: Any[], more: Iterable<unknown>): void =>
    [...iterate(more)].forEach((item) => items.push(item)),
  index,
  insert: (items: Any[], place: number, item: unknown): void =>
    void items.splice(integer(place), 0, item),
  pop,
  remove: (items: Any[], item: unknown): void => void items.splice(index(items, item), 1),
  reverse: (items: Any[]): void => void items.reverse(),
  sort: (items: Any[], options?: SortOptions): void =>
    sorted(items, options).forEach((item, place) => (items[place] = item)),
});
