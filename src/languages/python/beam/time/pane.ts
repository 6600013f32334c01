import type { Pane } from "../../../../model";
import { repr } from "../../stdlib/language/repr";

const TIMINGS = ["EARLY", "ON_TIME", "LATE", "UNKNOWN"];

/** When a pane fired, as against the watermark's passing of its window. */
export const PaneInfoTiming = {
  EARLY: 0,
  ON_TIME: 1,
  LATE: 2,
  UNKNOWN: 3,
  /** The name of a timing. */
  to_string: (timing: number): string => TIMINGS[timing],
};

/** Which firing of its window an element came from. */
export class PaneInfo {
  readonly is_first: boolean;
  readonly is_last: boolean;
  /** One of `PaneInfoTiming`. */
  readonly timing: number;
  readonly index: number;
  /** Counts from the on-time pane; -1 for an early one. */
  readonly nonspeculative_index: number;

  constructor(pane: Pane) {
    this.is_first = pane.isFirst;
    this.is_last = pane.isLast;
    this.timing = PaneInfoTiming[pane.timing];
    this.index = pane.index;
    this.nonspeculative_index = pane.nonSpeculativeIndex;
  }

  __repr__(): string {
    return (
      `PaneInfo(first: ${repr(this.is_first)}, last: ${repr(this.is_last)}, ` +
      `timing: ${TIMINGS[this.timing]}, index: ${this.index}, ` +
      `nonspeculative_index: ${this.nonspeculative_index})`
    );
  }
}
