import { IllegalStateException } from "../lang/exceptions";
import { double } from "../lang/numbers";
import { Strings } from "../lang/strings";
import { javaText } from "../lang/text";
import type { JavaMap } from "./abstract-map";
import type { JavaSet } from "./abstract-set";
import { Collections, type Collection } from "./collections";
import { HashMap, LinkedHashMap } from "./maps";
import { HashSet } from "./sets";

/** Makes one result from all the items of a stream. */
export type Collector<T, R> = (items: T[]) => R;

/** Java's `Collectors`. */
export const Collectors = {
  toList:
    () =>
    <T>(items: T[]): T[] =>
      items,

  toSet:
    () =>
    <T>(items: T[]): JavaSet<T> =>
      Collectors.toCollection<T, JavaSet<T>>(() => new HashSet())(items),

  toCollection:
    <T, C extends Collection<T>>(make: () => C): Collector<T, C> =>
    (items) => {
      const collection = make();
      Collections.addAll(collection, items);
      return collection;
    },

  joining:
    (separator = "", prefix = "", suffix = ""): Collector<string, string> =>
    (items) =>
      prefix + Strings.join(separator, items) + suffix,

  counting: (): Collector<unknown, number> => (items) => items.length,

  summing:
    <T>(numberOf: (item: T) => number): Collector<T, number> =>
    (items) =>
      compensatedSum(items.map((item) => numberOf(item))),

  averaging:
    <T>(numberOf: (item: T) => number): Collector<T, number> =>
    (items) =>
      double(Collectors.summing(numberOf)(items) / (items.length || 1)),

  mapping:
    <T, U, R>(change: (item: T) => U, next: Collector<U, R>): Collector<T, R> =>
    (items) =>
      next(items.map((item) => change(item))),

  collectingAndThen:
    <T, R, U>(first: Collector<T, R>, finish: (result: R) => U): Collector<T, U> =>
    (items) =>
      finish(first(items)),

  groupingBy:
    <T, K, R = T[]>(
      keyOf: (item: T) => K,
      next?: Collector<T, R>,
      make = (): JavaMap<K, R> => new HashMap(),
    ): Collector<T, JavaMap<K, R>> =>
    (items) => {
      const groups = new LinkedHashMap<K, T[]>();
      const results = make();
      for (const item of items) {
        const key = keyOf(item);
        groups.computeIfAbsent(key, () => []).push(item);
        results.computeIfAbsent(key, () => groups.get(key) as R);
      }
      return next
        ? results.putAll(Array.from(groups, ([key, group]) => [key, next(group)]))
        : results;
    },

  partitioningBy:
    <T, R = T[]>(
      test: (item: T) => boolean,
      next = (items: T[]): R => items as R,
    ): Collector<T, JavaMap<boolean, R>> =>
    (items) =>
      new LinkedHashMap(
        [false, true].map((side) => [side, next(items.filter((item) => test(item) === side))]),
      ),

  toMap:
    <T, K, V>(
      keyOf: (item: T) => K,
      valueOf: (item: T) => V,
      merge?: (old: V, value: V) => V,
      make = (): JavaMap<K, V> => new HashMap(),
    ): Collector<T, JavaMap<K, V>> =>
    (items) => {
      const map = make();
      for (const item of items) {
        const [key, value] = [keyOf(item), valueOf(item)];
        if (merge) {
          map.merge(key, value, merge);
        } else if (map.putIfAbsent(key, value) !== null) {
          throw new IllegalStateException(`Duplicate key ${javaText(key)}`);
        }
      }
      return map;
    },
};

/** Java's streams add with Kahan's correction, which shows in the last digits. */
function compensatedSum(numbers: number[]): number {
  let [sum, excess] = [0, 0];
  for (const number of numbers) {
    const corrected = number - excess;
    const next = sum + corrected;
    excess = Number.isFinite(next) ? next - sum - corrected : 0;
    sum = next;
  }
  return sum - excess;
}
