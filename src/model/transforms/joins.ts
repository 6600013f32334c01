import { listing } from "../combiners/collecting";
import { filterInput, mapInput, together } from "../combiners/combiner";
import type { Collection } from "../graph/collection";
import type { Graph } from "../graph/graph";
import { flatMap } from "./element-wise";
import { group } from "./grouping";
import { mapPairs, withKeys } from "./pairs";
import { flatten } from "./shaping";

/** For each key of any input, `toOutput` gets one list of values for each input. */
export function coGroupByKey<Out>(
  graph: Graph,
  inputs: Collection<unknown>[],
  toOutput: (key: unknown, lists: unknown[][]) => Out,
): Collection<Out> {
  const { pairs } = graph.dialect;
  type Sourced = [source: number, value: unknown];
  const sourced = inputs.map((input, source) =>
    mapPairs(input, (key, value) => pairs.make(key, [source, value])),
  );
  const lists = inputs.map((_, index) =>
    filterInput(
      mapInput(listing(), ([, value]: Sourced) => value),
      ([source]) => source === index,
    ),
  );
  return graph.withPurpose("join", () =>
    group(flatten(graph, sourced), {
      keyOf: pairs.key,
      valueFrom: (pair) => pairs.value(pair) as Sourced,
      combiner: together(lists),
      toOutput: (key, result) => toOutput(key, result as unknown[][]),
      asWritten(pair) {
        const [source, value] = pairs.value(pair) as Sourced;
        return { element: pairs.make(pairs.key(pair), value), input: inputs[source] };
      },
    }),
  );
}

export type JoinKind = "inner" | "left" | "right" | "full";

/** Every left value with every right value of its key. In an outer join, a missing side is null. */
export function join<Out>(
  left: Collection<unknown>,
  right: Collection<unknown>,
  kind: JoinKind,
  toOutput: (key: unknown, left: unknown, right: unknown) => Out,
): Collection<Out> {
  const orNull = (list: unknown[], optional: boolean): unknown[] =>
    list.length === 0 && optional ? [null] : list;
  const grouped = coGroupByKey(left.graph, [left, right], left.graph.dialect.pairs.make);
  const { pairs } = left.graph.dialect;
  return flatMap(grouped, function* (pair) {
    const [lefts, rights] = pairs.value(pair) as unknown[][];
    for (const leftValue of orNull(lefts, kind === "right" || kind === "full")) {
      for (const rightValue of orNull(rights, kind === "left" || kind === "full")) {
        yield toOutput(pairs.key(pair), leftValue, rightValue);
      }
    }
  });
}

/** Set operations: each distinct element is emitted as often as `copies` says, given its counts. */
export function compareCounts<T>(
  left: Collection<T>,
  right: Collection<T>,
  copies: (inLeft: number, inRight: number) => number,
): Collection<T> {
  const keyed = [left, right].map((input) => withKeys(input, (element) => element));
  const repeated = coGroupByKey(left.graph, keyed, (element, [lefts, rights]) =>
    Array<T>(Math.max(0, copies(lefts.length, rights.length))).fill(element as T),
  );
  return flatMap(repeated, (elements) => elements);
}
