import { compare, equals } from "../lang/objects";
import type { Comparator } from "./comparator";
import { Lists } from "./lists";

/** A collection that is not a list. */
export interface Container<T> extends Iterable<T> {
  size(): number;
  add(item: T): boolean;
  remove(item: unknown): boolean;
  contains(item: unknown): boolean;
  clear(): void;
}

/** A list, a set or a queue. */
export type Collection<T> = T[] | Container<T>;

/** What any Java `Collection` can do. Those that change it return whether they did. */
export const Collections = {
  size: (items: Collection<unknown>): number =>
    Array.isArray(items) ? items.length : items.size(),

  /** Compares by `equals`. */
  contains: (items: Collection<unknown>, item: unknown): boolean =>
    Array.isArray(items) ? Lists.indexOf(items, item) >= 0 : items.contains(item),

  containsAll: (items: Collection<unknown>, others: Iterable<unknown>): boolean =>
    [...others].every((other) => Collections.contains(items, other)),

  add: <T>(items: Collection<T>, item: T): boolean =>
    Array.isArray(items) ? items.push(item) > 0 : items.add(item),

  addAll: <T>(items: Collection<T>, others: Iterable<T>): boolean =>
    Array.from(others)
      .map((other) => Collections.add(items, other))
      .includes(true),

  /** Removes the first item that `equals` this one. */
  remove(items: Collection<unknown>, item: unknown): boolean {
    if (!Array.isArray(items)) {
      return items.remove(item);
    }
    const index = Lists.indexOf(items, item);
    return index >= 0 && items.splice(index, 1).length > 0;
  },

  removeIf<T>(items: Collection<T>, unwanted: (item: T) => boolean): boolean {
    if (!Array.isArray(items)) {
      return [...items].filter((item) => unwanted(item) && items.remove(item)).length > 0;
    }
    const all = items.splice(0);
    Collections.addAll(
      items,
      all.filter((item) => !unwanted(item)),
    );
    return items.length < all.length;
  },

  removeAll: (items: Collection<unknown>, others: Collection<unknown>): boolean =>
    Collections.removeIf(items, (item) => Collections.contains(others, item)),

  retainAll: (items: Collection<unknown>, others: Collection<unknown>): boolean =>
    Collections.removeIf(items, (item) => !Collections.contains(others, item)),

  clear(items: Collection<unknown>): void {
    Collections.removeIf(items, () => true);
  },

  /** The first of the greatest items. Throws if there are none. */
  max<T>(items: Iterable<T>, order: Comparator<T> = compare): T {
    const [first, ...rest] = items;
    return rest.reduce((best, item) => (order(item, best) > 0 ? item : best), Lists.present(first));
  },

  /** The first of the least items. Throws if there are none. */
  min: <T>(items: Iterable<T>, order: Comparator<T> = compare): T =>
    Collections.max(items, (left, right) => order(right, left)),

  frequency: (items: Iterable<unknown>, wanted: unknown): number =>
    [...items].filter((item) => equals(wanted, item)).length,
};
