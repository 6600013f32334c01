import * as model from "../../../../model";
import { toMillis, type Seconds } from "./timestamp";

/** When a window emits a pane. */
export type TriggerFn = model.Trigger;

/** Whether a pane repeats the elements of the panes before it. */
export const AccumulationMode = { DISCARDING: 1, ACCUMULATING: 2 } as const;

/** Fires at the end of the window, and again for late elements. */
export function DefaultTrigger(): TriggerFn {
  return model.DEFAULT_TRIGGER;
}

/** Fires when the watermark passes the window's end; `early` before that, and `late` after. */
export function AfterWatermark({
  early,
  late,
}: { early?: TriggerFn | null; late?: TriggerFn | null } = {}): TriggerFn {
  return { kind: "afterWatermark", early: early ?? undefined, late: late ?? undefined };
}

/** Fires `delay` seconds of processing time after a pane's first element. */
export function AfterProcessingTime(delay: Seconds = 0): TriggerFn {
  return { kind: "afterProcessingTime", shifts: [{ kind: "delay", delay: toMillis(delay) }] };
}

/** Fires once a pane has at least `count` elements. */
export function AfterCount(count: number): TriggerFn {
  if (!Number.isInteger(count) || count < 1) {
    throw new model.PipelineError(`A trigger cannot wait for ${count} elements.`, {
      rule: "badArgument",
      hint: "Give a whole number, at least 1.",
    });
  }
  return { kind: "afterCount", count };
}

/** Fires for every element. */
export function Always(): TriggerFn {
  return Repeatedly(AfterCount(1));
}

/** Fires each time that the underlying trigger does, and never finishes. */
export function Repeatedly(underlying: TriggerFn): TriggerFn {
  return { kind: "repeatedly", trigger: underlying };
}

/** Fires when any of the triggers does. */
export function AfterAny(...triggers: TriggerFn[]): TriggerFn {
  return { kind: "afterAny", triggers };
}

/** Fires when all of the triggers have. */
export function AfterAll(...triggers: TriggerFn[]): TriggerFn {
  return { kind: "afterAll", triggers };
}

/** Follows the triggers one after another. */
export function AfterEach(...triggers: TriggerFn[]): TriggerFn {
  return { kind: "afterEach", triggers };
}

/** Follows `trigger` until `until` fires, which makes the last pane. */
export function OrFinally(trigger: TriggerFn, until: TriggerFn): TriggerFn {
  return { kind: "orFinally", trigger, until };
}
