import type { Random } from "./random";

export const LARGEST_BUNDLE = 65_536;
const MOST_SMALL_BUNDLES = 4;
/** Up to here every element is dealt at random. Beyond it, only whole bundles change places. */
const MOST_DEALT = 4096;
const OPENING_BUNDLE = 16;

interface Range {
  start: number;
  end: number;
}

export interface BundlePlan {
  /** Ranges of positions, in the order they are to run. */
  ranges: Range[];
  /** The index of the element at each position. Absent when they are the same. */
  order?: number[];
}

/** Splits `count` elements into bundles: at least two, wherever there are two elements. */
export function planBundles(count: number, random: Random): BundlePlan {
  const wanted = 2 + random.below(MOST_SMALL_BUNDLES - 1);
  const bundles = Math.min(count, Math.max(wanted, Math.ceil(count / LARGEST_BUNDLE)));
  const isSmall = count <= MOST_DEALT;
  const ends = isSmall ? unevenEnds(count, bundles, random) : evenEnds(count, bundles);
  const ranges = random.shuffle(ends.map((end, index) => ({ start: ends[index - 1] ?? 0, end })));
  return isSmall
    ? { ranges, order: random.shuffle(Array.from({ length: count }, (_, index) => index)) }
    : { ranges: withShortOpening(ranges) };
}

/**
 * A short first bundle makes the sizes unlike. It also shows the JavaScript engine a change of
 * bundle before it optimises the steps, so that it need not throw that work away at the first one.
 */
function withShortOpening([{ start, end }, ...rest]: Range[]): Range[] {
  const cut = start + OPENING_BUNDLE;
  return [{ start, end: cut }, { start: cut, end }, ...rest];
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
