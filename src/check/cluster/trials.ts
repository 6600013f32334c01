import type { ClusterPlan, TrialRecord } from "../../model/cluster";
import { runToEnd } from "../../runtime/run-to-end";
import type { RunOutcome, RunRequest, Runtime } from "../../runtime/types";

export type ClusterRequest = Omit<RunRequest, "seed" | "cluster" | "clusterTrials">;

export interface Trial {
  plan: ClusterPlan;
  record: TrialRecord;
}

/** Ends the search: the program does not compile, the sandbox is gone, or Stop was pressed. */
export class Interruption extends Error {
  constructor(readonly outcome: RunOutcome) {
    super(outcome.status);
  }
}

const TOO_MUCH_OUTPUT = {
  message: "The program gives too much output to be compared",
  hint: "try it on less data, or print less",
};

/** Runs one program's trials, many to a sandbox job. */
export class Trials {
  /** How many have been run. */
  count = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly request: ClusterRequest,
    private readonly signal?: AbortSignal,
  ) {}

  /** Gives a trial for each plan or, if the program is costly, for at least the first few. */
  async run(plans: ClusterPlan[], atLeast = plans.length): Promise<Trial[]> {
    const records: TrialRecord[] = [];
    while (records.length < Math.min(atLeast, plans.length)) {
      const left = plans.slice(records.length);
      const batch = await this.#job(left, records.length === 0 && this.count === 0);
      records.push(...batch.slice(0, left.length));
    }
    this.count += records.length;
    return records.map((record, index) => ({ plan: plans[index], record }));
  }

  async ordinaryRun(): Promise<RunOutcome> {
    return (await runToEnd(this.runtime, { ...this.request, seed: 1 }, this.signal)).outcome;
  }

  async #job(clusterTrials: ClusterPlan[], isFirst: boolean): Promise<TrialRecord[]> {
    const request = { ...this.request, seed: 1, clusterTrials };
    const { outcome, events } = await runToEnd(this.runtime, request, this.signal);
    const records = events.flatMap((event) => (event.type === "cluster-trial" ? event.record : []));
    const brokeOff = ["failed", "timed-out", "out-of-memory"].includes(outcome.status);
    if (outcome.status !== "finished" && (!brokeOff || (isFirst && records.length === 0))) {
      throw new Interruption(outcome);
    }
    if (records.length > 0) {
      return records;
    }
    if (!brokeOff) {
      throw new Interruption({ ...outcome, status: "failed", problems: [TOO_MUCH_OUTPUT] });
    }
    // This trial had the job to itself, so it is the one that never ends.
    const failure = outcome.problems.at(0) ?? { message: "The run broke off" };
    return [{ failure, main: [], steps: [], changes: [], usesChance: false }];
  }
}
