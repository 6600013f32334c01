import { double } from "../lang/numbers";
import { compare } from "../lang/objects";
import { Collections } from "./collections";
import { Collectors, type Collector } from "./collectors";
import type { Comparator } from "./comparator";
import { Optional } from "./optional";
import { LinkedHashSet } from "./sets";

/** Java's streams, those of numbers too: lazy steps over the items of one collection. */
export class Stream<T> implements Iterable<T> {
  private constructor(private readonly items: Iterable<T>) {}

  static of<T>(...items: T[]): Stream<T> {
    return new Stream(items);
  }

  static from<T>(items: Iterable<T>): Stream<T> {
    return new Stream(items);
  }

  /** The whole numbers from `start` up to, and without, `end`. */
  static range(start: number, end: number): Stream<number> {
    return Stream.iterate(start, (number) => number + 1).limit(end - start);
  }

  /** An endless stream in which each item comes from the one before. */
  static iterate<T>(first: T, next: (item: T) => T): Stream<T> {
    function* items(): Generator<T> {
      for (let item = first; ; item = next(item)) {
        yield item;
      }
    }
    return new Stream(items());
  }

  flatMap<U>(expand: (item: T) => Iterable<U>): Stream<U> {
    function* items(source: Iterable<T>): Generator<U> {
      for (const item of source) {
        yield* expand(item);
      }
    }
    return new Stream(items(this));
  }

  limit(most: number): Stream<T> {
    function* items(source: Iterable<T>, left: number): Generator<T> {
      for (const item of source) {
        yield item;
        if (--left === 0) {
          return;
        }
      }
    }
    return new Stream(most > 0 ? items(this, most) : []);
  }

  map<U>(change: (item: T) => U): Stream<U> {
    return this.flatMap((item) => [change(item)]);
  }

  filter(test: (item: T) => boolean): Stream<T> {
    return this.flatMap((item) => (test(item) ? [item] : []));
  }

  takeWhile(test: (item: T) => boolean): Stream<T> {
    function* items(source: Iterable<T>): Generator<T> {
      for (const item of source) {
        if (!test(item)) {
          return;
        }
        yield item;
      }
    }
    return new Stream(items(this));
  }

  skip(count: number): Stream<T> {
    let seen = 0;
    return this.filter(() => seen++ >= count);
  }

  distinct(): Stream<T> {
    const seen = new LinkedHashSet<T>();
    return this.filter((item) => seen.add(item));
  }

  sorted(order: Comparator<T> = compare): Stream<T> {
    return new Stream(this.toList().sort(order));
  }

  forEach(action: (item: T) => unknown): void {
    for (const item of this) {
      action(item);
    }
  }

  toList(): T[] {
    return [...this];
  }

  count(): number {
    return this.toList().length;
  }

  collect<R>(collector: Collector<T, R>): R {
    return collector(this.toList());
  }

  findFirst(): Optional<T> {
    const [first] = this;
    return Optional.ofNullable(first);
  }

  anyMatch(test: (item: T) => boolean): boolean {
    return this.filter(test).limit(1).count() > 0;
  }

  allMatch(test: (item: T) => boolean): boolean {
    return !this.anyMatch((item) => !test(item));
  }

  noneMatch(test: (item: T) => boolean): boolean {
    return !this.anyMatch(test);
  }

  reduce(combine: (left: T, right: T) => T): Optional<T>;
  reduce<U>(identity: U, combine: (result: U, item: T) => U): U;
  reduce(
    first: T | ((left: T, right: T) => T),
    combine?: (left: T, right: T) => T,
  ): T | Optional<T> {
    return combine
      ? this.toList().reduce((left, right) => combine(left, right), first as T)
      : this.#ifAny((items) =>
          items.reduce((left, right) => (first as (left: T, right: T) => T)(left, right)),
        );
  }

  min(order?: Comparator<T>): Optional<T> {
    return this.#ifAny((items) => Collections.min(items, order));
  }

  max(order?: Comparator<T>): Optional<T> {
    return this.#ifAny((items) => Collections.max(items, order));
  }

  sum(this: Stream<number>): number {
    return this.collect(Collectors.summing(Number));
  }

  average(this: Stream<number>): Optional<number> {
    return this.#ifAny((items) => double(Collectors.averaging(Number)(items)));
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }

  #ifAny(choose: (items: T[]) => T): Optional<T> {
    const items = this.toList();
    return items.length > 0 ? Optional.of(choose(items)) : Optional.empty();
  }
}
