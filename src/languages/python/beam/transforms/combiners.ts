import * as model from "../../../../model";
import { step, type Transform } from "../core/pipeline";
import { compare } from "../../stdlib/language/compare";
import { dict, type Dict } from "../../stdlib/language/dict";
import { at } from "../../stdlib/language/items";
import type { SortOptions } from "../../stdlib/language/ordering";
import type { Any } from "../../stdlib/language/protocol";
import { set, type PySet } from "../../stdlib/language/set";
import { pair, toTuple } from "../../stdlib/language/tuple";
import { GlobalCombine, globally, perKey } from "./combine";
import { builtInCombineFn, toCombiner, type CombineFn, type Combining } from "./combine-fn";

export { CombineFn } from "./combine-fn";

/** Counts elements. */
export const Count = {
  /** The number of elements. */
  Globally: <T = Any>(): GlobalCombine<T, number> =>
    globally<T, number>("Count.Globally", model.counting()),
  /** The number of values for each key. */
  PerKey: <K = Any, V = Any>(): Transform<[K, V], [K, number]> =>
    perKey<K, V, number>("Count.PerKey", model.counting()),
  /** Each distinct element, with how often it occurs. */
  PerElement: <T = Any>(): Transform<T, [T, number]> =>
    step("Count.PerElement", model.countPerElement<[T, number]>),
};

function mean(): model.AnyCombiner<Any, number> {
  const ofNumbers = (value: Any): number => (typeof value === "boolean" ? Number(value) : value);
  return model.mapResult(model.mapInput(model.averaging(), ofNumbers), model.float);
}

/** Averages numbers. The result is a float, and the mean of nothing is `nan`. */
export const Mean = {
  /** The mean of all the elements. */
  Globally: (): GlobalCombine<Any, number> => globally("Mean.Globally", mean()),
  /** The mean of each key's values. */
  PerKey: <K = Any>(): Transform<[K, Any], [K, number]> => perKey("Mean.PerKey", mean()),
};

function top<T>(n: number, { key, reverse }: SortOptions<T> = {}): model.AnyCombiner<T, T[]> {
  const order = key ? (left: T, right: T) => compare(key(left), key(right)) : compare;
  return reverse ? model.smallest<T>(n, order) : model.largest<T>(n, order);
}

type ByKey<T> = Pick<SortOptions<T>, "key">;

/** Keeps the largest or smallest few, as one list in order. */
export const Top = {
  /** The `n` largest elements, or with `reverse` the smallest. */
  Of: <T = Any>(n: number, options?: SortOptions<T>): GlobalCombine<T, T[]> =>
    globally(`Top(${n})`, top(n, options)),
  /** The `n` largest values of each key, or with `reverse` the smallest. */
  PerKey: <K = Any, V = Any>(n: number, options?: SortOptions<V>): Transform<[K, V], [K, V[]]> =>
    perKey(`TopPerKey(${n})`, top(n, options)),
  /** The `n` largest elements. */
  Largest: <T = Any>(n: number, options?: ByKey<T>): GlobalCombine<T, T[]> =>
    globally(`Top.Largest(${n})`, top(n, options)),
  /** The `n` smallest elements. */
  Smallest: <T = Any>(n: number, options?: ByKey<T>): GlobalCombine<T, T[]> =>
    globally(`Top.Smallest(${n})`, top(n, { ...options, reverse: true })),
  /** The `n` largest values of each key. */
  LargestPerKey: <K = Any, V = Any>(n: number, options?: ByKey<V>): Transform<[K, V], [K, V[]]> =>
    perKey(`Top.LargestPerKey(${n})`, top(n, options)),
  /** The `n` smallest values of each key. */
  SmallestPerKey: <K = Any, V = Any>(n: number, options?: ByKey<V>): Transform<[K, V], [K, V[]]> =>
    perKey(`Top.SmallestPerKey(${n})`, top(n, { ...options, reverse: true })),
};

