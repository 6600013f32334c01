import * as model from "../../../../model";
import { toCombiner, type Combiner } from "../combine-fn";
import { builtIn, nameOf } from "../names";
import type { PCollection } from "../pvalue";
import type { FieldValue, ResultOf, Shaped } from "../shapes";
import { expandOn } from "../step";
import type { KV } from "../values";
import { PTransformClass } from "./transform";

/** A field's name, the names of several, or a function of the element. */
export type Extractor<T> = string | readonly string[] | ((element: T) => unknown);

interface Key<T> {
  read(element: T): unknown;
  /** The key as fields of a combined record. */
  fields(key: unknown): [string, unknown][];
}

interface Result<T> {
  name: string;
  read(element: T): unknown;
  combiner: model.AnyCombiner<unknown, unknown>;
}

export function reader<T>(extractor: Extractor<T>): (element: T) => unknown {
  if (typeof extractor === "object") {
    const readers = extractor.map((name) => reader<T>(name));
    return (element) => readers.map((read) => read(element));
  }
  return typeof extractor === "function"
    ? extractor
    : (element) => (element as Record<string, unknown>)[extractor];
}

/** A grouping that `combining` can be added to. `Fields` are those of its records so far. */
abstract class Grouping<T, Fields, Out> extends PTransformClass<PCollection<T>, Out> {
  constructor(
    name: string,
    protected readonly key: Key<T> | undefined,
    protected readonly results: Result<T>[] = [],
  ) {
    super();
    builtIn(name, this);
  }

  /** Combines a field, or a function of the element, into the field `name` of each group's record. */
  combining<In, Out, Name extends string, Element extends T = T>(
    value: (element: Element) => In,
    combiner: Combiner<NoInfer<In>, Out>,
    name: Name,
  ): GroupByAndCombine<Element, Fields & Record<Name, ResultOf<Out, In>>>;
  combining<Field extends string, Out, Name extends string, In = number>(
    field: Field,
    combiner: Combiner<In, Out>,
    name: Name,
  ): GroupByAndCombine<T, Fields & Record<Name, ResultOf<Out, FieldValue<Field>>>>;
  combining(value: Extractor<T>, combiner: Combiner<unknown, unknown>, name: string): unknown {
    const result = { name, read: reader(value), combiner: toCombiner(combiner) };
    return new GroupByAndCombine(nameOf(this), this.key, [...this.results, result]);
  }
}

/** Gives `{ key, value }` for each key, where `value` holds the elements that have it. */
export class GroupBy<
  T,
  K,
  Fields = { key: K },
  Out = PCollection<KV<K, Iterable<T>>>,
> extends Grouping<T, Fields, Out> {
  constructor(key: Extractor<T>, keyName: string = "key") {
    const fields = (value: unknown): [string, unknown][] =>
      typeof key === "object"
        ? key.map((name, index) => [name, (value as unknown[])[index]])
        : [[typeof key === "function" ? keyName : key, value]];
    super(`groupBy(${nameOf(key)})`, { read: reader(key), fields });
  }

  override expand(input: PCollection<T>): Out {
    return expandOn(input, (elements) => model.groupBy(elements, this.key!.read)) as Out;
  }
}

/** Treats a whole collection as one group, for `combining`. */
export class GroupGlobally<T> extends Grouping<T, unknown, PCollection<undefined>> {
  constructor() {
    super("groupGlobally", undefined);
  }

  override expand(input: PCollection<T>): PCollection<undefined> {
    model.host().warn({
      message: "In the apache-beam package, groupGlobally() alone gives undefined, not the group.",
      hint: "Add .combining(…), or gather everything under one key with groupBy(() => 0).",
    });
    const nothing = model.mapResult(model.counting(), () => undefined);
    return expandOn(input, (all) => model.combineGlobally(all, nothing, { hasDefault: false }));
  }
}

/** Gives a record for each group: its key, and a field for each `combining`. */
export class GroupByAndCombine<T, Fields> extends Grouping<T, Fields, Shaped<Fields>> {
  override expand(input: PCollection<T>): Shaped<Fields> {
    const { key, results } = this;
    const records: unknown = expandOn(input, (elements) =>
      model.group(elements, {
        keyOf: key?.read,
        ...combineAll(results),
        toOutput: (keyValue, values) =>
          Object.fromEntries([
            ...(key?.fields(keyValue) ?? []),
            ...results.map(({ name }, index) => [name, values[index]]),
          ]),
      }),
    );
    return records as Shaped<Fields>;
  }
}

/** One result is the usual case, and is much quicker without the lists that several need. */
function combineAll<T>(results: Result<T>[]): {
  valueFrom(element: T): unknown;
  combiner: model.AnyCombiner<unknown, unknown[]>;
} {
  if (results.length === 1) {
    const [{ read, combiner }] = results;
    return { valueFrom: read, combiner: model.mapResult(combiner, (result) => [result]) };
  }
  const parts = results.map(({ read, combiner }) => model.mapInput(combiner, read));
  return { valueFrom: (element) => element, combiner: model.together(parts) };
}
