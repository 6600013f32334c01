import type { Pane, PaneTiming } from "../../../../model";

/** Which firing of its window an element came from. */
export class PaneInfo {
  constructor(private readonly pane: Pane) {}

  /** Whether it fired before, as or after the watermark passed the window's end. */
  getTiming(): PaneTiming {
    return this.pane.timing;
  }

  /** Counts the window's panes from 0. */
  getIndex(): number {
    return this.pane.index;
  }

  /** Counts the panes from the on-time one; -1 for an early pane. */
  getNonSpeculativeIndex(): number {
    return this.pane.nonSpeculativeIndex;
  }

  isFirst(): boolean {
    return this.pane.isFirst;
  }

  isLast(): boolean {
    return this.pane.isLast;
  }

  /** True for an element that has not been through a grouping. */
  isUnknown(): boolean {
    return this.pane.timing === "UNKNOWN";
  }

  toString(): string {
    const { isFirst, isLast, timing, index, nonSpeculativeIndex } = this.pane;
    const parts = [
      isFirst && "isFirst=true",
      isLast && "isLast=true",
      `timing=${timing}`,
      `index=${index}`,
      nonSpeculativeIndex !== -1 && `onTimeIndex=${nonSpeculativeIndex}`,
    ];
    return this.isUnknown()
      ? "PaneInfo.NO_FIRING"
      : `PaneInfo{${parts.filter(Boolean).join(", ")}}`;
  }
}
