import type { Random } from "./random";

export const LARGEST_BUNDLE = 65_536;
const MOST_SMALL_BUNDLES = 4;
/** Up to here every element is dealt at random. Beyond it, only whole bundles change places. */
const MOST_DEALT = 4096;

export interface BundlePlan {
  /** Ranges of positions, in the order they are to run. */
  ranges: { start: number; end: number }[];
  /** The index of the element at each position. Absent when they are the same. */
  order?: number[];
}

/** Splits `count` elements into bundles: at least two, wherever there are two elements. */
export function planBundles(count: number, random: Random): BundlePlan {
  const wanted = 2 + random.below(MOST_SMALL_BUNDLES - 1);
  const bundles = Math.min(count, Math.max(wanted, Math.ceil(count / LARGEST_BUNDLE)));
  const isSmall = count <= MOST_DEALT;
  const ends = isSmall ? unevenEnds(count, bundles, random) : evenEnds(count, bundles);
  const ranges = ends.map((end, index) => ({ start: ends[index - 1] ?? 0, end }));
  return {
    ranges: random.shuffle(ranges),
    order: isSmall ? random.shuffle(Array.from({ length: count }, (_, index) => index)) : undefined,
  };
}

/** Bundles of unlike sizes are what expose a mistake such as an average of averages. */
function unevenEnds(count: number, bundles: number, random: Random): number[] {
  const ends = new Set(count > 0 ? [count] : []);
  while (ends.size < bundles) {
    ends.add(1 + random.below(count - 1));
  }
  return [...ends].sort((left, right) => left - right);
}

function evenEnds(count: number, bundles: number): number[] {
  return Array.from({ length: bundles }, (_, index) => Math.ceil(((index + 1) * count) / bundles));
}
