import type { ClusterPlan } from "../model/cluster";
import type { RunEvent } from "../model/events";
import type { TrialRun } from "../model/observation";
import type { Problem } from "../model/problem";
import type { Sdk } from "../languages";

export interface RunRequest {
  source: string;
  /** The language of `source`. Anything but TypeScript is mapped first. */
  language: Sdk;
  /** Decides bundles, order and `Math.random`. One seed always gives one run. */
  seed: number;
  /** Text files that the program may read, by path. */
  files?: Record<string, string>;
  /** Command-line arguments, for pipeline options. */
  args?: string[];
  timeLimitMilliseconds?: number;
  /**
   * Run it as a lesson's snippet, shown to this SDK: missing imports and `run()` are supplied,
   * and if it prints nothing its last collection is printed.
   */
  snippet?: Sdk;
  /** Run it once for each of these, and report only an `observation` of each. */
  trials?: TrialRun[];
  /** Run it on the simulated cluster. The plan stands in for `seed`. */
  cluster?: ClusterPlan;
  /**
   * Run it under each plan in turn, and report only a `cluster-trial` event for each. A costly
   * program may stop short of the last.
   */
  clusterTrials?: ClusterPlan[];
}

export type RunStatus =
  | "finished"
  /** It did not compile or map; nothing ran. */
  | "invalid"
  /** A fragment that cannot run alone; nothing ran. */
  | "incomplete"
  | "failed"
  | "stopped"
  | "timed-out"
  | "out-of-memory"
  /** The compiler, mapper or sandbox did not load. Running again retries. */
  | "unavailable";

export interface RunOutcome {
  status: RunStatus;
  /** Why it did not finish. */
  problems: Problem[];
  /** Lines that were counted but not kept, past the console's limits. */
  omittedLines: number;
  milliseconds: number;
}

export interface RunHandle {
  /** Never rejects. */
  outcome: Promise<RunOutcome>;
  stop(): void;
}

/** Compiles and runs programs. The browser and Node each have one. */
export interface Runtime {
  /** Loads what a run in this language needs. Rejects if it cannot; calling again retries. */
  warm(language?: Sdk): Promise<void>;
  /** Starts on a program that is about to be run. Whatever goes wrong, that run reports. */
  compileAhead(source: string, language: Sdk): void;
  /** Events arrive in batches, in order, and all before `outcome` settles. */
  run(request: RunRequest, onEvents: (events: RunEvent[]) => void): RunHandle;
}
