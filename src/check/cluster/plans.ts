import type { ClusterPlan } from "../../model/cluster";
import { MOST_WORKERS } from "../../model/cluster";

// The trials are fixed, so that a program's verdict never changes from one try to the next.

/** The program as its author pictures it: one memory, one bundle, the order as written. */
export const LAPTOP: ClusterPlan = {
  workers: 0,
  split: "whole",
  order: "given",
  seed: 1,
  chance: 1,
};

/** Every element meets a new worker at every step, so each change of state has one author. */
export const SCATTERED: ClusterPlan = {
  ...LAPTOP,
  workers: MOST_WORKERS,
  split: "singles",
  unfused: true,
};

/** Each is aimed at one kind of fault, so that three or four elements are enough to show it. */
const AIMED: Partial<ClusterPlan>[] = [
  {},
  SCATTERED,
  // A combiner that cannot take partial results, or that minds their order.
  { workers: 2, split: "lopsided", order: "rising" },
  { workers: 1, order: "falling" },
  // State that a retry finds as the failed try left it.
  { workers: 1, split: "singles", order: "rising", crashes: true },
  // State that `main` reads, or sets for workers that never run it.
  { workers: 1 },
  { workers: 1, order: "rising" },
  { workers: 2, split: "lopsided", order: "falling" },
  { workers: MOST_WORKERS, split: "singles" },
];

/** A costly program gets only so many trials. */
export const LEAST_TRIALS = 5;

const SHUFFLED_TRIALS = 9;
const OTHER_CHANCES = [2, 3, 4];
const RARE_CHANCES = [5, 6, 7, 8];

export function shuffledPlan(seed: number, chance = 1): ClusterPlan {
  const workers = 2 + (seed % 3);
  const unfused = seed % 4 === 0;
  return { workers, split: "uneven", order: "shuffled", seed, chance, unfused, crashes: true };
}

/** The first is the laptop, and the second is `SCATTERED`. */
export function firstPlans(firstSeed = 1): ClusterPlan[] {
  return [
    ...AIMED.map((aim) => ({ ...LAPTOP, ...aim })),
    ...Array.from({ length: SHUFFLED_TRIALS }, (_, index) => shuffledPlan(firstSeed + index)),
  ];
}

/** For a program that uses chance: other luck, each first on the laptop, and then on a cluster. */
export function plansOfOtherChances(): ClusterPlan[] {
  return [
    ...OTHER_CHANCES.flatMap((chance) =>
      AIMED.slice(0, 4).map((aim) => ({ ...LAPTOP, ...aim, chance })),
    ),
    ...RARE_CHANCES.map((chance) => ({ ...LAPTOP, chance })),
  ];
}

/** The same bundles in the same order, but in one memory and with nothing tried twice. */
export function inOneMemory(plan: ClusterPlan): ClusterPlan {
  return { ...plan, workers: 0, crashes: false };
}
