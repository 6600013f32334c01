import type { Dialect } from "../dialect";
import type { Collection } from "../graph/collection";
import type { ProcessContext } from "../graph/do-fn";
import { host } from "../host";
import { PipelineError } from "../problem";
import type { Stamped } from "../time/stamp";
import { parDo, type ParDoOptions } from "./par-do";

/** The context is there for side inputs and stamps. Do not pass it on to the learner's function. */
export type ElementFn<In, Result> = (element: In, context: ProcessContext<never>) => Result;

export function map<In, Out>(
  input: Collection<In>,
  fn: ElementFn<In, Out>,
  options?: ParDoOptions,
): Collection<Out> {
  const process = (element: In, context: ProcessContext<Out>): void =>
    context.emit(fn(element, context));
  return parDo(input, { process }, options);
}

export function flatMap<In, Out>(
  input: Collection<In>,
  fn: ElementFn<In, Iterable<Out>>,
  options?: ParDoOptions,
): Collection<Out> {
  const { dialect } = input.graph;
  const process = (element: In, context: ProcessContext<Out>): void => {
    const results = fn(element, context);
    if (Array.isArray(results)) {
      // An indexed loop spares an iterator for each element.
      for (let index = 0; index < results.length; index++) {
        context.emit(results[index] as Out);
      }
      return;
    }
    for (const result of requireIterable(results, dialect)) {
      context.emit(result);
    }
  };
  return parDo(input, { process }, options);
}

export function filter<T>(
  input: Collection<T>,
  test: ElementFn<T, unknown>,
  options?: ParDoOptions,
): Collection<T> {
  const process = (element: T, context: ProcessContext<T>): unknown => {
    const verdict = test(element, context);
    if (verdict && !(verdict instanceof Promise)) {
      context.emit(element);
    }
    return verdict;
  };
  return parDo(input, { process }, options);
}

/** Calls `action` for each element and emits nothing. */
export function forEach<T>(input: Collection<T>, action: ElementFn<T, unknown>): Collection<never> {
  return parDo(input, { process: action });
}

/** Prints each element in its SDK's form, or as `format` has it, and passes it on. */
export function printEach<T>(
  input: Collection<T>,
  format: ElementFn<T, string> = (element) => input.graph.dialect.format(element),
): Collection<T> {
  return map(input, (element, context) => {
    host().print("output", format(element, context));
    return element;
  });
}

export function withTimestamps<T>(
  input: Collection<T>,
  timestampOf: ElementFn<T, number>,
  options?: ParDoOptions,
): Collection<T> {
  const process = (element: T, context: ProcessContext<T>): void =>
    context.emitWith(element, { timestamp: timestampOf(element, context) });
  return parDo(input, { process }, options);
}

/** Makes each element's timestamp, window and pane part of its value. */
export function reify<T>(input: Collection<T>): Collection<Stamped<T>> {
  return map(input, (value, { timestamp, window, pane }) => ({ value, timestamp, window, pane }));
}

/** Checks what a flat map or a DoFn that yields returned. */
export function requireIterable<T>(results: Iterable<T>, dialect: Dialect): Iterable<T> {
  const wrapIt = "To emit it as one element, return it inside a list, or use a map.";
  if (typeof results === "string") {
    if (!dialect.stringsAreIterable) {
      throw new PipelineError("A flat map returned a string, not a list of outputs.", {
        hint: wrapIt,
      });
    }
    const message = "A flat map returned a string, so each character became an element.";
    host().warn({ message, hint: wrapIt });
    return results;
  }
  const boxed: object = Object(results);
  if (Symbol.iterator in boxed) {
    return results;
  }
  if (boxed instanceof Promise || Symbol.asyncIterator in boxed) {
    throw asyncNotAllowed(boxed);
  }
  throw new PipelineError(
    `A flat map returned ${dialect.format(results)}, which is not iterable.`,
    {
      rule: "notIterable",
      hint: `${wrapIt} To emit nothing, return an empty list.`,
    },
  );
}

/** The error for a step whose function gave a promise. */
export function asyncNotAllowed(result: unknown): PipelineError {
  if (result instanceof Promise) {
    // The run ends here, and a second report from this promise would only confuse.
    result.catch(() => {});
  }
  return new PipelineError("This step was given an async function, but a step cannot wait.", {
    hint: "Remove `async`. If you need to await something, do so before building the pipeline.",
  });
}
