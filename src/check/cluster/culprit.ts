import type { Change, Variable } from "../../model/cluster";
import { differences } from "./difference";
import { inOneMemory } from "./plans";
import type { Fault } from "./search";
import type { Trial, Trials } from "./trials";

const MOST_SUSPECTS = 10;

/**
 * Which of the variables that steps change is the one that matters. Each is forgotten in turn
 * before every bundle: for a cache or a client, that changes nothing.
 */
export async function findCulprit(
  { runs, difference }: Fault,
  scattered: Trial,
  trials: Trials,
): Promise<Change | undefined> {
  const suspicion = ({ step, variable }: Change): number =>
    (step === difference.origin ? 4 : 0) +
    (variable.kind === "object" ? 0 : 2) +
    // A failed bundle takes its DoFn's fields with it, so they cannot be what a retry trips over.
    (runs[1].plan.crashes && variable.kind === "field" ? 0 : 1);
  // The scattered run knows best which step changed what, but may have failed before it got there.
  const suspects = [...scattered.record.changes, ...runs[1].record.changes]
    .sort((left, right) => suspicion(right) - suspicion(left))
    .filter(({ variable }, at, all) => all.findIndex(changes(variable)) === at)
    .slice(0, MOST_SUSPECTS);
  if (suspects.length <= 1) {
    return suspects.at(0);
  }
  const plan = { ...inOneMemory(scattered.plan), chance: runs[1].plan.chance };
  const [control, ...tried] = await trials.run(
    [plan, ...suspects.map(({ variable }) => ({ ...plan, forget: variable.id }))],
    2,
  );
  const matters = tried.findIndex(({ record }) => differences(control.record, record).length > 0);
  return suspects[Math.max(0, matters)];
}

function changes({ id }: Variable): (change: Change) => boolean {
  return ({ variable }) => variable.id === id;
}
