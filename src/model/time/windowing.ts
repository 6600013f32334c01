import { DEFAULT_TRIGGER, type Trigger } from "./triggers";
import type { Window } from "./window";
import { GLOBAL_WINDOWS, type WindowFn } from "./window-fns";

/** How a collection is cut up in event time, and when a grouping of it emits. */
export interface Windowing {
  readonly windowFn: WindowFn;
  readonly trigger: Trigger;
  /** Whether a pane repeats the elements of the panes before it. */
  readonly accumulating: boolean;
  readonly allowedLateness: number;
  /** The timestamp that a grouped result takes. */
  readonly outputTime: "endOfWindow" | "earliest" | "latest";
  /** Whether the on-time pane is emitted when it holds nothing new. */
  readonly emitsEmptyOnTimePane: boolean;
  /** Whether a last pane is emitted when it holds nothing new. */
  readonly emitsEmptyFinalPane: boolean;
  /** Sessions merge in the first grouping only. */
  readonly alreadyMerged: boolean;
}

export const DEFAULT_WINDOWING: Windowing = {
  windowFn: GLOBAL_WINDOWS,
  trigger: DEFAULT_TRIGGER,
  accumulating: false,
  allowedLateness: 0,
  outputTime: "endOfWindow",
  emitsEmptyOnTimePane: true,
  emitsEmptyFinalPane: false,
  alreadyMerged: false,
};

export function isGloballyWindowed({ windowFn }: Windowing): boolean {
  return windowFn === GLOBAL_WINDOWS;
}

export function stillMerges({ windowFn, alreadyMerged }: Windowing): boolean {
  return windowFn.merges && !alreadyMerged;
}

/** Once the watermark is past this time, the window's state is freed and its elements dropped. */
export function expiryOf(window: Window, { allowedLateness }: Windowing): number {
  return window.isGlobal ? window.maxTimestamp : window.maxTimestamp + allowedLateness;
}
