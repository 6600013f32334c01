import { faultBetween, type Fault } from "./search";
import type { Trials } from "./trials";

const MOST_ROUNDS = 4;
const MOST_CANDIDATES = 12;
/** A longer input is first cut to this many elements, since a replay must list them. */
const MOST_KEPT = 48;

/** The same fault on as few elements of the largest source as a short search can find. */
export async function shrink(fault: Fault, trials: Trials): Promise<Fault> {
  const { input } = fault.runs[0].record;
  if (!input) {
    return fault;
  }
  let smallest = fault;
  let indexes = Array.from({ length: Math.min(input.size, MOST_KEPT) }, (_, index) => index);
  for (let round = 0; round < MOST_ROUNDS && indexes.length > 2; round++) {
    const candidates = partsOf(indexes);
    const plans = candidates.flatMap((kept) =>
      fault.runs.map(({ plan }) => ({ ...plan, keep: { source: input.source, indexes: kept } })),
    );
    const tried = await trials.run(plans, 2);
    const found = candidates
      .slice(0, Math.floor(tried.length / 2))
      .map((_, at) => faultBetween(fault.verdict, [tried[2 * at], tried[2 * at + 1]]))
      .find((each) => each && isAlike(each, fault));
    if (!found) {
      break;
    }
    smallest = found;
    indexes = found.runs[0].plan.keep!.indexes;
  }
  return smallest;
}

/** Smallest first: the first few elements, the last few, halves, and then all but some. */
function partsOf(all: number[]): number[][] {
  const half = Math.ceil(all.length / 2);
  const gap = Math.ceil(all.length / 6);
  const parts = [
    ...[2, 3, 4, half].map((size) => all.slice(0, size)),
    ...[3, half].map((size) => all.slice(-size)),
    ...Array.from({ length: 6 }, (_, at) => all.toSpliced(at * gap, gap)),
  ];
  const distinct = new Map(parts.map((part) => [part.join(), part]));
  return [...distinct.values()]
    .filter(({ length }) => length >= 2 && length < all.length)
    .sort((left, right) => left.length - right.length)
    .slice(0, MOST_CANDIDATES);
}

/** Less input can break a program in a new way, which would explain nothing. */
function isAlike(smaller: Fault, fault: Fault): boolean {
  return (
    smaller.difference.origin === fault.difference.origin &&
    smaller.runs.every(({ record }, at) => !record.failure === !fault.runs[at].record.failure)
  );
}
