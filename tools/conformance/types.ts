import type { Project } from "../../src/languages/shared/export/types";
import type { Sdk } from "../../src/languages";
import type { MapProblem } from "../../src/languages/shared/mapper/types";
import type { Problem } from "../../src/model/problem";
import type { Comparison } from "../../src/check";

/** One program to run both here and on real Beam. */
export interface Case {
  /** Its path from the project's root, and for a lesson its line. */
  name: string;
  language: Sdk;
  source: string;
  files: Record<string, string>;
  comparison: Comparison;
  /** A lesson's snippet, which may be a fragment. */
  isSnippet?: boolean;
  /** A whole program, which reaches real Beam without the mapper's help, however wrong it is. */
  isWhole?: boolean;
  /** What the lesson says that it prints. */
  statedOutput?: string[];
  /** It is meant to end in an error. */
  mustFail?: boolean;
  /** Where real Beam's result is kept, for a program of the corpus. */
  recordFile?: string;
  /** It is listed in `gaps/`: Pipeschool is known to get it wrong. */
  isGap?: boolean;
}

export const STATUSES = ["finished", "failed", "rejected", "timed-out", "needs-service"] as const;

/**
 * `failed`: it threw. `rejected`: it did not compile. `needs-service`: the SDK's in-process runner
 * cannot run it.
 */
export type Status = (typeof STATUSES)[number];

export interface Result {
  status: Status;
  /** All that it printed, logged and wrote to files. */
  lines: string[];
  /** The whole report of a failure. No record keeps it. */
  error?: string;
}

export const PHASES = ["compile", "construct", "run"] as const;

/** A program is in `run` from the moment that a runner starts on the steps of its first pipeline. */
export type Phase = (typeof PHASES)[number];

/** When and why a program failed on real Beam. */
export interface Failure {
  phase: Phase;
  /** The line of the compiler's first error, or the program's last in a Python traceback. */
  line?: number;
  /** Its first line, which starts with its class in a language that has them. */
  error: string;
  /** The same of the root cause, if that is another error. */
  cause?: string;
}

export interface RealResult extends Result {
  failure?: Failure;
}

export interface OurResult extends Result {
  /** Where it stood when it ended. */
  phase: Phase;
  /** Only the mapper's have a `kind`. */
  problems: (Problem & Partial<Pick<MapProblem, "kind">>)[];
}

/** What one comparison found. It passed if there are no faults. */
export interface Finding {
  name: string;
  faults: string[];
}

/**
 * A project written to disk. A driver leaves `status`, `output` and `error` in its folder, and
 * `started` if a runner began to execute steps.
 */
export interface Job {
  /** Holds the project in `project/`. */
  folder: string;
  project: Project;
}

export interface RealSdk {
  language: Sdk;
  /** The files, in `drivers/`, that run its programs. Results are cached by their content. */
  driverFiles: string[];
  /** Files that pin what is installed. */
  manifest: Record<string, string>;
  /** Installs into a folder that holds the manifest. The folder is moved afterwards. */
  install(folder: string): Promise<void>;
  /** Runs every job, with `scratch` for its own use. */
  run(jobs: Job[], setting: { installed: string; scratch: string; limit: Limit }): Promise<void>;
  /** Finds the cause in a failure's report. Without it, only the fact of a failure is compared. */
  causeOf?(report: string, compiled: boolean): Omit<Failure, "phase">;
}

/** In seconds. Processor time ends a loop early even on a busy machine; the clock ends a wait. */
export interface Limit {
  processor: number;
  clock: number;
}
