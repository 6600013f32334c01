import type { Project } from "../../src/languages/shared/export/types";
import type { Sdk } from "../../src/languages";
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
  /** What the lesson says that it prints. */
  statedOutput?: string[];
  /** It is meant to end in an error. */
  mustFail?: boolean;
  /** Where real Beam's result is kept, for a program of the corpus. */
  recordFile?: string;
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
  error?: string;
}

/** What one comparison found. It passed if there are no faults. */
export interface Finding {
  name: string;
  faults: string[];
}

/** A project written to disk. A driver leaves `status`, `output` and `error` in its folder. */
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
  run(jobs: Job[], installed: string, scratch: string): Promise<void>;
}
