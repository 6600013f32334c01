import type { Sdk } from "../languages";

/**
 * How alike two results must be. `exact`: the same, in any order. `approximate`: numbers may
 * differ a little. `shape`: numbers may differ freely. `count`: as many.
 */
export const COMPARISONS = ["exact", "approximate", "shape", "count"] as const;
export type Comparison = (typeof COMPARISONS)[number];

export const STEP_KINDS = [
  ...["grouping", "join", "do-fn", "combine-fn", "flatten", "partition", "several-outputs"],
  ...["side-input", "composite", "windows", "state", "assertion"],
] as const;
export type StepKind = (typeof STEP_KINDS)[number];

/**
 * What must be as in the solution, each stricter than the one before: the `values` in the results,
 * the `elements` that they are put together in, their `timestamps` too, or the printed `text`.
 */
export const RESULT_KINDS = ["values", "elements", "timestamps", "text"] as const;

/** What Check may do to the input unasked: change values, only pick and repeat rows, or nothing. */
export const VARIATIONS = ["values", "rows", "none"] as const;

/** How an exercise is judged. Check works out from the solution whatever is not set. */
export interface Rules {
  compare: Comparison;
  require?: StepKind[];
  result?: (typeof RESULT_KINDS)[number];
  /** Whether the order inside a list counts. */
  lists?: "ordered" | "unordered";
  vary?: (typeof VARIATIONS)[number];
  trials?: WrittenTrial[];
  /** Solutions whose results are unlike the first one's, and right too. */
  also?: KnownAnswer[];
  wrong?: KnownAnswer[];
  /** Answers that must pass. They are for `pipeschool check`, and in no site. */
  right?: KnownAnswer[];
}

/** An element's fields, or a step of a stream's watermark, in seconds. */
export type WrittenRow = string[] | { watermark: number };

/** A trial that the lesson's author wrote. What it does not name stays as it was given. */
export interface WrittenTrial {
  /** For each input that is written out in the solution, in order. */
  inputs?: WrittenRow[][];
  files?: Record<string, string>;
  args?: string[];
  /** A constant that the starter declares, and what to declare in its place. */
  setting?: { from: string; to: string };
  /** What to tell a learner who fails it. */
  message?: string;
  /** It is in no site, so only `check` and `grade` try it. */
  hidden?: boolean;
  line: number;
}

export interface KnownAnswer {
  source: string;
  language: Sdk;
  /** Lets the page run it with no mapper. */
  typescript?: string;
  /** For a wrong one, what to tell a learner whose answer behaves like it. */
  message?: string;
  hidden?: boolean;
  line: number;
}
