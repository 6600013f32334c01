import {
  ArrayIndexOutOfBoundsException,
  IndexOutOfBoundsException,
  NoSuchElementException,
} from "../lang/exceptions";
import { compare, equals } from "../lang/objects";
import type { Comparator } from "./comparator";
import { Random } from "./random";

/** A Java `List` is an array here. These are its methods that arrays lack, or do differently. */
export const Lists = {
  /** A list that cannot be changed. */
  of: <T>(...items: T[]): T[] => Object.freeze(items) as T[],

  /** Throws past either end, where `list[index]` would give `undefined`. */
  get: <T>(list: readonly T[], index: number): T =>
    list[checked(index, list.length, IndexOutOfBoundsException)],

  /** Returns the item that was there. */
  set: <T>(list: T[], index: number, item: T): T =>
    list.splice(checked(index, list.length, IndexOutOfBoundsException), 1, item)[0],

  insert<T>(list: T[], index: number, item: T): void {
    list.splice(checked(index, list.length + 1, IndexOutOfBoundsException), 0, item);
  },

  removeAt: <T>(list: T[], index: number): T =>
    list.splice(checked(index, list.length, IndexOutOfBoundsException), 1)[0],

  /** Compares by `equals`. */
  indexOf: <T>(list: readonly T[], wanted: unknown): number =>
    list.findIndex((item) => equals(wanted, item)),

  /** A copy of a part of the list. It is frozen, since changes would not reach the list. */
  subList<T>(list: readonly T[], from: number, to: number): T[] {
    checked(
      from,
      checked(to, list.length + 1, IndexOutOfBoundsException) + 1,
      IndexOutOfBoundsException,
    );
    return Object.freeze(list.slice(from, to)) as T[];
  },

  /** Sorts in place, in the natural order unless given another. */
  sort<T>(list: T[], order?: Comparator<T> | null): void {
    list.sort(order ?? compare);
  },

  replaceAll<T>(list: T[], change: (item: T) => T): void {
    list.forEach((item, index) => (list[index] = change(item)));
  },

  /** A seeded `Random` gives the very order that it gives in Java. */
  shuffle(list: unknown[], random: Random = new Random()): void {
    for (let last = list.length - 1; last > 0; last--) {
      const other = random.nextInt(last + 1);
      [list[last], list[other]] = [list[other], list[last]];
    }
  },

  /** What was taken from a stack or a queue. Throws if it was empty. */
  present<T>(item: T | undefined): T {
    if (item === undefined) {
      throw new NoSuchElementException();
    }
    return item;
  },
};

/** Java's arrays, which keep their length and check each index. */
export const Arrays = {
  /** A list whose length cannot be changed. */
  asList: <T>(...items: T[]): T[] => Object.seal(items),

  /** Throws past either end, where `array[index]` would give `undefined`. */
  get: <T>(array: readonly T[], index: number): T =>
    array[checked(index, array.length, ArrayIndexOutOfBoundsException)],

  /** Throws past either end, where an assignment would make the array longer. */
  set: <T>(array: T[], index: number, item: T): T =>
    (array[checked(index, array.length, ArrayIndexOutOfBoundsException)] = item),

  /** Replaces an item with what a function makes of it. */
  update: <T>(array: T[], index: number, change: (item: T) => T): T =>
    Arrays.set(array, index, change(Arrays.get(array, index))),

  /** Copies `length` items from one place to another, as `System.arraycopy` does. */
  copy<T>(source: readonly T[], from: number, target: T[], to: number, length: number): void {
    Array.from({ length }, (_, offset) => Arrays.get(source, from + offset)).forEach(
      (item, offset) => Arrays.set(target, to + offset, item),
    );
  },

  /** A copy from `from` up to `to`, filled out with `blank` if the array ends sooner. */
  copyOfRange: <T>(array: readonly T[], from: number, to: number, blank: T): T[] =>
    Array.from({ length: to - from }, (_, offset) => array[from + offset] ?? blank),
};

function checked(index: number, length: number, Failure: typeof IndexOutOfBoundsException): number {
  if (!(index >= 0 && index < length)) {
    throw new Failure(`Index ${index} out of bounds for length ${length}`);
  }
  return index;
}
