import * as model from "../../../../model";
import { toFunction, type SerializableFunction } from "../core/functions";
import { PCollection, PCollectionView, transform, type Transform } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import type { TupleTag } from "../core/tuples";
import type { KV } from "../values/kv";
import {
  BuiltInCombineFn,
  combinerName,
  toCombiner,
  type Combining,
  type CombiningFunction,
  type OfMany,
  type OfTwo,
} from "./combine-fn";

/** Combines a whole collection, or each of its windows, into one value. */
export class CombineGlobally<Input, Output> extends BuiltIn<
  PCollection<Input>,
  PCollection<Output>
> {
  constructor(
    private readonly fn: Combining<Input, Output> | CombiningFunction<Input>,
    private readonly hasDefault = true,
  ) {
    super(`Combine.globally(${combinerName(fn)})`);
  }

  /** Emits nothing for empty input. Windows other than the global one need this. */
  withoutDefaults(): CombineGlobally<Input, Output> {
    return new CombineGlobally(this.fn, false);
  }

  /** Gives the result as a side input. */
  asSingletonView(): PTransform<PCollection<Input>, PCollectionView<Output>> {
    return builtIn("Combine.GloballyAsSingletonView", (input) => {
      const whenEmpty = (): Output => model.combineValues(toCombiner(this.fn), []);
      const { collection } = this.withoutDefaults().expand(input);
      return new PCollectionView(
        model.singletonView(collection, this.hasDefault ? whenEmpty : undefined),
      );
    });
  }

  expand({ collection }: PCollection<Input>): PCollection<Output> {
    return new PCollection(
      model.combineGlobally(collection, toCombiner(this.fn), { hasDefault: this.hasDefault }),
    );
  }
}

/** A transform that combines the values of each key. */
export type CombinePerKey<K, Input, Output> = Transform<KV<K, Input>, KV<K, Output>>;

/** Reduces many values to one, with a CombineFn or a plain function. */
export class Combine {
  /** Combines all the elements into one. */
  static globally<Input, Output>(fn: Combining<Input, Output>): CombineGlobally<Input, Output>;
  static globally<T>(fn: OfMany<T>): CombineGlobally<T, T>;
  static globally<T>(fn: OfTwo<T>): CombineGlobally<T, T>;
  static globally<T>(fn: Combining<T, T> | CombiningFunction<T>): CombineGlobally<T, T> {
    return new CombineGlobally(fn);
  }

  /** Combines the values of each key. */
  static perKey<K, Input, Output>(fn: Combining<Input, Output>): CombinePerKey<K, Input, Output>;
  static perKey<K, T>(fn: OfMany<T>): CombinePerKey<K, T, T>;
  static perKey<K, T>(fn: OfTwo<T>): CombinePerKey<K, T, T>;
  static perKey<K, T>(fn: Combining<T, T> | CombiningFunction<T>): CombinePerKey<K, T, T> {
    return transform(`Combine.perKey(${combinerName(fn)})`, (input) =>
      model.combinePerKey(input, toCombiner(fn)),
    );
  }

  /** Combines values that `GroupByKey` has already grouped. */
  static groupedValues<K, Input, Output>(
    fn: Combining<Input, Output>,
  ): CombinePerKey<K, Iterable<Input>, Output>;
  static groupedValues<K, T>(fn: OfMany<T>): CombinePerKey<K, Iterable<T>, T>;
  static groupedValues<K, T>(fn: OfTwo<T>): CombinePerKey<K, Iterable<T>, T>;
  static groupedValues<K, T>(
    fn: Combining<T, T> | CombiningFunction<T>,
  ): CombinePerKey<K, Iterable<T>, T> {
    const combiner = toCombiner(fn);
    return transform("Combine.GroupedValues", (input) =>
      model.combineGroupedValues(input, () => combiner),
    );
  }
}

/** The results of several CombineFns, each under its tag. */
export class CoCombineResult {
  constructor(private readonly results: Map<string, unknown>) {}

  get<T>(tag: TupleTag<T>): T {
    return this.results.get(tag.id) as T;
  }
}

/** Several CombineFns that share one pass over the input. */
export class ComposedCombineFn<Element> extends BuiltInCombineFn<Element, CoCombineResult> {
  constructor(
    private readonly parts: [tag: string, combiner: model.AnyCombiner<Element, unknown>][],
  ) {
    const toResult = (results: unknown[]): CoCombineResult =>
      new CoCombineResult(new Map(parts.map(([tag], index) => [tag, results[index]])));
    super(
      "Composed",
      model.mapResult(model.together(parts.map(([, combiner]) => combiner)), toResult),
    );
  }

  /** Adds a CombineFn, which is fed with what `select` takes from each element. */
  with<From extends Element, Input, Output>(
    select: SerializableFunction<From, Input>,
    fn: Combining<Input, Output>,
    tag: TupleTag<Output>,
  ): ComposedCombineFn<From> {
    return new ComposedCombineFn<From>([
      ...this.parts,
      [tag.id, model.mapInput(toCombiner(fn), toFunction(select))],
    ]);
  }
}

/** Composes CombineFns. */
export const CombineFns = {
  /** Starts an empty composition, to add to with `with`. */
  compose: (): ComposedCombineFn<unknown> => new ComposedCombineFn([]),
};
