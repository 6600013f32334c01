import * as model from "../../../../model";
import type { Any } from "../../stdlib/language/protocol";
import { breaksRule } from "../core/rules";
import { windowOf, type BoundedWindow } from "./bounded-window";
import { MIN_TIMESTAMP, Timestamp, toMillis, type Seconds } from "./timestamp";
import { Timestamped } from "./timestamped";

/** A way to cut event time into windows. */
export type WindowFn = model.WindowFn;

/** Windows of `size` seconds, end to end. */
export function FixedWindows(size: Seconds, offset: Seconds = 0): WindowFn {
  return model.fixedWindows(toMillis(size), toMillis(offset));
}

/** Windows of `size` seconds, a new one starting every `period`. */
export function SlidingWindows(size: Seconds, period: Seconds, offset: Seconds = 0): WindowFn {
  return model.slidingWindows(toMillis(size), toMillis(period), toMillis(offset));
}

/** For each key, windows that end after `gap_size` seconds without an element. */
export function Sessions(gap_size: Seconds): WindowFn {
  return model.sessionWindows(toMillis(gap_size));
}

/** One window for all time, which is the default. */
export function GlobalWindows(): WindowFn {
  return model.GLOBAL_WINDOWS;
}

/** A value in the global window, for `finish_bundle` to yield. */
GlobalWindows.windowed_value = (value: unknown, timestamp: Seconds = MIN_TIMESTAMP): Any =>
  WindowedValue(value, timestamp, [GlobalWindow()]);

/** The window that holds all time. */
export function GlobalWindow(): BoundedWindow {
  return windowOf(model.GLOBAL_WINDOW);
}

/** The window from `start` up to but not including `end`. */
export function IntervalWindow(start: Seconds, end: Seconds): BoundedWindow {
  return windowOf(new model.Window(toMillis(start), toMillis(end)));
}

const LAST_SECOND = model.MAX_TIMESTAMP / 1000 + 1;

/** A value with an event time. */
export type TimestampedValue<T> = Timestamped<T>;

/** Gives a value an event time, in seconds since 1970, when a function emits it. */
export function TimestampedValue<T>(value: T, timestamp: Seconds): TimestampedValue<T> {
  if (typeof timestamp === "bigint" || (typeof timestamp === "number" && timestamp > LAST_SECOND)) {
    const hint = "A timestamp counts seconds since 1970. Divide microseconds by a million.";
    breaksRule("OverflowError", `The timestamp ${timestamp} lies after the end of time.`, hint);
  }
  return new Timestamped(value, Timestamp.of(timestamp));
}

/** Gives a value an event time and a window, as an output of `finish_bundle` needs. */
export function WindowedValue<T>(
  value: T,
  timestamp: Seconds,
  windows: Iterable<BoundedWindow>,
): TimestampedValue<T> {
  return new Timestamped(value, Timestamp(timestamp), [...windows]);
}

/** Which timestamp a grouped result takes. */
export const TimestampCombiner = {
  OUTPUT_AT_EOW: "endOfWindow",
  OUTPUT_AT_EARLIEST: "earliest",
  OUTPUT_AT_LATEST: "latest",
} as const;
