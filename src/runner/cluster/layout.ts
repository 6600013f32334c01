import { hashText } from "../../model";
import type { ClusterPlan } from "../../model/cluster";
import { planBundles } from "../bundles";
import type { Random } from "../random";
import { comparable } from "./chance";

/** The indexes below `count`, dealt into at most about `most` bundles. */
export function dealBundles(
  count: number,
  { split, order }: Pick<ClusterPlan, "split" | "order">,
  random: Random,
  most: number,
): number[][] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  if (order === "shuffled") {
    random.shuffle(indexes);
  }
  const ends = bundleEnds(count, split, random, most);
  return ends.map((end, bundle) => indexes.slice(ends[bundle - 1] ?? 0, end));
}

function bundleEnds(
  count: number,
  split: ClusterPlan["split"],
  random: Random,
  most: number,
): number[] {
  switch (split) {
    case "whole":
      return [count];
    case "lopsided":
      return count > 1 ? [1, count] : [count];
    case "singles": {
      const bundles = Math.min(count, most);
      return Array.from({ length: bundles }, (_, at) => Math.ceil(((at + 1) * count) / bundles));
    }
    case "uneven":
      return planBundles(count, random)
        .ranges.map(({ end }) => end)
        .sort((left, right) => left - right);
  }
}

/**
 * Puts what has gathered before a step in the plan's order. Sorting makes sure that `rising` and
 * `falling` are opposites at every step, where two reversals would undo each other.
 */
export function arrange<T>(
  items: T[],
  elementOf: (item: T) => unknown,
  order: ClusterPlan["order"],
): T[] {
  if (order === "given" || order === "shuffled") {
    return items;
  }
  const rising = sortedBy(items, (item) => comparable(elementOf(item)));
  return order === "rising" ? rising : rising.reverse();
}

/** An order that follows from the items and the seed, and not from the order they came in. */
export function arrangeByChance<T>(items: T[], textOf: (item: T) => string, seed: number): T[] {
  return sortedBy(items, (item) => `${hashText(textOf(item), seed)} ${textOf(item)}`);
}

function sortedBy<T>(items: T[], keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((left, right) => Number(left.key > right.key) - Number(left.key < right.key))
    .map(({ item }) => item);
}
