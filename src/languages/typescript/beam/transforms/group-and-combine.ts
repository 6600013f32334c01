import * as model from "../../../../model";
import { fromCombiner, pairwise, type CombineFn } from "../combine-fn";
import { builtIn, nameOf } from "../names";
import { PCollection } from "../pvalue";
import type { FieldOf, FieldValue, Group, Shaped } from "../shapes";
import { collectionOf, step } from "../step";
import type { KV } from "../values";
import { GroupBy, GroupGlobally, reader, type Extractor } from "./group-by";
import type { PTransform } from "./transform";

export { GroupBy, GroupGlobally, type CombineFn };

type NamesIn<Names> = Names extends readonly string[] ? Names[number] : Names & string;

type Inputs = Record<string, PCollection<unknown>>;

type ElementOf<Input> = Input extends PCollection<infer T> ? T : never;

type CoGrouped<In extends Inputs, K> = PCollection<{
  key: K;
  values: { [Tag in keyof In]: Iterable<ElementOf<In[Tag]>> };
}>;

/**
 * Groups elements by a function of them, by a field or by several fields. Alone it gives
 * `{ key, value }`; with `.combining(…)` it gives a record for each key.
 */
export function groupBy<T, K, Name extends string = "key">(
  key: (element: T) => K,
  keyName?: Name,
): GroupBy<T, K, Record<NoInfer<Name>, K>>;
export function groupBy<const Names extends string | readonly string[]>(
  fields: Names,
): GroupBy<
  unknown,
  unknown,
  { [Name in NamesIn<Names>]: FieldValue<Name> },
  Shaped<KV<FieldValue<Names>, Group>>
>;
export function groupBy<T, K>(
  fields: string | string[],
  keyName?: string,
): GroupBy<T, K, Partial<T>>;
export function groupBy(key: Extractor<unknown>, keyName?: string): unknown {
  return new GroupBy(key, keyName);
}

/** Treats the whole collection as one group, for `.combining(…)`. Empty input gives nothing. */
export function groupGlobally<T>(): GroupGlobally<T> {
  return new GroupGlobally();
}

/** Gives `{ element, count }` for each different element. */
export function countPerElement<T>(): PTransform<
  PCollection<T>,
  PCollection<{ element: T; count: number }>
> {
  return step("countPerElement", (input) =>
    model.group(input, {
      keyOf: (element) => element,
      valueFrom: (element) => element,
      combiner: model.counting(),
      toOutput: (element, count) => ({ element, count }),
    }),
  );
}

/** The number of elements. Empty input gives nothing, not 0. */
export function countGlobally<T>(): PTransform<PCollection<T>, PCollection<number>> {
  return step("countGlobally", (input) =>
    model.combineGlobally(input, model.counting(), { hasDefault: false }),
  );
}

/** A CombineFn from a function that makes one value of two. */
export function binaryCombineFn<T>(combine: (left: T, right: T) => T): CombineFn<T, unknown, T> {
  return fromCombiner(pairwise(combine));
}

/** Groups several collections by one key: `P({ a, b }).apply(coGroupBy("id"))` gives `{ key, values: { a, b } }`. */
export function coGroupBy<In extends Inputs, K>(
  key: (element: ElementOf<In[keyof In]>) => K,
  keyName?: string,
): PTransform<In, CoGrouped<In, K>>;
export function coGroupBy<In extends Inputs, const Names extends string | readonly string[]>(
  fields: Names,
  keyName?: string,
): PTransform<In, CoGrouped<In, FieldOf<ElementOf<In[keyof In]>, Names>>>;
export function coGroupBy(key: Extractor<never>): PTransform<Inputs, PCollection<unknown>> {
  return builtIn(`coGroupBy(${nameOf(key)})`, (inputs: Inputs) => {
    const tags = Object.keys(inputs);
    const keyOf = reader(key as Extractor<unknown>);
    const keyed = tags.map((tag) => model.withKeys(collectionOf(inputs[tag]), keyOf));
    const grouped = model.coGroupByKey(keyed[0].graph, keyed, (shared, lists) => ({
      key: shared,
      values: Object.fromEntries(tags.map((tag, index) => [tag, lists[index]])),
    }));
    return new PCollection(inputs[tags[0]].pipeline, grouped);
  });
}
