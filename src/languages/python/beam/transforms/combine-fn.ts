import * as model from "../../../../model";
import { TypeError } from "../../stdlib/language/errors";
import { sum } from "../../stdlib/language/iteration";
import { add } from "../../stdlib/language/operators";
import { typeName, type Any } from "../../stdlib/language/protocol";
import { missingMethod } from "../core/do-fn-rules";
import { sdkError } from "../core/rules";
import { requireShippable, requireShippableCaptures, shippedCopy } from "../encoding/pickling";
import { reflectionOf } from "../hints/reflected";

/** Reduces many values to one, in parts that are then merged. Extend it and define all four. */
export abstract class CombineFn<In = Any, Accumulator = Any, Out = Any> {
  /** An accumulator that holds nothing yet. Each bundle starts one. */
  abstract create_accumulator(...args: Any[]): Accumulator;
  /** The accumulator with one more value in it. */
  abstract add_input(accumulator: Accumulator, input: In, ...args: Any[]): Accumulator;
  /** One accumulator that holds all that these do. */
  abstract merge_accumulators(accumulators: Accumulator[], ...args: Any[]): Accumulator;
  /** The result for a finished accumulator. */
  abstract extract_output(accumulator: Accumulator, ...args: Any[]): Out;

  /** Called once, before any value. */
  setup(..._args: Any[]): void {}

  /** Called once, after the last value. */
  teardown(..._args: Any[]): void {}
}

/** A CombineFn, or a function that is applied again and again: to values, then to its results. */
export type Combining<In, Out> = CombineFn<In, Any, Out> | ((values: In[], ...args: Any[]) => Out);

/** One of the model's combiners, as a CombineFn. */
export class BuiltInCombineFn<In, Out> extends CombineFn<In, unknown, Out> {
  constructor(readonly combiner: model.AnyCombiner<In, Out>) {
    super();
  }

  create_accumulator(): unknown {
    return this.combiner.create();
  }

  add_input(accumulator: unknown, input: In): unknown {
    return this.combiner.add(accumulator, input);
  }

  merge_accumulators(accumulators: unknown[]): unknown {
    return this.combiner.merge([...accumulators]);
  }

  extract_output(accumulator: unknown): Out {
    return this.combiner.extract(accumulator);
  }
}

/** A CombineFn of the SDK's own, under the name that default labels give it. */
export function builtInCombineFn<In, Out>(
  name: string,
  combiner: model.AnyCombiner<In, Out>,
): CombineFn<In, Any, Out> {
  const Named = Object.defineProperty(class extends BuiltInCombineFn<In, Out> {}, "name", {
    value: name,
  });
  return new Named(combiner);
}

/** Partial results. As in the SDK they have no `len`, which stops `sum(v) / len(v)` going wrong. */
class PartialResults extends Array<Any> {
  __len__(): never {
    const hint = "A combine function also gets its own results. Use Count, Mean or a CombineFn.";
    throw Object.assign(new TypeError("object of type '_ReiterableChain' has no len()"), { hint });
  }
}

const METHODS = [
  "create_accumulator",
  "add_input",
  "merge_accumulators",
  "extract_output",
] as const;

/** What workers get of a combine function: of a CombineFn of the program's, a copy. */
export function shippedCombining<In, Out>(fn: Combining<In, Out>): Combining<In, Out> {
  if (!(fn instanceof CombineFn) || fn instanceof BuiltInCombineFn) {
    return fn;
  }
  requireShippable(fn, `the CombineFn ${typeName(fn)}`, "RuntimeError");
  requireShippableCaptures(reflectionOf(fn).captures);
  return shippedCopy(fn);
}

/** The model's form of a combine function and its extra arguments. */
export function toCombiner<In, Out>(
  fn: Combining<In, Out>,
  args: unknown[] = [],
): model.AnyCombiner<In, Out> {
  if (fn instanceof BuiltInCombineFn) {
    return fn.combiner;
  }
  if (fn instanceof CombineFn) {
    const missing = METHODS.find((name) => !fn[name]);
    const fail = (): never => {
      throw missingMethod(fn, missing!);
    };
    return {
      isUserFn: true,
      setup: () => fn.setup(...args),
      create: missing ? fail : () => fn.create_accumulator(...args),
      add: (accumulator, input) => fn.add_input(accumulator, input, ...args) ?? null,
      merge: (accumulators) => fn.merge_accumulators(accumulators, ...args),
      extract: (accumulator) => fn.extract_output(accumulator, ...args),
      teardown: () => fn.teardown(...args),
    };
  }
  if (typeof fn !== "function" || fn.prototype instanceof CombineFn) {
    throw sdkError(
      typeof fn === "function" ? "ValueError" : "TypeError",
      "A combine needs a function, or an instance of a CombineFn.",
      "Pass a function such as sum without calling it, or call your CombineFn class.",
    );
  }
  return (fn as unknown) === sum && args.length === 0
    ? model.folding<Any>(0, add)
    : reapplied((values) => fn(values, ...args));
}

function reapplied(combine: (values: Any[]) => Any): model.Combiner<Any, Any[], Any> {
  const compact = (buffer: Any[]): Any[] => (buffer.length > 1 ? [combine(buffer)] : buffer);
  return {
    ...model.reapplying(combine),
    merge: (buffers) => [combine(PartialResults.from(buffers.flatMap(compact)))],
  };
}
