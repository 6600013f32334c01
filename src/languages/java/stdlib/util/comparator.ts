import { compare } from "../lang/objects";

/** Negative if `left` comes first, positive if `right` does, and zero for a tie. */
export type Comparator<T> = (left: T, right: T) => number;

/** Makes comparators. */
export const Comparator = {
  naturalOrder: (): Comparator<unknown> => compare,
  reverseOrder: (): Comparator<unknown> => (left, right) => compare(right, left),
  /** Orders values by something taken from each. */
  comparing:
    <T, K>(keyOf: (value: T) => K, order: Comparator<K> = compare): Comparator<T> =>
    (left, right) =>
      order(keyOf(left), keyOf(right)),
  reversed:
    <T>(order: Comparator<T>): Comparator<T> =>
    (left, right) =>
      order(right, left),
  /** Settles the ties of one order by another. */
  thenComparing:
    <T>(first: Comparator<T>, second: Comparator<T>): Comparator<T> =>
    (left, right) =>
      first(left, right) || second(left, right),
};
