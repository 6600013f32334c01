import * as model from "../../../../model";
import { step, type Transform } from "../core/pipeline";
import { sdkError } from "../core/rules";
import type { Any } from "../../stdlib/language/protocol";
import { pair, tuple } from "../../stdlib/language/tuple";
import { windowOf } from "./bounded-window";
import { fromMillis, toMillis, type Seconds } from "./timestamp";
import { AccumulationMode, type TriggerFn } from "./trigger";
import { TimestampedValue, type WindowFn } from "./window";

/** When windows emit, and what. */
export interface WindowOptions {
  trigger?: TriggerFn | null;
  /** One of `trigger.AccumulationMode`. A trigger needs it. */
  accumulation_mode?: number | null;
  /** One of `window.TimestampCombiner`. */
  timestamp_combiner?: model.Windowing["outputTime"] | null;
  /** For how long after its end a window still takes elements. */
  allowed_lateness?: Seconds;
}

/** Puts each element into windows by its timestamp. Later groupings work window by window. */
export function WindowInto<T = Any>(
  windowFn: WindowFn,
  options: WindowOptions = {},
): Transform<T, T> {
  const trigger = options.trigger ?? model.DEFAULT_TRIGGER;
  if (typeof windowFn?.assign !== "function") {
    throw sdkError(
      typeof windowFn === "function" ? "TypeError" : "AttributeError",
      "WindowInto needs an instance of a window function.",
      "Give it one with its size, such as beam.window.FixedWindows(60).",
    );
  }
  if (!isTrigger(trigger)) {
    const hint =
      "Give it one with its arguments, such as AfterWatermark() or Repeatedly(AfterCount(2)).";
    throw sdkError(
      "RuntimeError",
      "WindowInto needs an instance of a trigger, as does each trigger inside it.",
      hint,
    );
  }
  if (trigger.kind !== "default" && !options.accumulation_mode) {
    throw new model.PipelineError("A trigger needs an accumulation_mode.", {
      rule: "badArgument",
      hint: "Pass AccumulationMode.DISCARDING or AccumulationMode.ACCUMULATING.",
    });
  }
  const windowing: model.Windowing = {
    ...model.DEFAULT_WINDOWING,
    windowFn,
    trigger,
    accumulating: options.accumulation_mode === AccumulationMode.ACCUMULATING,
    allowedLateness: toMillis(options.allowed_lateness ?? 0),
    outputTime: options.timestamp_combiner ?? "endOfWindow",
  };
  return step("WindowInto(WindowIntoFn)", (input) => model.windowInto(input, windowing));
}

function isTrigger(value: Any): boolean {
  const { kind, early, late, trigger, until, triggers = [] } = value ?? {};
  const inner = [early, late, trigger, until, ...triggers].filter((part) => part !== undefined);
  return typeof kind === "string" && inner.every(isTrigger);
}

function reifying(
  label: string,
  fn: (element: Any, stamp: model.Stamp) => unknown,
): Transform<Any, Any> {
  return step(label, (input) => model.map(input, fn));
}

function withStamp(value: unknown, { timestamp, window }: model.Stamp): unknown {
  return tuple(value, fromMillis(timestamp), windowOf(window));
}

/** Makes timestamps and windows part of the elements. */
export const Reify = {
  /** Passes each element on: as in the SDK, its `TimestampedValue` is unwrapped again. */
  Timestamp: (): Transform<Any, Any> => reifying("Timestamp", (element) => element),
  /** Each element as `(element, timestamp, window)`. */
  Window: (): Transform<Any, Any> => reifying("Window", withStamp),
  /** Each pair with its value as a `TimestampedValue`. */
  TimestampInValue: (): Transform<Any, Any> =>
    reifying("TimestampInValue", ([key, value], { timestamp }) =>
      pair(key, TimestampedValue(value, fromMillis(timestamp))),
    ),
  /** Each pair with its value as `(value, timestamp, window)`. */
  WindowInValue: (): Transform<Any, Any> =>
    reifying("WindowInValue", ([key, value], stamp) => pair(key, withStamp(value, stamp))),
};
