import { differences, type Difference } from "./difference";
import { inOneMemory } from "./plans";
import type { Trial, Trials } from "./trials";

/** Two runs that should have agreed. */
export interface Fault {
  verdict: "shared-state" | "order";
  runs: [Trial, Trial];
  difference: Difference;
}

/** How two runs differ, if that is a fault of this kind. Nothing excuses shared state. */
export function faultBetween(verdict: Fault["verdict"], runs: [Trial, Trial]): Fault | undefined {
  const difference = differences(runs[0].record, runs[1].record).find(
    ({ licence }) => verdict === "shared-state" || !varies(licence),
  );
  return difference && { verdict, runs, difference };
}

/** An estimate and an early pane are repeatable here, so they excuse no difference. */
function varies(licence: Difference["licence"]): boolean {
  return licence === "chance" || licence === "batches";
}

/** The laptop's run with the same luck as this one. */
export function laptopFor({ plan }: Trial, all: Trial[]): Trial {
  return all.find((trial) => trial.plan.chance === plan.chance)!;
}

/**
 * Each run that differs from the laptop's is run again with its very bundles, but in one memory.
 * If that changes the result, the program shares state. If not, the bundles alone are to blame.
 */
export async function findFault(all: Trial[], trials: Trials): Promise<Fault | undefined> {
  const odd = all
    .filter((trial) => differences(laptopFor(trial, all).record, trial.record).length > 0)
    .sort((left, right) => complexity(left) - complexity(right));
  const twins = await trials.run(
    odd.map(({ plan }) => inOneMemory(plan)),
    4,
  );
  const faults = [
    ...twins.map((twin, index) => faultBetween("shared-state", [twin, odd[index]])),
    ...odd.map((trial) => faultBetween("order", [laptopFor(trial, all), trial])),
  ];
  return faults.find((fault) => fault !== undefined);
}

/** The simplest run that shows a fault is the easiest to understand. */
function complexity({ plan: { workers, crashes, unfused, order } }: Trial): number {
  const isPlain = workers === 1 && order === "given";
  return (isPlain ? 0 : 1) + (order === "given" ? 0 : 1) + (unfused ? 0.5 : 0) + (crashes ? 2 : 0);
}
