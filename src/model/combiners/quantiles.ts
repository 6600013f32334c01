import { host } from "../host";
import { PipelineError } from "../problem";
import { compareValues, type Comparator } from "../values/order";
import type { AnyCombiner, Combiner } from "./combiner";

/** Up to this many values are kept whole, and their quantiles are exact. */
const LEVEL_CAPACITY = 2048;

/** A value on level `n` stands for 2ⁿ inputs, so memory grows with the log of the input. */
interface Sketch<T> {
  levels: T[][];
  count: number;
  extremes?: { min: T; max: T };
}

/** `size` values that split the input evenly, its minimum and maximum among them. */
export function approximateQuantiles<T>(
  size: number,
  compare: Comparator<T> = compareValues,
): AnyCombiner<T, T[]> {
  if (!Number.isInteger(size) || size < 2) {
    throw new PipelineError(`The number of quantiles cannot be ${size}.`, {
      rule: "badArgument",
      hint: "Ask for at least 2: the list includes the minimum and the maximum.",
    });
  }
  const capacity = Math.max(LEVEL_CAPACITY, 16 * size);
  const create = (): Sketch<T> => ({ levels: [[]], count: 0 });
  const combiner: Combiner<T, Sketch<T>, T[]> = {
    create,
    add(sketch, input) {
      widen(sketch, input, compare);
      sketch.count++;
      if (sketch.levels[0].push(input) > capacity) {
        compact(sketch, capacity, compare);
      }
      return sketch;
    },
    merge(sketches) {
      const merged = create();
      for (const { levels, count, extremes } of sketches) {
        levels.forEach((values, level) => (merged.levels[level] ??= []).push(...values));
        Object.values(extremes ?? {}).forEach((value) => widen(merged, value as T, compare));
        merged.count += count;
        compact(merged, capacity, compare);
      }
      return merged;
    },
    extract: (sketch) => readQuantiles(sketch, size, compare),
    summarize: ({ levels, count }) => `${levels.flat().length} values kept of ${count}`,
    estimates: true,
    random: true,
  };
  return combiner;
}

function widen<T>(sketch: Sketch<T>, value: T, compare: Comparator<T>): void {
  const extremes = (sketch.extremes ??= { min: value, max: value });
  if (compare(value, extremes.min) < 0) {
    extremes.min = value;
  } else if (compare(value, extremes.max) > 0) {
    extremes.max = value;
  }
}

/** A full level is sorted, and every other value moves up a level with twice the weight. */
function compact<T>({ levels }: Sketch<T>, capacity: number, compare: Comparator<T>): void {
  for (let level = 0; level < levels.length; level++) {
    if (levels[level].length > capacity) {
      const sorted = levels[level].sort(compare);
      levels[level] = sorted.splice(0, sorted.length % 2);
      // A coin decides between odd and even, so that the errors cancel and do not add up.
      const parity = host().random() < 0.5 ? 0 : 1;
      (levels[level + 1] ??= []).push(...sorted.filter((_, index) => index % 2 === parity));
    }
  }
}

function readQuantiles<T>(sketch: Sketch<T>, size: number, compare: Comparator<T>): T[] {
  const { levels, count, extremes } = sketch;
  if (!extremes) {
    return [];
  }
  const weighted = levels
    .flatMap((values, level) => values.map((value) => ({ value, weight: 2 ** level })))
    .sort((left, right) => compare(left.value, right.value));
  const inner: T[] = [];
  let index = 0;
  let passed = weighted[0].weight;
  for (let quantile = 1; quantile < size - 1; quantile++) {
    const rank = (quantile * count - 1) / (size - 1);
    while (passed <= rank && index < weighted.length - 1) {
      passed += weighted[++index].weight;
    }
    inner.push(weighted[index].value);
  }
  return [extremes.min, ...inner, extremes.max];
}
