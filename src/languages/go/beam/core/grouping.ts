import * as model from "../../../../model";
import type { GoType } from "../../stdlib/language/go-type";
import type { Typed } from "../../stdlib/language/typed";
import { adaptCombineFn, type CombineFn } from "./combine-fn";
import { CoGBK, GO_DIALECT, kv, pair, single, type KV } from "./elements";
import { apply, unwrapAs, wrap, type PCollection, type Scope } from "./pipeline";
import { encoded, recoderOf } from "../rules/coders";
import { fault } from "../rules/faults";
import { underFirstTrigger } from "../rules/windows";

/** Chooses a combiner for values of a type, and says what type it gives. */
export type CombinerFor<In> = (
  valueType: GoType | undefined,
  recode?: <T>(value: T) => T,
) => {
  combiner: model.AnyCombiner<In, unknown>;
  outputType: GoType | undefined;
};

/** A function or struct whose Go signature is declared. */
type DeclaredCombineFn = Typed | { MergeAccumulators(...args: never[]): unknown };

type ValuesOf<Inputs extends PCollection[]> = {
  [Index in keyof Inputs]: Inputs[Index] extends PCollection<KV<unknown, infer V>> ? V : unknown;
};

/** In Go, a global combine of nothing gives nothing. */
export function combineAll<In, Out>(
  s: Scope,
  label: string,
  col: PCollection,
  choose: CombinerFor<In>,
): PCollection<Out> {
  return apply(s, label, () => {
    const { collection, type } = unwrapAs(col, "single");
    const { combiner, outputType } = choose(type?.parts[0], recoderOf(collection.graph));
    const combined = model.combineGlobally(collection as model.Collection<In>, combiner, {
      hasDefault: false,
    });
    return wrap(combined, single(outputType));
  });
}

export function combineEachKey<In, Out>(
  s: Scope,
  label: string,
  col: PCollection,
  choose: CombinerFor<In>,
): PCollection<Out> {
  return apply(s, label, () => {
    const { collection, type } = unwrapAs(col, "KV", "pcollection must be of KV type");
    const recode = recoderOf(collection.graph);
    const { combiner, outputType } = choose(type?.parts[1], recode);
    const keyed = recode
      ? model.map(collection as model.Collection<KV<unknown, In>>, ({ key, value }) =>
          kv(recode(key), value),
        )
      : collection;
    return wrap(model.combinePerKey(keyed, combiner), pair(type?.parts[0], outputType));
  });
}

/** Combines all the elements of each window, by an associative function or a CombineFn. */
export function Combine<T>(
  s: Scope,
  merge: (left: T, right: T) => T,
  col: PCollection<T>,
): PCollection<T>;
export function Combine<In, Accumulator, Out = Accumulator>(
  s: Scope,
  fn: CombineFn<In, Accumulator, Out>,
  col: PCollection<In>,
): PCollection<Out>;
export function Combine(s: Scope, fn: DeclaredCombineFn, col: PCollection): PCollection;
export function Combine(s: Scope, fn: unknown, col: PCollection): PCollection {
  return combineAll(s, "Combine", col, (type, recode) => adaptCombineFn(fn, type, recode));
}

/** Combines the values of each key, by an associative function or a CombineFn. */
export function CombinePerKey<K, V>(
  s: Scope,
  merge: (left: V, right: V) => V,
  col: PCollection<KV<K, V>>,
): PCollection<KV<K, V>>;
export function CombinePerKey<K, In, Accumulator, Out = Accumulator>(
  s: Scope,
  fn: CombineFn<In, Accumulator, Out>,
  col: PCollection<KV<K, In>>,
): PCollection<KV<K, Out>>;
export function CombinePerKey(s: Scope, fn: DeclaredCombineFn, col: PCollection): PCollection;
export function CombinePerKey(s: Scope, fn: unknown, col: PCollection): PCollection {
  return combineEachKey(s, "CombinePerKey", col, (type, recode) =>
    adaptCombineFn(fn, type, recode),
  );
}

/** Gathers the values of each key. The next DoFn takes the key and an iterator. */
export function GroupByKey<K, V>(s: Scope, col: PCollection<KV<K, V>>): PCollection<CoGBK<K, [V]>> {
  return apply(s, "GroupByKey", () => {
    const { collection, type } = unwrapAs(col, "KV");
    const grouped = model.group(encoded(collection), {
      keyOf: model.keyReader(GO_DIALECT),
      valueFrom: (element) => (element as KV<K, V>).value,
      combiner: model.listing<V>(),
      toOutput: (key, values) => new CoGBK<unknown, [V]>(key, [values]),
    });
    return wrap(grouped, { form: "CoGBK", parts: type?.parts ?? [undefined, undefined] });
  });
}

/** Joins collections by key. The next DoFn takes the key and an iterator for each collection. */
export function CoGroupByKey<K, V, Others extends PCollection[]>(
  s: Scope,
  first: PCollection<KV<K, V>>,
  ...others: Others
): PCollection<CoGBK<K, [V, ...ValuesOf<Others>]>>;
export function CoGroupByKey(s: Scope, ...cols: PCollection[]): PCollection;
export function CoGroupByKey(s: Scope, ...cols: PCollection[]): PCollection {
  return apply(s, "CoGroupByKey", (graph) => {
    const inputs = cols.map((col) => unwrapAs(col, "KV"));
    const key = requireOneType(
      "key coder for an input is not the first's",
      "keys",
      inputs.map(({ type }) => type?.parts[0]),
    );
    const joined = model.coGroupByKey(
      graph,
      underFirstTrigger(inputs.map(({ collection }) => encoded(collection))),
      (name, groups) => new CoGBK<unknown, unknown[]>(name, groups),
    );
    return wrap(joined, {
      form: "CoGBK",
      parts: [key, ...inputs.map(({ type }) => type?.parts[1])],
    });
  });
}

/** The type that several inputs share, as far as it is known. */
export function requireOneType(
  words: string,
  what: string,
  types: (GoType | undefined)[],
): GoType | undefined {
  if (types.length === 0) {
    const words = "no input pcollections, need at least 1";
    throw fault(words, "This transform was given no collections.", "Pass at least one.");
  }
  const [first, ...rest] = types.filter((type) => type !== undefined);
  const other = rest.find(({ text }) => text !== first.text);
  if (other) {
    throw fault(
      words,
      `The inputs' ${what} differ in type: ${first.text} and ${other.text}.`,
      "Convert them to one type with a ParDo first.",
    );
  }
  return first;
}
