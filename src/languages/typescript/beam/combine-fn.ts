import * as model from "../../../model";

/** Reduces many values to one, in parts that are then merged. Order must not matter to it. */
export interface CombineFn<In, Accumulator, Out> {
  /** An empty partial result. Each bundle starts with one. */
  createAccumulator(): Accumulator;
  /** Adds one value to a partial result. */
  addInput(accumulator: Accumulator, input: In): Accumulator;
  /** Makes one partial result of several. */
  mergeAccumulators(accumulators: Accumulator[]): Accumulator;
  /** Turns the last partial result into the answer. */
  extractOutput(accumulator: Accumulator): Out;
}

/** A CombineFn, or a function that makes one value of two. */
export type Combiner<In, Out> = CombineFn<In, unknown, Out> | ((left: In, right: In) => Out);

const METHODS = ["createAccumulator", "addInput", "mergeAccumulators", "extractOutput"] as const;

/** Going back to the model's own keeps the built-in combiners fast, and their summaries. */
const originals = new WeakMap<object, unknown>();

export function fromCombiner<In, Out>(
  combiner: model.AnyCombiner<In, Out>,
): CombineFn<In, unknown, Out> {
  const fn: CombineFn<In, unknown, Out> = {
    createAccumulator: combiner.create,
    addInput: combiner.add,
    mergeAccumulators: (accumulators) => combiner.merge([...accumulators]),
    extractOutput: combiner.extract,
  };
  originals.set(fn, combiner);
  return fn;
}

export function toCombiner<In, Out>(fn: Combiner<In, Out>): model.AnyCombiner<In, Out> {
  if (typeof fn === "function") {
    return pairwise(fn as (left: unknown, right: unknown) => unknown) as model.AnyCombiner<In, Out>;
  }
  const missing = METHODS.filter((method) => typeof fn?.[method] !== "function");
  if (missing.length > 0) {
    throw new model.PipelineError(`This combiner lacks ${missing.join(", ")}.`, {
      hint: 'Give it all four methods, or import one from "apache-beam/transforms/combiners".',
    });
  }
  return (
    (originals.get(fn) as model.AnyCombiner<In, Out> | undefined) ?? {
      isUserFn: true,
      create: () => fn.createAccumulator(),
      add: (accumulator, input) => fn.addInput(accumulator, input),
      merge: (accumulators) => fn.mergeAccumulators(accumulators),
      extract: (accumulator) => fn.extractOutput(accumulator),
    }
  );
}

export function pairwise<T>(combine: (left: T, right: T) => T): model.AnyCombiner<T, T> {
  return model.reducing(combine, () => undefined as T);
}
