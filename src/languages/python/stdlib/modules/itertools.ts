import { eq } from "../language/compare";
import { iterate } from "../language/items";
import { iter } from "../language/iteration";
import { add } from "../language/operators";
import type { Any, Callable } from "../language/protocol";
import { pair, toTuple } from "../language/tuple";

/** The items of one input after another. */
export function chain(...inputs: Iterable<Any>[]): Generator<Any> {
  return chain.from_iterable(inputs);
}

/** The items of one input after another, with the inputs made as they are needed. */
chain.from_iterable = function* (inputs: Iterable<Iterable<Any>>): Generator<Any> {
  for (const input of inputs) {
    yield* iterate(input);
  }
};

/** Numbers without end. */
export function* count(start = 0, step = 1): Generator<number> {
  for (let value = start; ; value = add(value, step)) {
    yield value;
  }
}

/** The same value, `times` times or without end. */
export function* repeat(value: unknown, times = Infinity): Generator<Any> {
  for (let index = 0; index < times; index++) {
    yield value;
  }
}

/** The items from `start` (or the first) up to `stop`. */
export function* islice(items: Iterable<Any>, ...bounds: (number | null)[]): Generator<Any> {
  const [start, stop, step] = bounds.length === 1 ? [0, ...bounds] : bounds;
  const source = iter(items);
  for (let index = -(start ?? 0); index < (stop ?? Infinity) - (start ?? 0); index++) {
    const { done, value } = source.next();
    if (done) {
      return;
    }
    if (index >= 0 && index % (step ?? 1) === 0) {
      yield value;
    }
  }
}

/** Running totals. */
export function* accumulate(items: Iterable<Any>, fn: Callable = add): Generator<Any> {
  let total: [unknown] | undefined;
  for (const item of iterate(items)) {
    total = [total ? fn(total[0], item) : item];
    yield total[0];
  }
}

/** Each run of neighbours with an equal key, as `(key, items)`. */
export function groupby(items: Iterable<Any>, key: Callable | null = null): IterableIterator<Any> {
  const runs: [unknown, unknown[]][] = [];
  for (const item of iterate(items)) {
    const label = key ? key(item) : item;
    if (runs.length === 0 || !eq(runs.at(-1)![0], label)) {
      runs.push([label, []]);
    }
    runs.at(-1)![1].push(item);
  }
  return iter(runs.map(([label, run]) => pair(label, iter(run))));
}

/** Every tuple with one item of each input. */
export function product(...inputs: Iterable<Any>[]): IterableIterator<Any> {
  const extend = (rows: unknown[][], pool: unknown[]): unknown[][] =>
    rows.flatMap((row) => pool.map((item) => toTuple([...row, item])));
  return iter(inputs.map((input) => [...input]).reduce(extend, [[]]));
}

/** Every choice of `size` items, in their own order. */
export function combinations(items: Iterable<Any>, size: number): Generator<Any> {
  return choose([...items], size, (pool, index) => pool.slice(index + 1));
}

/** Every arrangement of `size` items, or of all. */
export function permutations(items: Iterable<Any>, size?: number): Generator<Any> {
  const all = [...items];
  return choose(all, size ?? all.length, (pool, index) => pool.toSpliced(index, 1));
}

type Remaining = (pool: unknown[], taken: number) => unknown[];

function* choose(pool: unknown[], size: number, remaining: Remaining): Generator<unknown[]> {
  if (size === 0) {
    yield toTuple();
    return;
  }
  for (const [index, item] of pool.entries()) {
    for (const rest of choose(remaining(pool, index), size - 1, remaining)) {
      yield toTuple([item, ...rest]);
    }
  }
}
