import * as model from "../../../../model";
import { aFunction } from "../../../shared/beam/user-function";
import { applyDoFn, attachedContexts, contextOf, type DoFn } from "../do-fn";
import { builtIn, nameOf } from "../names";
import { Counter, Metric, ParDoLookupParam, SideInputParam } from "../params";
import { PCollection } from "../pvalue";
import { collectionOf, step } from "../step";
import { toInstant, toWindow } from "../time";
import { Timing, type Instant, type PaneInfo, type Window } from "../values";
import type { PTransform } from "./transform";

export type { DoFn };
export { Counter, Metric, ParDoLookupParam, ParDoParam, SideInputParam } from "../params";
export { split, type SplitOptions } from "./split";

/** Runs a DoFn on each element. `context` carries side inputs, metrics and the like to it. */
export function parDo<In, Out, Context = undefined>(
  fn: DoFn<In, Out, Context>,
  context?: Context,
): PTransform<PCollection<In>, PCollection<Out>> {
  return step(`parDo(${nameOf(fn)})`, (input) =>
    applyDoFn(input, fn, contextOf(fn, context) as Context, { isUserFn: true }),
  );
}

/** Splits a collection into `count`, by the index that `indexOf` gives each element. */
export function partition<T>(
  indexOf: (element: T, count: number) => number,
  count: number,
): PTransform<PCollection<T>, PCollection<T>[]> {
  aFunction(indexOf);
  return builtIn("partition", (input: PCollection<T>) =>
    model
      .partition(collectionOf(input), count, (element) => indexOf(element, count))
      .map((part) => new PCollection(input.pipeline, part)),
  );
}

/** Attaches a context to a function or a DoFn, so that its step need not be given one. */
export function withContext<In, Out, Context extends object>(
  fn: (element: In, context: Context) => Out,
  context: Context,
): (element: In) => Out;
export function withContext<In, Out, Context extends object>(
  fn: DoFn<In, Out, Context>,
  context: Context,
): DoFn<In, Out>;
export function withContext(fn: object, context: object): object {
  attachedContexts.set(fn, { ...attachedContexts.get(fn), ...context });
  return fn;
}

/** The context that `withContext` attached. */
export function extractContext(fn: object): object | undefined {
  return attachedContexts.get(fn);
}

/** For a context: `lookup()` gives the element's window. */
export function windowParam(): ParDoLookupParam<Window> {
  return new ParDoLookupParam("window", ({ window }) => toWindow(window));
}

/** For a context: `lookup()` gives the element's timestamp. */
export function timestampParam(): ParDoLookupParam<Instant> {
  return new ParDoLookupParam("timestamp", ({ timestamp }) => toInstant(timestamp));
}

/** For a context: `lookup()` gives the element's pane. The package has no triggers, so only one. */
export function paneInfoParam(): ParDoLookupParam<PaneInfo> {
  // Odd as they are, these are the values that the real direct runner gives every element.
  const pane = { isFirst: true, isLast: false, index: 0, onTimeIndex: 0, timing: Timing.LATE };
  return new ParDoLookupParam("pane", () => ({ ...pane }));
}

/** For a context: `lookup()` gives all the elements of another collection. */
export function iterableSideInput<T>(input: PCollection<T>): SideInputParam<Iterable<T>> {
  return new SideInputParam(model.convertView(model.listView(collectionOf(input)), warnOnReuse));
}

/** For a context: `lookup()` gives the one element of another collection, or the default. */
export function singletonSideInput<T>(input: PCollection<T>, defaultValue?: T): SideInputParam<T> {
  const hasDefault = defaultValue !== undefined && defaultValue !== null;
  const whenEmpty = hasDefault ? () => defaultValue : undefined;
  return new SideInputParam(model.singletonView(collectionOf(input), whenEmpty));
}

/** For a context: a count, which the result's `counters()` gives. */
export function counter(name: string): Counter {
  return new Counter(name);
}

/** For a context: the count, sum, minimum and maximum of values, which `distributions()` gives. */
export function distribution(name: string): Metric<number> {
  return new Metric("distribution", name);
}

/** The real package hands out one iterator, which the first reader uses up. */
function warnOnReuse<T>(elements: T[]): Iterable<T> {
  let readers = 0;
  return {
    [Symbol.iterator]() {
      if (++readers === 2) {
        model.host().warn({
          message: "The real apache-beam package would find this side input empty the second time.",
          hint: "To run there too, combine it into one array and use singletonSideInput.",
        });
      }
      return elements.values();
    },
  };
}
