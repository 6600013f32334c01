import type { StepRecord } from "../../model/cluster";
import type { RunOutcome, Runtime } from "../../runtime/types";
import { findCulprit } from "./culprit";
import { differences } from "./difference";
import { blamed, findingOf, type BlamedStep, type Finding } from "./finding";
import { firstPlans, LEAST_TRIALS, plansOfOtherChances } from "./plans";
import { findFault } from "./search";
import { shrink } from "./shrink";
import { Interruption, Trials, type ClusterRequest, type Trial } from "./trials";

export type { BlamedStep, ExampleRun, Finding } from "./finding";
export type { ClusterRequest } from "./trials";

export interface Clearance {
  verdict: "steady" | "random";
  /** What was found, in one sentence. */
  message: string;
  /** The step that is meant to vary. */
  step?: BlamedStep;
  /** How many runs it rests on. */
  runs: number;
}

export type ClusterResult =
  | Clearance
  | Finding
  /** It fails in an ordinary run too. */
  | { verdict: "did-not-run"; outcome: RunOutcome }
  | { verdict: "stopped" };

export interface ClusterOptions {
  signal?: AbortSignal;
  /** Whether to look for a smaller input that shows a fault. It does by default. */
  shrink?: boolean;
  /** The first seed of the shuffled trials. */
  seed?: number;
}

const REASONS: Record<NonNullable<StepRecord["licence"]>, string> = {
  chance: "depends on chance or on the clock",
  batches: "makes batches, whose sizes are up to the runner",
  estimate: "gives an estimate",
  "early-panes": "fires early panes, whose timing is up to the runner",
};

/** Runs a program on many simulated clusters, to see whether its result depends on them. */
export async function tryOnCluster(
  runtime: Runtime,
  request: ClusterRequest,
  options: ClusterOptions = {},
): Promise<ClusterResult> {
  try {
    return await judge(new Trials(runtime, request, options.signal), request.source, options);
  } catch (error) {
    if (!(error instanceof Interruption)) {
      throw error;
    }
    const { outcome } = error;
    return outcome.status === "stopped"
      ? { verdict: "stopped" }
      : { verdict: "did-not-run", outcome };
  }
}

async function judge(
  trials: Trials,
  source: string,
  options: ClusterOptions,
): Promise<ClusterResult> {
  const all = await trials.run(firstPlans(options.seed), LEAST_TRIALS);
  const [laptop, scattered] = all;
  if (laptop.record.failure) {
    const outcome = await trials.ordinaryRun();
    if (outcome.status !== "finished") {
      throw new Interruption(outcome);
    }
  }
  if (all.some(({ record }) => record.usesChance)) {
    all.push(...(await trials.run(plansOfOtherChances(), 1)));
  }
  const fault = await findFault(all, trials);
  if (!fault) {
    return clearance(all);
  }
  const culprit =
    fault.verdict === "shared-state" ? await findCulprit(fault, scattered, trials) : undefined;
  const shown = options.shrink === false ? fault : await shrink(fault, trials);
  return findingOf(shown, culprit, source);
}

function clearance(all: Trial[]): Clearance {
  const [{ record: laptop }] = all;
  const runs = all.length;
  const [difference] = all.flatMap(({ record }) => differences(laptop, record));
  const step = difference
    ? laptop.steps[difference.origin ?? -1]
    : laptop.steps.find(({ licence }) => licence === "estimate" || licence === "early-panes");
  if (!difference && !step) {
    return { verdict: "steady", message: `All ${runs} runs gave the same results.`, runs };
  }
  const licence = difference?.licence ?? step?.licence;
  const subject = step && licence ? `The step "${step.name}"` : "The program";
  const message = `${subject} ${REASONS[licence ?? "chance"]}. Nothing else varied in ${runs} runs.`;
  return { verdict: "random", message, step: step && licence && blamed(step), runs };
}
