import { GLOBAL_WINDOW, MIN_TIMESTAMP, type Window } from "./window";

export type PaneTiming = "EARLY" | "ON_TIME" | "LATE" | "UNKNOWN";

/** Which firing of its window an element came from. */
export interface Pane {
  readonly timing: PaneTiming;
  readonly index: number;
  /** Counts the panes from the on-time one; -1 for an early pane. */
  readonly nonSpeculativeIndex: number;
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** The pane of an element that has not been through a grouping. */
export const NO_FIRING: Pane = {
  timing: "UNKNOWN",
  index: 0,
  nonSpeculativeIndex: 0,
  isFirst: true,
  isLast: true,
};

/** What travels beside an element. Elements share stamps, so a batch allocates none. */
export interface Stamp {
  readonly timestamp: number;
  readonly window: Window;
  readonly pane: Pane;
}

export const DEFAULT_STAMP: Stamp = {
  timestamp: MIN_TIMESTAMP,
  window: GLOBAL_WINDOW,
  pane: NO_FIRING,
};

export interface Stamped<T> extends Stamp {
  readonly value: T;
}

export interface Timestamped<T> {
  readonly value: T;
  readonly timestamp: number;
}
