import * as model from "../../../../model";
import { pair, single, type KV } from "../core/elements";
import { combineAll, combineEachKey, type CombinerFor } from "../core/grouping";
import { apply, unwrap, wrap, type PCollection, type Scope } from "../core/pipeline";
import { parseType, type GoType } from "../../stdlib/language/go-type";
import { conversionTo } from "../../stdlib/language/numbers";
import { underlyingOf } from "../../stdlib/language/typed";
import { comparatorOf, sliceOf, type Less } from "./ordering";
import { encoded } from "../rules/coders";
import { breaksRule } from "../rules/faults";

type Global = (s: Scope, col: PCollection<number>) => PCollection<number>;
type PerKey = <K>(s: Scope, col: PCollection<KV<K, number>>) => PCollection<KV<K, number>>;

const INT = parseType("int");

function numeric(
  make: (type: string) => model.AnyCombiner<number, unknown>,
  result?: GoType,
): CombinerFor<number> {
  return (type) => {
    const name = type ? underlyingOf(type).text : "float64";
    if (!/^(u?int|float)\d*$/.test(name)) {
      throw new model.PipelineError(
        `type must be a non-complex number: This transform needs numbers, but its input is of ${type?.text}.`,
        {
          hint: "Map the elements to numbers first, or use beam.Combine with your own function.",
        },
      );
    }
    if (type && type.text !== name && !result) {
      const reason = "This transform takes only Go's own number types.";
      breaksRule(
        `Unexpected number type: ${type.text}`,
        reason,
        `Convert the elements to ${name} first.`,
      );
    }
    return { combiner: make(name), outputType: result ?? type };
  };
}

const sum = numeric((type) => {
  const fit = conversionTo(type);
  return type === "float32"
    ? model.folding(0, (left: number, right: number) => fit(left + right))
    : model.mapResult(model.summing(), fit);
});
const mean = numeric(model.averaging, parseType("float64"));
const min = numeric(() =>
  model.mapInput(
    model.minimum(() => 0),
    model.requireNumber,
  ),
);
const max = numeric(() =>
  model.mapInput(
    model.maximum(() => 0),
    model.requireNumber,
  ),
);

/** The sum of the numbers. Empty input gives nothing. */
export const Sum: Global = (s, col) => combineAll(s, "stats.Sum", col, sum);
/** The sum of each key's numbers. */
export const SumPerKey: PerKey = (s, col) => combineEachKey(s, "stats.SumPerKey", col, sum);
/** The mean of the numbers. Empty input gives nothing. */
export const Mean: Global = (s, col) => combineAll(s, "stats.Mean", col, mean);
/** The mean of each key's numbers. */
export const MeanPerKey: PerKey = (s, col) => combineEachKey(s, "stats.MeanPerKey", col, mean);
/** The least number. Empty input gives nothing. */
export const Min: Global = (s, col) => combineAll(s, "stats.Min", col, min);
/** The least of each key's numbers. */
export const MinPerKey: PerKey = (s, col) => combineEachKey(s, "stats.MinPerKey", col, min);
/** The greatest number. Empty input gives nothing. */
export const Max: Global = (s, col) => combineAll(s, "stats.Max", col, max);
/** The greatest of each key's numbers. */
export const MaxPerKey: PerKey = (s, col) => combineEachKey(s, "stats.MaxPerKey", col, max);

/** Pairs each distinct element with how often it occurs. */
export function Count<T>(s: Scope, col: PCollection<T>): PCollection<KV<T, number>> {
  return apply(s, "stats.Count", () => {
    const { collection, type } = unwrap(col);
    if (type && type.form !== "single") {
      throw new model.PipelineError(
        "too few main inputs: stats.Count counts equal elements, and cannot take pairs.",
        {
          hint: "To count each key's values, count the keys: stats.Count(s, beam.DropValue(s, col)).",
        },
      );
    }
    return wrap(model.countPerElement(encoded(collection)), pair(type?.parts[0], INT));
  });
}

/** How many elements there are. Empty input gives 0. */
export function CountElms(s: Scope, col: PCollection): PCollection<number> {
  return apply(s, "stats.CountElms", () => {
    const counted = model.combineGlobally(unwrap(col).collection, model.counting(), {
      hasDefault: true,
    });
    return wrap(counted, single(INT));
  });
}

/** Settings for `ApproximateQuantiles`. */
export interface Opts {
  /** The size of the sketch: up to this many elements, the result is exact. */
  K?: number;
  NumQuantiles?: number;
}

/** One slice of the values that cut the input into `NumQuantiles` equal parts, without its ends. */
export function ApproximateQuantiles<T>(
  s: Scope,
  col: PCollection<T>,
  less: Less<T>,
  opts: Opts,
): PCollection<T[]> {
  const { K = 0, NumQuantiles = 0 } = opts;
  return combineAll<T, T[]>(s, "stats.ApproximateQuantiles", col, (type) => {
    const ranks = Math.max(K, NumQuantiles, 2);
    const sketch = model.together<T>([
      model.smallest(ranks, comparatorOf(less, type)),
      model.counting(),
      model.approximateQuantiles(Math.max(2, NumQuantiles + 1), comparatorOf(less, type)),
    ]);
    const combiner = model.mapResult(sketch, ([least, count, approximate]) =>
      (count as number) <= ranks
        ? cutPoints(least as T[], NumQuantiles)
        : (approximate as T[]).slice(1, -1),
    );
    return { combiner, outputType: sliceOf(type) };
  });
}

/** Go's rule: the first values whose ranks reach each fraction, none used twice. */
function cutPoints<T>(sorted: T[], parts: number): T[] {
  const points: T[] = [];
  sorted.forEach((value, index) => {
    if (points.length + 1 < parts && (index + 1) / sorted.length >= (points.length + 1) / parts) {
      points.push(value);
    }
  });
  return points;
}
