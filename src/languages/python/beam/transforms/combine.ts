import * as model from "../../../../model";
import { ExtraArguments, SideInput } from "../core/element";
import { collectionOf, PCollection, step, type Transform } from "../core/pipeline";
import { BuiltIn, nameInLabel, type PTransform } from "../core/ptransform";
import { PYTHON_NAME, type Any } from "../../stdlib/language/protocol";
import { asFunctionHints } from "../hints/of-functions";
import { reflect, reflectionOf } from "../hints/reflected";
import { shippedCombining, toCombiner, type Combining } from "./combine-fn";

type Reduce<In, Out> = (input: model.Collection<In>, hasDefault: boolean) => model.Collection<Out>;

/** A combine of a whole collection, or of each of its windows. */
export class GlobalCombine<In, Out> extends BuiltIn<PCollection<In>, PCollection<Out>> {
  static override readonly [PYTHON_NAME]: string = "apache_beam.CombineGlobally";

  constructor(
    label: string,
    private readonly reduce: Reduce<In, Out>,
    hasDefault = true,
  ) {
    super(label, (input) => new PCollection(reduce(collectionOf(input), hasDefault)));
  }

  /** Emits nothing for empty input. Needed in any window but the global one. */
  without_defaults(): GlobalCombine<In, Out> {
    return this.with_defaults(false);
  }

  /** Says whether empty input gives a result. */
  with_defaults(has_defaults = true): GlobalCombine<In, Out> {
    return this.variant(new GlobalCombine(this.title, this.reduce, has_defaults));
  }

  /** Gives the result as a singleton side input. */
  as_singleton_view(): PTransform<PCollection<In>, SideInput<Out>> {
    return new BuiltIn(this.title, (input) => {
      const elements = collectionOf(input);
      const isGlobal = model.isGloballyWindowed(elements.windowing);
      return new SideInput(model.singletonView(this.reduce(elements, isGlobal)));
    });
  }

  /** Accepts a hint for large runners. It changes no result. */
  with_fanout(_fanout: number): this {
    return this;
  }
}

/** A combine of each key's values. */
export class PerKeyCombine<K, In, Out> extends BuiltIn<
  PCollection<[K, In]>,
  PCollection<[K, Out]>
> {
  static override readonly [PYTHON_NAME]: string = "apache_beam.CombinePerKey";

  /** Accepts a hint for large runners. It changes no result. */
  with_hot_key_fanout(_fanout: unknown): this {
    return this;
  }
}

/** One of the model's combiners, over a whole collection. */
export function globally<In, Out>(
  label: string,
  combiner: model.AnyCombiner<In, Out>,
): GlobalCombine<In, Out> {
  return new GlobalCombine(label, (input, hasDefault) =>
    model.combineGlobally(input, combiner, { hasDefault }),
  );
}

/** One of the model's combiners, over each key's values. */
export function perKey<K, In, Out>(
  label: string,
  combiner: model.AnyCombiner<In, Out>,
): Transform<[K, In], [K, Out]> {
  return step(label, (input) => model.combinePerKey(input, combiner));
}

/** Combines all the elements into one. `args` go to the function, and may be side inputs. */
export function CombineGlobally<In = Any, Out = Any>(
  fn: Combining<In, Out>,
  ...args: unknown[]
): GlobalCombine<In, Out> {
  return withHintsOf(fn, combineGlobally(shippedCombining(fn), args));
}

/** A CombineFn's own hints are those of its inputs and its result, as a function's are. */
function withHintsOf<T extends object>(fn: unknown, transform: T): T {
  return reflect(transform, asFunctionHints(reflectionOf(fn)));
}

function combineGlobally<In, Out>(fn: Combining<In, Out>, args: unknown[]): GlobalCombine<In, Out> {
  const label = `CombineGlobally(${nameInLabel(fn)})`;
  const extra = new ExtraArguments(args);
  if (extra.sideInputs.length === 0) {
    return globally(label, toCombiner(fn, args));
  }
  return new GlobalCombine(label, (input, hasDefault) =>
    model.map(
      model.combineGlobally(input, model.listing<In>(), { hasDefault }),
      (values, context) => inThirds(toCombiner(fn, extra.resolve(context)), values),
      extra,
    ),
  );
}

/** Combines the values of each key into one. */
export function CombinePerKey<K = Any, In = Any, Out = Any>(
  fn: Combining<In, Out>,
  ...args: unknown[]
): PerKeyCombine<K, In, Out> {
  const extra = new ExtraArguments(args);
  const copy = shippedCombining(fn);
  const transform = new PerKeyCombine<K, In, Out>(`CombinePerKey(${nameInLabel(fn)})`, (input) => {
    const pairs = collectionOf(input);
    return new PCollection(
      extra.sideInputs.length === 0
        ? model.combinePerKey(pairs, toCombiner(copy, args))
        : combineGrouped(model.groupByKey(pairs), copy, extra),
    );
  });
  return withHintsOf(fn, transform);
}

/** Combines the values of pairs that are already grouped. */
export function CombineValues<K = Any, In = Any, Out = Any>(
  fn: Combining<In, Out>,
  ...args: unknown[]
): Transform<[K, Iterable<In>], [K, Out]> {
  return step(`CombineValues(${nameInLabel(fn)})`, (input) =>
    combineGrouped(input, shippedCombining(fn), new ExtraArguments(args)),
  );
}

function combineGrouped<In, Pair>(
  groups: model.Collection<unknown>,
  fn: Combining<In, unknown>,
  extra: ExtraArguments,
): model.Collection<Pair> {
  return model.combineGroupedValues<In, Pair>(
    groups,
    (_pair, context) => {
      const combiner = toCombiner(fn, extra.resolve(context));
      return model.mapResult(model.listing<In>(), (values) => inThirds(combiner, values));
    },
    extra.sideInputs,
  );
}

/** The SDK deals grouped values into three accumulators, so that a faulty merge shows. */
function inThirds<In, Out>(combiner: model.AnyCombiner<In, Out>, values: In[]): Out {
  const parts = values.slice(0, 3).map(() => combiner.create());
  values.forEach((value, index) => (parts[index % 3] = combiner.add(parts[index % 3], value)));
  return combiner.extract(parts.length > 0 ? combiner.merge(parts) : combiner.create());
}
