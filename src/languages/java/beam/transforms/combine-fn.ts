import * as model from "../../../../model";
import { ANY, type Encoding } from "../coders/encoding";
import { Parcel } from "../serialization/parcel";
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
    /** Gives the coder of its result from that of its input. */
    readonly coderRule: (input: Encoding) => Encoding = () => ANY,
    /** The program's own functions that it calls. */
    readonly parcels: Parcel<object>[] = [],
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

/** The combiner, with the parcels that must be posted for it. */
export function packed<Input, Output>(
  fn: Combining<Input, Output> | CombiningFunction<Input>,
): { combiner: model.AnyCombiner<Input, Output>; parcels: Parcel<object>[] } {
  if (fn instanceof BuiltInCombineFn) {
    return fn;
  }
  if (fn instanceof CombineFn) {
    const parcel = new Parcel(fn);
    const combiner: model.Combiner<Input, unknown, Output> = {
      isUserFn: true,
      create: () => parcel.content.createAccumulator(),
      add: (accumulator, input) => parcel.content.addInput(accumulator, input),
      merge: (accumulators) => parcel.content.mergeAccumulators(accumulators),
      extract: (accumulator) => parcel.content.extractOutput(accumulator),
    };
    return { combiner, parcels: [parcel] };
  }
  const parcel = new Parcel<CombiningFunction<Input>>(fn);
  const combiner = functionCombiner(parcel) as model.AnyCombiner<Input, unknown>;
  return { combiner: combiner as model.AnyCombiner<Input, Output>, parcels: [parcel] };
}

export function combinerName(fn: object): string {
  return fn instanceof BuiltInCombineFn ? fn.name : shortName(fn);
}

function functionCombiner<T>(parcel: Parcel<CombiningFunction<T>>): model.AnyCombiner<T, T> {
  const fn = parcel.original;
  if ((typeof fn === "function" ? fn : fn.apply).length < 2) {
    return model.reapplying(toFunction(parcel as Parcel<OfMany<T>>));
  }
  if (typeof fn === "function") {
    return model.reducing(
      (left: T, right: T) => (parcel.content as (left: T, right: T) => T)(left, right),
      () => null!,
    );
  }
  const binary = parcel as Parcel<BinaryCombineFn<T>>;
  const combiner = model.reducing(
    (left: T, right: T) => binary.content.apply(left, right),
    () => binary.content.identity?.() ?? null!,
  );
  return fn instanceof BinaryCombineDoubleFn
    ? model.mapResult(combiner, (result) => double(result as number) as T)
    : combiner;
}
