import { compare } from "../language/text";

/** A collection that can be sorted by index. */
export interface Interface {
  Len(): number;
  Less(i: number, j: number): boolean;
  Swap(i: number, j: number): void;
}

type Less = (i: number, j: number) => boolean;

/** Sorts numbers in place, smallest first. */
export function Ints(items: number[]): void {
  items.sort(compare);
}

/** Sorts floats in place, smallest first. */
export function Float64s(items: number[]): void {
  items.sort(compare);
}

/** Sorts strings in place, by their bytes. */
export function Strings(items: string[]): void {
  items.sort(compare);
}

/** Sorts in place. `less` takes two indexes. Equal items keep their order. */
export function SliceStable(items: unknown[], less: Less): void {
  Stable({ ...byIndex(items), Less: less });
}

/** Sorts in place. `less` takes two indexes. Go promises no order among equal items. */
export const Slice = SliceStable;

/** Sorts a collection through its own methods. Equal items keep their order. */
export function Stable(data: Interface): void {
  // The order is found before anything moves, since `Less` reads the collection itself.
  const order = Array.from({ length: data.Len() }, (_, index) => index);
  order.sort((i, j) => (data.Less(i, j) ? -1 : Number(data.Less(j, i))));
  for (let start = 0; start < order.length; start++) {
    let place = start;
    while (order[place] !== start) {
      const source = order[place];
      data.Swap(place, source);
      order[place] = place;
      place = source;
    }
    order[place] = place;
  }
}

/** Sorts a collection through its own methods. Go promises no order among equal items. */
export const Sort = Stable;

/** The same collection with its order turned round. */
export function Reverse(data: Interface): Interface {
  return {
    Len: () => data.Len(),
    Less: (i, j) => data.Less(j, i),
    Swap: (i, j) => data.Swap(i, j),
  };
}

/** Numbers as a collection for `Sort`. */
export const IntSlice: (items: number[]) => Interface = byIndex;
/** Floats as a collection for `Sort`. */
export const Float64Slice: (items: number[]) => Interface = byIndex;
/** Strings as a collection for `Sort`. */
export const StringSlice: (items: string[]) => Interface = byIndex;

/** The first index below `count` that passes the test, by binary search, or `count`. */
export function Search(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    [low, high] = test(middle) ? [low, middle] : [middle + 1, high];
  }
  return low;
}

/** Where a number is, or would be inserted, in a sorted slice. */
export function SearchInts(items: number[], item: number): number {
  return Search(items.length, (index) => items[index] >= item);
}

/** Where a string is, or would be inserted, in a sorted slice. */
export function SearchStrings(items: string[], item: string): number {
  return Search(items.length, (index) => compare(items[index], item) >= 0);
}

function byIndex(items: unknown[]): Interface {
  return {
    Len: () => items.length,
    Less: (i, j) => compare(items[i] as number, items[j] as number) < 0,
    Swap(i, j) {
      [items[i], items[j]] = [items[j], items[i]];
    },
  };
}
