import type Long from "long";
import * as model from "../../../../model";
import { fromInstant, toWindow } from "../time";
import type { GlobalWindow, IntervalWindow, Window } from "../values";
import type { WindowFn } from "./window";

/** One window for everything. */
export function globalWindows(): WindowFn<GlobalWindow> {
  return windowFn("globalWindows", [], () => model.GLOBAL_WINDOWS);
}

/** Windows of one size, end to end. */
export function fixedWindows(
  sizeSeconds: number | Long,
  offsetSeconds?: Long,
): WindowFn<IntervalWindow> {
  return windowFn("fixedWindows", [sizeSeconds, offsetSeconds], model.fixedWindows);
}

/** Windows of one size, a new one every period, so that they overlap. */
export function slidingWindows(
  sizeSeconds: number | Long,
  periodSeconds: number | Long,
  offsetSeconds?: Long,
): WindowFn<IntervalWindow> {
  return windowFn(
    "slidingWindows",
    [sizeSeconds, periodSeconds, offsetSeconds],
    model.slidingWindows,
  );
}

/** For each key, a window that lasts until a gap of this length with no element. */
export function sessions(gapSeconds: number | Long): WindowFn<IntervalWindow> {
  return windowFn("sessions", [gapSeconds], model.sessionWindows);
}

function windowFn<W extends Window>(
  name: string,
  seconds: (number | Long | undefined)[],
  make: (...milliseconds: number[]) => model.WindowFn,
): WindowFn<W> {
  const given = seconds.filter((each) => each !== undefined).map(Number);
  const windows = make(...given.map((each) => Math.trunc(each * 1000)));
  return {
    beamName: `${name}(${given.join(", ")})`,
    assignWindows: (timestamp) => windows.assign(fromInstant(timestamp), null).map(toWindow) as W[],
    isMerging: () => windows.merges,
    windows,
  };
}
