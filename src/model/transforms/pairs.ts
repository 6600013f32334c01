import type { Dialect } from "../dialect";
import type { Collection } from "../graph/collection";
import { PipelineError } from "../problem";
import { flatMap, map, requireIterable } from "./element-wise";

// Each SDK has its own kind of pair, so these leave the element types to their callers.

/** Reads the key of an element that must be a pair. */
export function keyReader({ pairs, spelling }: Dialect): (element: unknown) => unknown {
  return (element) => {
    if (!pairs.is(element)) {
      throw new PipelineError("This step needs key-value pairs, but an element is not one.", {
        rule: "notAPair",
        hint: `Give each element a key first, by mapping it to ${spelling.pair}.`,
      });
    }
    return pairs.key(element);
  };
}

/** Maps each pair by its two parts. */
export function mapPairs<Key, Value, Out>(
  input: Collection<unknown>,
  fn: (key: Key, value: Value) => Out,
): Collection<Out> {
  const { dialect } = input.graph;
  const keyOf = keyReader(dialect);
  return map(input, (pair) => fn(keyOf(pair) as Key, dialect.pairs.value(pair) as Value));
}

export function keys<Key>(input: Collection<unknown>): Collection<Key> {
  return mapPairs(input, (key: Key) => key);
}

export function values<Value>(input: Collection<unknown>): Collection<Value> {
  return mapPairs(input, (_key, value: Value) => value);
}

export function swap<Pair>(input: Collection<unknown>): Collection<Pair> {
  const { pairs } = input.graph.dialect;
  return mapPairs(input, (key, value) => pairs.make(value, key) as Pair);
}

export function withKeys<T, Pair>(
  input: Collection<T>,
  keyOf: (element: T) => unknown,
): Collection<Pair> {
  const { pairs } = input.graph.dialect;
  return map(input, (element) => pairs.make(keyOf(element), element) as Pair);
}

export function mapValues<Value, Pair>(
  input: Collection<unknown>,
  fn: (value: Value) => unknown,
): Collection<Pair> {
  const { pairs } = input.graph.dialect;
  return mapPairs(input, (key, value: Value) => pairs.make(key, fn(value)) as Pair);
}

export function flatMapValues<Value, Pair>(
  input: Collection<unknown>,
  fn: (value: Value) => Iterable<unknown>,
): Collection<Pair> {
  const { dialect } = input.graph;
  const keyOf = keyReader(dialect);
  return flatMap(input, (pair) => {
    const key = keyOf(pair);
    const results = requireIterable(fn(dialect.pairs.value(pair) as Value), dialect);
    return Array.from(results, (result) => dialect.pairs.make(key, result) as Pair);
  });
}
