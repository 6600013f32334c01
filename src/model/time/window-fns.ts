import { PipelineError } from "../problem";
import { GLOBAL_WINDOW, Window } from "./window";

export interface WindowFn {
  /** For messages. Two window functions are alike when their descriptions are. */
  readonly description: string;
  /** Whether overlapping windows of one key become one. */
  readonly merges: boolean;
  assign(timestamp: number, element: unknown): readonly Window[];
  /** The window of a side input that a main window reads. Absent if there is no single one. */
  sideWindow?(main: Window): Window;
}

const ONLY_GLOBAL = [GLOBAL_WINDOW];

export const GLOBAL_WINDOWS: WindowFn = {
  description: "the global window",
  merges: false,
  assign: () => ONLY_GLOBAL,
  sideWindow: () => GLOBAL_WINDOW,
};

export function fixedWindows(size: number, offset = 0): WindowFn {
  requirePositive("size", size);
  // Neighbours tend to share a window, and a grouping is quickest when it meets the same object.
  let last = [new Window(0, 0)];
  const assign = (timestamp: number): Window[] => {
    if (timestamp < last[0].start || timestamp >= last[0].end) {
      const start = lastStart(timestamp, size, offset);
      last = [new Window(start, start + size)];
    }
    return last;
  };
  return {
    description: `fixed windows of ${seconds(size)}${offsetText(offset)}`,
    merges: false,
    assign,
    sideWindow: (main) => assign(main.maxTimestamp)[0],
  };
}

export function slidingWindows(size: number, period: number, offset = 0): WindowFn {
  requirePositive("size", size);
  requirePositive("period", period);
  return {
    description: `sliding windows of ${seconds(size)} every ${seconds(period)}${offsetText(offset)}`,
    merges: false,
    assign(timestamp) {
      const latest = lastStart(timestamp, period, offset);
      const count = Math.ceil((size - (timestamp - latest)) / period);
      return Array.from({ length: count }, (_, index) => {
        const start = latest - index * period;
        return new Window(start, start + size);
      });
    },
    sideWindow(main) {
      // The earliest window that holds the main window's end, so the wait is shortest.
      const start = lastStart(main.maxTimestamp - size, period, offset) + period;
      return new Window(start, start + size);
    },
  };
}

export function sessionWindows(gap: number): WindowFn {
  requirePositive("gap", gap);
  return {
    description: `sessions with a gap of ${seconds(gap)}`,
    merges: true,
    assign: (timestamp) => [new Window(timestamp, timestamp + gap)],
  };
}

function lastStart(timestamp: number, period: number, offset: number): number {
  const remainder = (timestamp - offset) % period;
  return timestamp - (remainder < 0 ? remainder + period : remainder);
}

function requirePositive(name: string, milliseconds: number): void {
  if (!(milliseconds > 0 && Number.isFinite(milliseconds))) {
    throw new PipelineError(
      `A window's ${name} must be positive, but is ${seconds(milliseconds)}.`,
      {
        rule: "badArgument",
        hint: "Give it a duration greater than zero.",
      },
    );
  }
}

function seconds(milliseconds: number): string {
  return `${milliseconds / 1000} s`;
}

function offsetText(offset: number): string {
  return offset === 0 ? "" : `, offset by ${seconds(offset)}`;
}