/** Picks elements at random. */
export const Sample = {
  /** One list of `n` random elements. */
  FixedSizeGlobally: <T = Any>(n: number): GlobalCombine<T, T[]> =>
    globally(`Sample.FixedSizeGlobally(${n})`, model.sampling<T>(n)),
  /** A list of `n` random values for each key. */
  FixedSizePerKey: <K = Any, V = Any>(n: number): Transform<[K, V], [K, V[]]> =>
    perKey(`Sample.FixedSizePerKey(${n})`, model.sampling<V>(n)),
  /** Up to `n` arbitrary elements. */
  Any: <T = Any>(n: number): Transform<T, T> =>
    step(`Sample.Any(${n})`, (all) => model.takeAny(all, n)),
};

/** Keeps the element with the latest timestamp. */
export const Latest = {
  /** The latest element, or `None` if there is none. */
  Globally: <T = Any>(): GlobalCombine<T, T | null> =>
    new GlobalCombine("Latest.Globally", (input, hasDefault) =>
      model.combineGlobally(model.reify(input), model.latest<T>("last"), { hasDefault }),
    ),
  /** The latest value of each key. */
  PerKey: <K = Any, V = Any>(): Transform<[K, V], [K, V]> =>
    step("Latest.PerKey", (input) => {
      const stamped = model.map(input, ([key, value], { timestamp }) =>
        pair(key, { value, timestamp }),
      );
      return model.combinePerKey(stamped, model.latest("last"));
    }),
};

/** Gathers all the elements into one list. */
export function ToList<T = Any>(): GlobalCombine<T, T[]> {
  return globally("ToList", model.listing<T>());
}

/** Gathers pairs into one dict. */
export function ToDict(): GlobalCombine<Any, Dict> {
  return globally("ToDict", toCombiner(ToDictCombineFn()));
}

/** Gathers the distinct elements into one set. */
export function ToSet(): GlobalCombine<Any, PySet> {
  return globally("ToSet", toCombiner(ToSetCombineFn()));
}

/** Counts, as a CombineFn. */
export function CountCombineFn(): CombineFn<Any, Any, number> {
  return builtInCombineFn("CountCombineFn", model.counting());
}

/** Averages, as a CombineFn. */
export function MeanCombineFn(): CombineFn<Any, Any, number> {
  return builtInCombineFn("MeanCombineFn", mean());
}

/** Keeps the `n` largest, as a CombineFn. */
export function TopCombineFn<T = Any>(n: number, options?: SortOptions<T>): CombineFn<T, Any, T[]> {
  return builtInCombineFn("TopCombineFn", top(n, options));
}

/** Picks `n` at random, as a CombineFn. */
export function SampleCombineFn<T = Any>(n: number): CombineFn<T, Any, T[]> {
  return builtInCombineFn("SampleCombineFn", model.sampling<T>(n));
}

/** Gathers a list, as a CombineFn. */
export function ToListCombineFn<T = Any>(): CombineFn<T, Any, T[]> {
  return builtInCombineFn("ToListCombineFn", model.listing<T>());
}

/** Gathers a dict, as a CombineFn. */
export function ToDictCombineFn(): CombineFn<Any, Any, Dict> {
  return builtInCombineFn("ToDictCombineFn", model.mapResult(model.listing(), dict));
}

/** Gathers a set, as a CombineFn. */
export function ToSetCombineFn(): CombineFn<Any, Any, PySet> {
  return builtInCombineFn("ToSetCombineFn", model.mapResult(model.distinctListing(), set));
}

/** Combines each part of a tuple with a function of its own, into a tuple of the results. */
export function TupleCombineFn(
  ...fns: Combining<Any, Any>[]
): CombineFn & { with_common_input(): CombineFn } {
  const parts = fns.map((fn, index) => model.mapInput(toCombiner(fn), (row) => at(row, index)));
  const combiner = model.mapResult(model.together(parts), toTuple);
  return Object.assign(builtInCombineFn("TupleCombineFn", combiner), {
    with_common_input: () => SingleInputTupleCombineFn(...fns),
  });
}

/** Combines the same values with several functions, into a tuple of the results. */
export function SingleInputTupleCombineFn(...fns: Combining<Any, Any>[]): CombineFn {
  const all = model.together(fns.map((fn) => toCombiner(fn)));
  return builtInCombineFn("SingleInputTupleCombineFn", model.mapResult(all, toTuple));
}
