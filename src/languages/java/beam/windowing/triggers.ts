import type * as model from "../../../../model";
import type { Duration } from "../../stdlib/joda/duration";
import type { Instant } from "../../stdlib/joda/instant";

type Of<Kind> = Extract<model.Trigger, { kind: Kind }>;

/** Decides when a window emits a pane. */
export class Trigger<Plan extends model.Trigger = model.Trigger> {
  constructor(readonly plan: Plan) {}

  /** Fires as before, and one last time when `until` does. */
  orFinally(until: Trigger): Trigger {
    return new Trigger({ kind: "orFinally", trigger: this.plan, until: until.plan });
  }
}

/** Fires when the watermark passes the end of the window. */
export class AfterWatermark extends Trigger<Of<"afterWatermark">> {
  /** One pane, on time. */
  static pastEndOfWindow(): AfterWatermark {
    return new AfterWatermark({ kind: "afterWatermark" });
  }

  /** Until then, also fires each time that `early` does. */
  withEarlyFirings(early: Trigger): AfterWatermark {
    return new AfterWatermark({ ...this.plan, early: early.plan });
  }

  /** After that, also fires each time that `late` does. */
  withLateFirings(late: Trigger): AfterWatermark {
    return new AfterWatermark({ ...this.plan, late: late.plan });
  }
}

/** Fires by the clock of the machine, not by the elements' timestamps. */
export class AfterProcessingTime extends Trigger<Of<"afterProcessingTime">> {
  /** Counts from when the pane's first element arrives. */
  static pastFirstElementInPane(): AfterProcessingTime {
    return new AfterProcessingTime({ kind: "afterProcessingTime", shifts: [] });
  }

  /** Waits this much longer. */
  plusDelayOf(delay: Duration): AfterProcessingTime {
    return this.shifted({ kind: "delay", delay: delay.millis });
  }

  /** Waits for the next multiple of `period`. */
  alignedTo(period: Duration, offset?: Instant): AfterProcessingTime {
    return this.shifted({ kind: "align", period: period.millis, offset: offset?.millis ?? 0 });
  }

  private shifted(shift: model.ProcessingTimeShift): AfterProcessingTime {
    return new AfterProcessingTime({ ...this.plan, shifts: [...this.plan.shifts, shift] });
  }
}

/** Fires by how many elements have come. */
export const AfterPane = {
  /** Fires once the pane has at least so many elements. */
  elementCountAtLeast: (count: number): Trigger => new Trigger({ kind: "afterCount", count }),
};

/** Keeps a trigger from finishing. */
export const Repeatedly = {
  /** Fires each time that `trigger` would. */
  forever: (trigger: Trigger): Trigger =>
    new Trigger({ kind: "repeatedly", trigger: trigger.plan }),
};

/** Fires when all its triggers are ready. */
export const AfterAll = { of: composite("afterAll") };
/** Fires when any of its triggers is ready. */
export const AfterFirst = { of: composite("afterAny") };
/** Follows each trigger until it finishes, and then the next. */
export const AfterEach = { inOrder: composite("afterEach") };
/** Fires at the end of the window, and again for late elements. */
export const DefaultTrigger = { of: (): Trigger => new Trigger({ kind: "default" }) };
/** Fires only when the window expires. */
export const Never = { ever: (): Trigger => new Trigger({ kind: "never" }) };

function composite(
  kind: "afterAll" | "afterAny" | "afterEach",
): (...triggers: (Trigger | Trigger[])[]) => Trigger {
  return (...triggers) => new Trigger({ kind, triggers: triggers.flat().map(({ plan }) => plan) });
}
