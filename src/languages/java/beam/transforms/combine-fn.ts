import * as model from "../../../../model";
import { shortName, toFunction, type SerializableFunction } from "../core/functions";
import { double } from "../../stdlib/lang/numbers";

/** Reduces many values to one, in parts. Its operation must be associative and commutative. */
export abstract class CombineFn<Input, Accumulator, Output> {
  /** The state for no input. Each bundle starts from one. */
  abstract createAccumulator(): Accumulator;

  /** Takes in one value. It may change and return the accumulator. */
  abstract addInput(accumulator: Accumulator, input: Input): Accumulator;

  /** Brings the bundles' accumulators together. */
  abstract mergeAccumulators(accumulators: Iterable<Accumulator>): Accumulator;

  /** Turns the last accumulator into the result. */
  abstract extractOutput(accumulator: Accumulator): Output;
}

/** A CombineFn that is one operation on two values. */
export abstract class BinaryCombineFn<T> {
  /** Combines two values, either of which may be an earlier result. */
  abstract apply(left: T, right: T): T;

  /** The result for no input. */
  identity(): T {
    return null!;
  }
}

/** A `BinaryCombineFn` of doubles, whose result prints as `5.0`. */
export abstract class BinaryCombineDoubleFn extends BinaryCombineFn<number> {}

/** An accumulator that does its own combining. */
export interface Accumulating<Input, Self, Output> {
  addInput(input: Input): void;
  mergeAccumulator(other: Self): void;
  extractOutput(): Output;
}

/** A CombineFn that only makes accumulators, and leaves the rest to them. */
export abstract class AccumulatingCombineFn<
  Input,
  Accumulator extends Accumulating<Input, Accumulator, Output>,
  Output,
> extends CombineFn<Input, Accumulator, Output> {
  addInput(accumulator: Accumulator, input: Input): Accumulator {
    accumulator.addInput(input);
    return accumulator;
  }

  mergeAccumulators(accumulators: Iterable<Accumulator>): Accumulator {
    const merged = this.createAccumulator();
    for (const accumulator of accumulators) {
      merged.mergeAccumulator(accumulator);
    }
    return merged;
  }

  extractOutput(accumulator: Accumulator): Output {
    return accumulator.extractOutput();
  }
}

/** A CombineFn of the SDK itself. */
export class BuiltInCombineFn<Input, Output> extends CombineFn<Input, unknown, Output> {
  constructor(
    readonly name: string,
    readonly combiner: model.AnyCombiner<Input, Output>,
  ) {
    super();
  }

  createAccumulator(): unknown {
    return this.combiner.create();
  }

  addInput(accumulator: unknown, input: Input): unknown {
    return this.combiner.add(accumulator, input);
  }

  mergeAccumulators(accumulators: Iterable<unknown>): unknown {
    return this.combiner.merge([this.createAccumulator(), ...accumulators]);
  }

  extractOutput(accumulator: unknown): Output {
    return this.combiner.extract(accumulator);
  }
}

/** A CombineFn whose accumulator is its own business. */
export type Combining<Input, Output> =
  CombineFn<Input, unknown, Output> | (BinaryCombineFn<Input> & BinaryCombineFn<Output>);

/** A function of many values, or of two. It is applied to its own results too. */
export type CombiningFunction<T> = OfMany<T> | OfTwo<T>;
export type OfMany<T> = SerializableFunction<Iterable<T>, T>;
export type OfTwo<T> = ((left: T, right: T) => T) | NoInfer<Pick<BinaryCombineFn<T>, "apply">>;

export function toCombiner<Input, Output>(
  fn: Combining<Input, Output> | CombiningFunction<Input>,
): model.AnyCombiner<Input, Output> {
  if (fn instanceof BuiltInCombineFn) {
    return fn.combiner;
  }
  if (fn instanceof CombineFn) {
    return {
      isUserFn: true,
      create: () => fn.createAccumulator(),
      add: (accumulator, input) => fn.addInput(accumulator, input),
      merge: (accumulators) => fn.mergeAccumulators(accumulators),
      extract: (accumulator) => fn.extractOutput(accumulator),
    };
  }
  return functionCombiner(fn) as model.AnyCombiner<Input, unknown> as model.AnyCombiner<
    Input,
    Output
  >;
}

export function combinerName(fn: object): string {
  return fn instanceof BuiltInCombineFn ? fn.name : shortName(fn);
}

function functionCombiner<T>(fn: CombiningFunction<T>): model.AnyCombiner<T, T> {
  if ((typeof fn === "function" ? fn : fn.apply).length < 2) {
    return model.reapplying(toFunction(fn as SerializableFunction<Iterable<T>, T>));
  }
  if (typeof fn === "function") {
    return model.reducing(fn as (left: T, right: T) => T, () => null!);
  }
  const binary = fn as BinaryCombineFn<T>;
  const combiner = model.reducing(
    (left: T, right: T) => binary.apply(left, right),
    () => binary.identity?.() ?? null!,
  );
  return fn instanceof BinaryCombineDoubleFn
    ? model.mapResult(combiner, (result) => double(result as number) as T)
    : combiner;
}
