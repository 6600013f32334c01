import * as model from "../../../../model";
import { coded, currentEncoding, encodingOf } from "../coders/collections";
import { composed, itemsOf, keysOf, valuesOf } from "../coders/encoding";
import { requireGroupable } from "../coders/keys";
import { Parcel } from "../serialization/parcel";
import { toFunction, type SerializableFunction } from "../core/functions";
import { PCollection, PCollectionView, type Transform } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import type { TupleTag } from "../core/tuples";
import type { KV } from "../values/kv";
import { prepare } from "./combine-coders";
import {
  BuiltInCombineFn,
  combinerName,
  packed,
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
      const whenEmpty = (): Output =>
        model.combineValues(packed<Input, Output>(this.fn).combiner, []);
      const { collection } = this.withoutDefaults().expand(input);
      return new PCollectionView(
        model.singletonView(collection, this.hasDefault ? whenEmpty : undefined),
      );
    });
  }

  expand({ collection }: PCollection<Input>): PCollection<Output> {
    const { fn, hasDefault } = this;
    const { combiner, results } = prepare<Input, Output>(
      fn,
      encodingOf(collection),
      collection.graph,
    );
    const output = coded(model.combineGlobally(collection, combiner, { hasDefault }), results);
    // Beam's own steps use the result, so the program gets no chance to set a coder that is lacking.
    currentEncoding(output);
    return new PCollection(output);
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
    return builtIn(`Combine.perKey(${combinerName(fn)})`, ({ collection }) => {
      const input = encodingOf(collection);
      requireGroupable(input);
      const { combiner, results } = prepare<T, T>(fn, valuesOf(input), collection.graph);
      const output = model.combinePerKey<T, KV<K, T>>(collection, combiner);
      return new PCollection(coded(output, composed("KvCoder", keysOf(input), results)));
    });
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
    return builtIn("Combine.GroupedValues", ({ collection }) => {
      const input = encodingOf(collection);
      const { combiner, results } = prepare<T, T>(
        fn,
        itemsOf(valuesOf(input)),
        collection.graph,
        false,
      );
      const output = model.combineGroupedValues<T, KV<K, T>>(collection, () => combiner);
      return new PCollection(coded(output, composed("KvCoder", keysOf(input), results)));
    });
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
    parcels: Parcel<object>[] = [],
  ) {
    const toResult = (results: unknown[]): CoCombineResult =>
      new CoCombineResult(new Map(parts.map(([tag], index) => [tag, results[index]])));
    super(
      "Composed",
      model.mapResult(model.together(parts.map(([, combiner]) => combiner)), toResult),
      undefined,
      parcels,
    );
  }

  /** Adds a CombineFn, which is fed with what `select` takes from each element. */
  with<From extends Element, Input, Output>(
    select: SerializableFunction<From, Input>,
    fn: Combining<Input, Output>,
    tag: TupleTag<Output>,
  ): ComposedCombineFn<From> {
    const selector = new Parcel(select);
    const { combiner, parcels } = packed<Input, Output>(fn);
    return new ComposedCombineFn<From>(
      [...this.parts, [tag.id, model.mapInput(combiner, toFunction(selector))]],
      [...this.parcels, selector, ...parcels],
    );
  }
}

/** Composes CombineFns. */
export const CombineFns = {
  /** Starts an empty composition, to add to with `with`. */
  compose: (): ComposedCombineFn<unknown> => new ComposedCombineFn([]),
};
