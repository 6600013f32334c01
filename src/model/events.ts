import type { TrialRecord } from "./cluster";
import type { Observation } from "./observation";
import type { Problem } from "./problem";
import type { GraphOutline, PipelineTrace } from "./trace";

export type OutputLevel = "output" | "warning" | "error";

/** All that a running program tells the outside. Plain data, so it can cross a worker's edge. */
export type RunEvent =
  /** What the program printed or logged, without a log prefix or a final newline. */
  | { type: "output"; level: OutputLevel; text: string }
  /** Advice from Pipeschool itself; the run goes on. */
  | { type: "warning"; problem: Problem }
  /** A file that the program wrote. */
  | { type: "file"; path: string; text: string }
  /** One of Check's trials has ended. */
  | { type: "observation"; observation: Observation }
  /** A pipeline starts to run. */
  | { type: "graph"; pipeline: number; graph: GraphOutline }
  /** Elements so far, indexed by collection id. */
  | { type: "progress"; pipeline: number; counts: number[] }
  /** A pipeline has ended, well or badly. */
  | { type: "trace"; pipeline: number; trace: PipelineTrace }
  /** One of the trials on a cluster that the run was asked for has ended. */
  | { type: "cluster-trial"; record: TrialRecord };
