import * as model from "../../../../model";
import { struct } from "../../stdlib/language/structs";
import { Millisecond, type Duration } from "../../stdlib/packages/duration";
import * as mtime from "./mtime";
import { apply, unwrap, wrap, type PCollection, type Scope } from "./pipeline";
import type * as trigger from "./trigger";
import { PaneInfo } from "./typex";
import * as window from "./window";
import { breaksRule } from "../rules/faults";
import { isTooShort } from "../rules/windows";

/** The window of an element: a `window.IntervalWindow` or the `window.GlobalWindow`. */
export interface Window {
  MaxTimestamp(): mtime.Time;
}

/** A setting for `beam.WindowInto`. */
export type WindowIntoOption = Partial<model.Windowing>;

/** Puts elements into windows by their event time. */
export function WindowInto<T>(
  s: Scope,
  windowFn: window.Fn,
  col: PCollection<T>,
  ...options: WindowIntoOption[]
): PCollection<T> {
  return apply(s, "WindowInto", () => {
    const { collection, type } = unwrap(col);
    const windowing: model.Windowing = Object.assign(
      { ...model.DEFAULT_WINDOWING, windowFn },
      ...options,
    );
    if (isTooShort(windowFn)) {
      model.forEach(collection, () =>
        breaksRule(
          "panic: runtime error: integer divide by zero",
          "Beam counts in milliseconds, and these windows are shorter than one.",
          "A bare number is in nanoseconds. Give it a unit: 60 * time.Second.",
        ),
      );
    }
    return wrap(model.windowInto(collection, windowing), type);
  });
}

/** Says when each window emits. */
export function Trigger({ definition }: trigger.Trigger): WindowIntoOption {
  return { trigger: definition };
}

/** Each pane repeats the elements of the panes before it. */
export function PanesAccumulate(): WindowIntoOption {
  return { accumulating: true };
}

/** Each pane holds only what is new. This is the default. */
export function PanesDiscard(): WindowIntoOption {
  return { accumulating: false };
}

/** How long after a window's end its late elements still count. */
export function AllowedLateness(delay: Duration): WindowIntoOption {
  return { allowedLateness: delay / Millisecond };
}

export function toWindow({ isGlobal, start, end }: model.Window): Window {
  return isGlobal
    ? new window.GlobalWindow()
    : new window.IntervalWindow(new mtime.Time(start), new mtime.Time(end));
}

const TIMINGS: model.PaneTiming[] = ["EARLY", "ON_TIME", "LATE", "UNKNOWN"];

export function toPaneInfo(pane: model.Pane): PaneInfo {
  return struct(PaneInfo, {
    Timing: TIMINGS.indexOf(pane.timing),
    IsFirst: pane.isFirst,
    IsLast: pane.isLast,
    Index: pane.index,
    NonSpeculativeIndex: pane.nonSpeculativeIndex,
  });
}
