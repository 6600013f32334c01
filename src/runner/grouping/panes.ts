import { expiryOf, type Pane, type PaneTiming, type Windowing } from "../../model";
import type { GroupCell } from "./group-cell";

export interface Watermarks {
  input: number;
  output: number;
}

export function nextPane(cell: GroupCell, isLast: boolean, watermarks: Watermarks): Pane {
  const previous = cell.lastPane;
  const timing = timingOf(cell, watermarks);
  return {
    timing,
    index: previous ? previous.index + 1 : 0,
    nonSpeculativeIndex: timing === "EARLY" ? -1 : (previous?.nonSpeculativeIndex ?? -1) + 1,
    isFirst: !previous,
    isLast,
  };
}

function timingOf({ lastPane, window }: GroupCell, watermarks: Watermarks): PaneTiming {
  const hasBeenOnTime = lastPane !== undefined && lastPane.timing !== "EARLY";
  if (hasBeenOnTime || watermarks.output > window.maxTimestamp) {
    return "LATE";
  }
  return watermarks.input > window.maxTimestamp ? "ON_TIME" : "EARLY";
}

export function isWorthEmitting(cell: GroupCell, pane: Pane, windowing: Windowing): boolean {
  return (
    cell.hasNewElements ||
    (pane.timing === "ON_TIME" && windowing.emitsEmptyOnTimePane) ||
    (pane.isLast && windowing.emitsEmptyFinalPane)
  );
}

/** The timestamp of the cell's next pane. */
export function paneTimestamp(
  { window, timestamps }: GroupCell,
  { outputTime }: Windowing,
): number {
  return outputTime === "endOfWindow" || !timestamps
    ? window.maxTimestamp
    : Math.min(timestamps[outputTime], window.maxTimestamp);
}

/** How far the output watermark may go while the cell's next pane is still to come. */
export function holdOf(cell: GroupCell, windowing: Windowing, inputWatermark: number): number {
  if (cell.status !== "open" || !(cell.hasNewElements || windowing.emitsEmptyFinalPane)) {
    return Infinity;
  }
  // A late pane cannot be on time any more, but must not be dropped further on.
  const isLate = inputWatermark > cell.window.maxTimestamp && !cell.timestamps;
  return isLate ? expiryOf(cell.window, windowing) : paneTimestamp(cell, windowing);
}
