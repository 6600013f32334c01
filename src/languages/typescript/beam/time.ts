// Converts times and windows between the package's forms and the model's.
import Long from "long";
import * as model from "../../../model";
import { GlobalWindow, IntervalWindow, type Instant, type Window } from "./values";

export function toInstant(milliseconds: number): Instant {
  // Beam's two ends of time are odd numbers beyond what a double can hold.
  if (milliseconds === model.GLOBAL_WINDOW.maxTimestamp) {
    return new GlobalWindow().maxTimestamp();
  }
  return Long.fromNumber(milliseconds).add(milliseconds === model.MIN_TIMESTAMP ? 1 : 0);
}

export function fromInstant(instant: Instant): number {
  if (Long.isLong(instant)) {
    return instant.toNumber();
  }
  throw new model.PipelineError(`A timestamp must be a Long, and this is ${typeof instant}.`, {
    hint: 'Write Long.fromValue(milliseconds), after import Long from "long".',
  });
}

export function toWindow(window: model.Window): Window {
  return window.isGlobal
    ? new GlobalWindow()
    : new IntervalWindow(toInstant(window.start), toInstant(window.end));
}

export function fromWindow(window: Window): model.Window {
  return window instanceof IntervalWindow
    ? new model.Window(fromInstant(window.start), fromInstant(window.end))
    : model.GLOBAL_WINDOW;
}
