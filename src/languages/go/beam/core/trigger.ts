import * as model from "../../../../model";
import { Millisecond, type Duration } from "../../stdlib/packages/duration";
import type { Time } from "../../stdlib/packages/time";

/** When a window emits. Pass one to `beam.Trigger`. */
export interface Trigger {
  readonly definition: model.Trigger;
}

/** Fires when the watermark passes the window's end. */
export class AfterEndOfWindowTrigger implements Trigger {
  readonly definition: model.Trigger & { kind: "afterWatermark" } = { kind: "afterWatermark" };

  /** Also fires, again and again, before the window's end. */
  EarlyFiring(early: Trigger): this {
    this.definition.early = early.definition;
    return this;
  }

  /** Also fires, again and again, for late elements. */
  LateFiring(late: Trigger): this {
    this.definition.late = late.definition;
    return this;
  }
}

/** Fires some processing time after a pane's first element. */
export class AfterProcessingTimeTrigger implements Trigger {
  readonly definition: model.Trigger & { kind: "afterProcessingTime" } = {
    kind: "afterProcessingTime",
    shifts: [],
  };

  /** Waits this much longer. */
  PlusDelay(delay: Duration): this {
    this.definition.shifts.push({ kind: "delay", delay: delay / Millisecond });
    return this;
  }

  /** Waits for the next multiple of `period`, counted from `offset`. */
  AlignedTo(period: Duration, offset: Time): this {
    const start = offset.IsZero() ? 0 : offset.UnixMilli();
    this.definition.shifts.push({ kind: "align", period: period / Millisecond, offset: start });
    return this;
  }
}

/** Fires at the window's end, and for each late element. */
export function Default(): Trigger {
  return { definition: model.DEFAULT_TRIGGER };
}

/** Fires whenever there is an element. */
export function Always(): Trigger {
  return Repeat(AfterCount(1));
}

/** Fires only when the window expires. */
export function Never(): Trigger {
  return { definition: { kind: "never" } };
}

/** Fires once, when at least this many elements have come. */
export function AfterCount(count: number): Trigger {
  if (!(count >= 1)) {
    throw new model.PipelineError(`trigger.AfterCount(${count}) must be a positive integer.`, {
      hint: "Give a count of at least 1.",
    });
  }
  return { definition: { kind: "afterCount", count } };
}

/** Fires when the watermark passes the window's end. */
export function AfterEndOfWindow(): AfterEndOfWindowTrigger {
  return new AfterEndOfWindowTrigger();
}

/** Fires some processing time after a pane's first element. Say how much with `PlusDelay`. */
export function AfterProcessingTime(): AfterProcessingTimeTrigger {
  return new AfterProcessingTimeTrigger();
}

/** Fires each time the trigger would, for ever. */
export function Repeat({ definition }: Trigger): Trigger {
  return { definition: { kind: "repeatedly", trigger: definition } };
}

/** Fires as `main` does, until `until` fires for the last time. */
export function OrFinally(main: Trigger, until: Trigger): Trigger {
  return { definition: { kind: "orFinally", trigger: main.definition, until: until.definition } };
}

/** Fires once, when the first of the triggers does. */
export function AfterAny(triggers: Trigger[]): Trigger {
  return composite("afterAny", triggers);
}

/** Fires once, when all of the triggers have. */
export function AfterAll(triggers: Trigger[]): Trigger {
  return composite("afterAll", triggers);
}

/** Fires for each of the triggers in turn. */
export function AfterEach(triggers: Trigger[]): Trigger {
  return composite("afterEach", triggers);
}

function composite(kind: "afterAny" | "afterAll" | "afterEach", triggers: Trigger[]): Trigger {
  if (triggers.length < (kind === "afterEach" ? 1 : 2)) {
    throw new model.PipelineError("This trigger was given too few triggers to combine.", {
      hint: "Pass a slice of two or more.",
    });
  }
  return { definition: { kind, triggers: triggers.map(({ definition }) => definition) } };
}
