import Long from "long";

/** A key with a value: any object with these two fields. */
export type KV<K, V> = { key: K; value: V };

/** Milliseconds since 1970, as a `Long`. */
export type Instant = Long;

/** A span of event time whose elements are grouped together. */
export interface Window {
  /** The last instant inside the window. */
  maxTimestamp(): Instant;
}

/** The one window that holds everything, until `windowInto` says otherwise. */
export class GlobalWindow implements Window {
  /** A day before the end of time. */
  maxTimestamp(): Instant {
    return Long.fromString("9223371950454775");
  }
}

/** A window that includes `start` and leaves out `end`. */
export class IntervalWindow implements Window {
  constructor(
    public start: Instant,
    public end: Instant,
  ) {}

  /** One millisecond before `end`. */
  maxTimestamp(): Instant {
    return this.end.sub(1);
  }
}

/** When a pane was emitted, relative to the end of its window. */
export enum Timing {
  EARLY = "EARLY",
  ON_TIME = "ON_TIME",
  LATE = "LATE",
  UNKNOWN = "UNKNOWN",
}

/** Which firing of its window an element came from. Without triggers there is only one. */
export interface PaneInfo {
  timing: Timing;
  index: number;
  onTimeIndex: number;
  isFirst: boolean;
  isLast: boolean;
}

/** An element with all that travels beside it, as `finishBundle` must return it. */
export interface WindowedValue<T> {
  value: T;
  windows: Window[];
  pane: PaneInfo;
  timestamp: Instant;
}
