import { counting } from "../combiners/arithmetic";
import { listing, sampling } from "../combiners/collecting";
import { combineValues, type AnyCombiner } from "../combiners/combiner";
import { reducing } from "../combiners/folds";
import type { Collection } from "../graph/collection";
import type { GroupWork, SideInput } from "../graph/steps";
import { PipelineError } from "../problem";
import { canLoseData, continuationOf } from "../time/triggers";
import { isGloballyWindowed } from "../time/windowing";
import { filter, flatMap, type ElementFn } from "./element-wise";
import { keyReader } from "./pairs";
import { parDo } from "./par-do";

export interface Grouping<In, Key, Value, Result, Out> {
  /** Leave it out to combine globally. */
  keyOf?(element: In): Key;
  valueFrom(element: In): Value;
  combiner: AnyCombiner<Value, Result>;
  toOutput(key: Key, result: Result): Out;
  /** For a global combine: whether empty input still gives a result. */
  hasDefault?: boolean;
  asWritten?: GroupWork<In>["asWritten"];
}

/** The one grouping step: by key and window, fired by the input's trigger. */
export function group<In, Key, Value, Result, Out>(
  input: Collection<In>,
  grouping: Grouping<In, Key, Value, Result, Out>,
): Collection<Out> {
  const hasDefault = grouping.hasDefault ?? false;
  checkGroupable(input, hasDefault);
  const work: GroupWork<In, Key, Value, Result> = { ...grouping, kind: "group", hasDefault };
  const { windowing } = input;
  return input.graph.addStep(work, [input], {
    windowing: {
      ...windowing,
      trigger: continuationOf(windowing.trigger, input.bounded),
      alreadyMerged: true,
    },
    random: grouping.combiner.random,
  });
}

export function combineGlobally<In, Out>(
  input: Collection<In>,
  combiner: AnyCombiner<In, Out>,
  { hasDefault }: { hasDefault: boolean },
): Collection<Out> {
  return group(input, {
    valueFrom: itself,
    combiner,
    toOutput: (_key, result) => result,
    hasDefault,
  });
}

export function combinePerKey<Value, Pair>(
  input: Collection<unknown>,
  combiner: AnyCombiner<Value, unknown>,
): Collection<Pair> {
  const { dialect } = input.graph;
  return group(input, {
    keyOf: keyReader(dialect),
    valueFrom: dialect.pairs.value as (pair: unknown) => Value,
    combiner,
    toOutput: dialect.pairs.make as (key: unknown, result: unknown) => Pair,
  });
}

/** Pairs each key with a plain array of its values. */
export function groupByKey<Pair>(input: Collection<unknown>): Collection<Pair> {
  return combinePerKey(input, listing());
}

/** Pairs each computed key with what `combiner` makes of its elements: by default, their array. */
export function groupBy<T, Pair>(
  input: Collection<T>,
  keyOf: (element: T) => unknown,
  combiner: AnyCombiner<T, unknown> = listing(),
): Collection<Pair> {
  const toOutput = input.graph.dialect.pairs.make as (key: unknown, result: unknown) => Pair;
  return group(input, { keyOf, valueFrom: itself, combiner, toOutput });
}

export function countPerElement<Pair>(input: Collection<unknown>): Collection<Pair> {
  return groupBy(input, itself, counting());
}

/**
 * Combines the values of pairs that are already grouped. The combiner is made for each pair, so
 * it can read side inputs.
 */
export function combineGroupedValues<Value, Pair>(
  input: Collection<unknown>,
  combinerFor: ElementFn<unknown, AnyCombiner<Value, unknown>>,
  sideInputs: SideInput<unknown>[] = [],
): Collection<Pair> {
  const { dialect } = input.graph;
  const keyOf = keyReader(dialect);
  return parDo<unknown, Pair>(
    input,
    {
      process(pair, context) {
        const key = keyOf(pair);
        const grouped = dialect.pairs.value(pair) as Iterable<Value>;
        if (typeof grouped !== "object" || grouped?.[Symbol.iterator] === undefined) {
          throw new PipelineError("This step needs each key's values already grouped.", {
            rule: "notIterable",
            hint: "Group by key first, or use the per-key combine, which does both.",
          });
        }
        const result = combineValues(combinerFor(pair, context), grouped);
        context.emit(dialect.pairs.make(key, result) as Pair);
      },
    },
    { sideInputs },
  );
}

/** One element of each kind in each window. With `identify`, an arbitrary one of those alike. */
export function distinct<T>(
  input: Collection<T>,
  identify?: (element: T) => unknown,
): Collection<T> {
  const anyOne = reducing<T, undefined>(itself, () => undefined);
  const grouped = group(input, {
    keyOf: identify ?? itself,
    valueFrom: itself,
    combiner: { ...anyOne, random: identify !== undefined },
    toOutput: (_key, element) => element as T,
  });
  const { trigger, allowedLateness } = input.windowing;
  const firesOnce = trigger.kind === "default" && allowedLateness === 0;
  return firesOnce ? grouped : filter(grouped, (_element, { pane }) => pane.isFirst);
}

/** Up to `limit` arbitrary elements of each window. */
export function takeAny<T>(input: Collection<T>, limit: number): Collection<T> {
  return flatMap(combineGlobally(input, sampling(limit), { hasDefault: false }), itself);
}

function itself<T>(value: T): T {
  return value;
}

function checkGroupable(
  { graph, windowing, bounded }: Collection<unknown>,
  hasDefault: boolean,
): void {
  const isGlobal = isGloballyWindowed(windowing);
  if (hasDefault && !isGlobal) {
    throw new PipelineError(
      `A global combine gives a default for empty input, which it cannot do in ${windowing.windowFn.description}: there are endless empty windows.`,
      {
        rule: "defaultInWindows",
        hint: `Have it emit nothing for an empty window: ${graph.dialect.spelling.withoutDefaults}`,
      },
    );
  }
  if (!bounded && isGlobal && windowing.trigger.kind === "default") {
    throw new PipelineError(
      "A stream cannot be grouped in the global window with the default trigger: that window never ends.",
      {
        rule: "endlessGrouping",
        hint: "Before this step, put the stream into windows or give it a trigger.",
      },
    );
  }
  if (!graph.allowsUnsafeTriggers && canLoseData(windowing.trigger, windowing.allowedLateness)) {
    throw new PipelineError(
      "This grouping's trigger can finish, and the window's later elements would be lost.",
      {
        rule: "finishingTrigger",
        hint: "Make the trigger repeat forever, or give an after-watermark trigger late firings.",
      },
    );
  }
}
