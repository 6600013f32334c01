import * as model from "../../../../model";
import { aFunction } from "../../../shared/beam/user-function";
import { nameOf } from "../names";
import type { PCollection } from "../pvalue";
import { step } from "../step";
import { fromInstant, toInstant } from "../time";
import type { Instant, Window } from "../values";
import type { PTransform } from "./transform";

/** A way to cut event time into windows, such as `fixedWindows(60)`. */
export interface WindowFn<W extends Window> {
  beamName: string;
  /** The windows that an element with this timestamp is in. */
  assignWindows(timestamp: Instant): W[];
  /** Whether overlapping windows become one, as sessions do. */
  isMerging(): boolean;
  /** @internal */
  readonly windows: model.WindowFn;
}

/** Puts each element into windows by its timestamp. Later groupings work on each window apart. */
export function windowInto<T, W extends Window = Window>(
  fn: WindowFn<W>,
): PTransform<PCollection<T>, PCollection<T>> {
  if (!fn?.windows) {
    throw new model.PipelineError("Pipeschool runs only the package's own window functions.", {
      hint: "Use globalWindows(), fixedWindows(…), slidingWindows(…) or sessions(…).",
    });
  }
  return step(`WindowInto(${nameOf(fn)})`, (input) =>
    model.windowInto(input, { windowFn: fn.windows }),
  );
}

/** Gives each element a timestamp: milliseconds since 1970, as `Long.fromValue(…)`. */
export function assignTimestamps<T>(
  timestampOf: (element: T, timestamp: Instant) => Instant,
): PTransform<PCollection<T>, PCollection<T>> {
  return step(`assignTimestamp(${nameOf(aFunction(timestampOf))})`, (input) =>
    model.withTimestamps(input, (element, { timestamp }) =>
      fromInstant(timestampOf(element, toInstant(timestamp))),
    ),
  );
}
