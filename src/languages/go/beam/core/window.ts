import * as model from "../../../../model";
import { Millisecond, type Duration } from "../../stdlib/packages/duration";
import * as mtime from "./mtime";
import { startingEvery } from "../rules/windows";

/** How `beam.WindowInto` assigns elements to windows. */
export type Fn = model.WindowFn;

/** The window of a collection that was never windowed. It prints as `[*]`. */
export class GlobalWindow {
  static goName = "window.GlobalWindow";

  MaxTimestamp(): mtime.Time {
    return mtime.EndOfGlobalWindowTime;
  }

  String(): string {
    return "[*]";
  }
}

/** A span of event time that includes `Start` and leaves out `End`. */
export class IntervalWindow {
  static goName = "window.IntervalWindow";

  constructor(
    public Start = new mtime.Time(),
    public End = new mtime.Time(),
  ) {}

  /** The last instant inside it. */
  MaxTimestamp(): mtime.Time {
    return this.End.Subtract(Millisecond);
  }

  String(): string {
    return `[${this.Start.String()}:${this.End.String()})`;
  }
}

/** One window for everything. */
export function NewGlobalWindows(): Fn {
  return model.GLOBAL_WINDOWS;
}

/** Windows of one size, end to end. */
export function NewFixedWindows(size: Duration): Fn {
  return startingEvery(size / Millisecond, model.fixedWindows(size / Millisecond));
}

/** Windows that start every `period` and last for `size`. Go takes the period first. */
export function NewSlidingWindows(period: Duration, size: Duration): Fn {
  return startingEvery(
    period / Millisecond,
    model.slidingWindows(size / Millisecond, period / Millisecond),
  );
}

/** For each key, windows that end when no element comes for as long as `gap`. */
export function NewSessions(gap: Duration): Fn {
  return model.sessionWindows(gap / Millisecond);
}
