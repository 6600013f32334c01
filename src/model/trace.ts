import type { Position } from "./problem";

// What a run records about itself. Values are kept as printed text, which makes each a snapshot.
// Times are milliseconds since 1970.

export type StepKind = "source" | "stream" | "parDo" | "group" | "flatten" | "window" | "reshuffle";

export interface GraphOutline {
  /** Every transform that was applied; a parent comes before its children. */
  transforms: TransformOutline[];
  /** The primitive steps, each after those that feed it. */
  steps: StepOutline[];
  /** How this pipeline's SDK prints a collection. */
  printing: string;
}

export interface TransformOutline {
  id: number;
  label: string;
  parent?: number;
  position?: Position;
  /** True for a composite that the learner wrote, false for one of the SDK's own. */
  userDefined: boolean;
}

export interface StepOutline {
  id: number;
  kind: StepKind;
  /** The innermost transform that holds the step. */
  transform: number;
  /** Collection ids. */
  inputs: number[];
  sideInputs: number[];
  outputs: { collection: number; tag?: string }[];
  /** Its result is meant to vary, as that of Sample does. */
  random: boolean;
}

export interface PipelineTrace {
  /** Indexed by collection id. */
  collections: CollectionTrace[];
  groups: GroupTrace[];
  /** Empty unless the pipeline has windows, triggers, timers or a stream. */
  timeline: TimelineEntry[];
  timelineTruncated: boolean;
  /** Present for a run on the simulated cluster. */
  cluster?: ClusterTrace;
}

/** What each worker did. */
export interface ClusterTrace {
  /** With none, the steps ran in the main program's own memory. */
  workers: number;
  /** In the order that they ran. */
  tries: TryTrace[];
  truncated: boolean;
}

/** One try at one bundle. The retry of one that failed comes next. */
export interface TryTrace {
  /** The step that dealt the bundle. */
  stage: number;
  /** The element-wise steps that it went through. */
  steps: number[];
  /** Counted from 0. */
  worker: number;
  failed: boolean;
  /** The true total, of which `elements` holds the first. */
  size: number;
  elements: string[];
  /** As `size`, with a group counting for as much as its values. */
  load: number;
  /** Set if its elements are groups. */
  largestKey?: { key: string; size: number };
  /** The true total, of which `printed` holds the first. */
  printedCount: number;
  printed: string[];
}

export interface CollectionTrace {
  count: number;
  /** The first few elements. */
  sample: ElementSnapshot[];
}

export interface ElementSnapshot {
  text: string;
  /** Set for a pair. */
  pair?: { key: string; value: string; number?: number };
  /** Set for a row of a table. */
  columns?: { name: string; text: string }[];
  /** Each is left out while it has its default. */
  timestamp?: number;
  window?: WindowSpan;
  pane?: PaneSnapshot;
}

export interface WindowSpan {
  start: number;
  end: number;
}

export interface PaneSnapshot {
  timing: "EARLY" | "ON_TIME" | "LATE" | "UNKNOWN";
  index: number;
}

/** How one grouping or combining step worked, for its first elements and keys. */
export interface GroupTrace {
  step: number;
  /** False for a plain grouping, whose partial results are lists. */
  combines: boolean;
  bundleCount: number;
  bundles: BundleTrace[];
  merges: MergeTrace[];
  /** Some elements, bundles or keys were left out. */
  truncated: boolean;
}

export interface BundleTrace {
  /** The true total, of which `elements` holds the first. */
  size: number;
  /**
   * `group` is the printed key with its window, or "" for a global combine. In a join, `input` is
   * the id of the collection that the element came from.
   */
  elements: { group: string; text: string; input?: number }[];
  partials: { group: string; accumulator: string }[];
}

export interface MergeTrace {
  group: string;
  /** How many bundles the step had finished by then. A trigger can fire between two. */
  bundlesBefore: number;
  timing: PaneSnapshot["timing"];
  /** The true total, of which `partials` holds the first. */
  partialCount: number;
  /** The accumulators that were merged, in that order. */
  partials: string[];
  merged: string;
  result: string;
}

/** `tick` counts the scripted events so far; `step` is the step that saw this happen. */
export type TimelineEntry = { tick: number; processingTime: number; step: number } & TimelineEvent;

export type TimelineEvent =
  | {
      type: "element";
      key: string;
      text: string;
      timestamp: number;
      window?: WindowSpan;
      late: boolean;
    }
  | { type: "dropped"; key: string; text: string; timestamp: number; window?: WindowSpan }
  | { type: "watermark"; watermark: number }
  | { type: "merge"; key: string; from: WindowSpan[]; window: WindowSpan }
  | { type: "pane"; key: string; text: string; window?: WindowSpan; pane: PaneSnapshot }
  | { type: "timer"; key: string; name: string; timestamp: number; window?: WindowSpan };
