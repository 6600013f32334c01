import type { Position, Problem, StepReference } from "./problem";
import type { StepKind } from "./trace";

// Runs on a simulated cluster, as plain data: how each is laid out, and what it gave.

/** One bundle; one for each element; the first element and then the rest; or cuts by the seed. */
export const SPLITS = ["whole", "singles", "lopsided", "uneven"] as const;

/** As the program has them; sorted either way before each grouping; or shuffled by the seed. */
export const ORDERS = ["given", "rising", "falling", "shuffled"] as const;

export const MOST_WORKERS = 99;

/** All that decides a run on the cluster. One plan always gives one run. */
export interface ClusterPlan {
  /** With none, the steps run in the main program's own memory, as in an ordinary run. */
  workers: number;
  split: (typeof SPLITS)[number];
  order: (typeof ORDERS)[number];
  /** Decides cuts, shuffles, and which worker gets which bundle. */
  seed: number;
  /** Decides random numbers, samples and the clock, apart from all the rest. */
  chance: number;
  /** Each step has bundles of its own, so an element's steps may run on several workers. */
  unfused?: boolean;
  /** Some bundles fail before their outputs are committed, and are tried again. */
  crashes?: boolean;
  /** The id of one variable that is put back before each bundle, to see whether it matters. */
  forget?: string;
  /** Cuts one source, counted from 0 over the whole program, down to these of its elements. */
  keep?: { source: number; indexes: number[] };
}

/** Something in the program's memory that steps can change. */
export interface Variable {
  /** The same in every run of the program. */
  id: string;
  /** An `object` was made where it was passed on, and has no name. */
  kind: "variable" | "field" | "static" | "object";
  name: string;
  /** The class of a field or a static. */
  owner?: string;
  position?: Position;
}

export interface Change {
  variable: Variable;
  /** The index of the step that changed it. Absent if `main` did, which workers never run. */
  step?: number;
}

/** What one step did in a trial. Of a bundle that failed, only logs and asides count. */
export interface StepRecord extends Required<StepReference> {
  kind: StepKind;
  position?: Position;
  /** The indexes of the steps that it reads. */
  feeders: number[];
  /** Of all its outputs, whatever their order. */
  digest: number;
  /** Whether no step reads it. */
  isLast: boolean;
  /** What a last step printed for each element, and the lines that any step wrote to files. */
  results: string[];
  /** What else it printed about elements, once each: how often depends on the workers. */
  logs: string[];
  /** What it printed as a worker or a bundle began or ended, once each. */
  asides: string[];
  /** The outputs of a last step that printed nothing. */
  elements: string[];
  /** Why its outputs may vary by design, if they may. */
  licence?: "chance" | "batches" | "estimate" | "early-panes";
}

export interface TrialRecord {
  failure?: Problem;
  /** What the program printed or wrote outside its pipelines. */
  main: string[];
  /** Those of all its pipelines, in order. */
  steps: StepRecord[];
  changes: Change[];
  usesChance: boolean;
  /** The largest source of data, with its elements if they are few. */
  input?: { source: number; size: number; elements: string[] };
}

/** What flavours tell a simulated cluster, and ask of it. */
export interface ClusterHooks {
  ship(instance: object, original?: object): void;
  startWorkersHere(): void;
  readonly turn: number | undefined;
  /** Whether the bundle at hand is going to fail, and be tried again. */
  readonly isDoomed: boolean;
}
