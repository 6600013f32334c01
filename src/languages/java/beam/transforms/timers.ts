import * as model from "../../../../model";
import type { Duration } from "../../stdlib/joda/duration";
import { Instant } from "../../stdlib/joda/instant";
import { reject } from "../core/rejection";
import type { ProcessContext } from "./do-fn";

/** The clock that a timer follows: the watermark, or the machine's. */
export type TimeDomain = "EVENT_TIME" | "PROCESSING_TIME";

let specsMade = 0;

/** Declares a timer. Keep it in a field of the DoFn, and set it through `c.timer(this.field)`. */
export class TimerSpec {
  readonly id: string = `timer${++specsMade}`;

  constructor(
    readonly domain: model.TimeDomain,
    readonly onTimer: (c: ProcessContext<never, unknown>) => void,
  ) {}
}

/** Declares timers. */
export const TimerSpecs = {
  /** `onTimer` runs when the timer fires, with the state of its key and window. */
  timer: <Input = never, Output = unknown>(
    domain: TimeDomain,
    onTimer: (c: ProcessContext<Input, Output>) => void,
  ): TimerSpec =>
    new TimerSpec(
      domain === "EVENT_TIME" ? "event" : "processing",
      onTimer as TimerSpec["onTimer"],
    ),
};

/** What a step's timers must keep within. */
export interface TimerLimits {
  windowing: model.Windowing;
  allowedSkew: number;
}

/** The timer of one key and window. Setting it again replaces the earlier time. */
export class Timer {
  private delay = 0;
  private period = 0;
  private outputTimestamp?: number;

  private readonly timer: model.Timer;

  constructor(
    private readonly spec: TimerSpec,
    private readonly step: model.ProcessContext<unknown>,
    private readonly limits: TimerLimits,
  ) {
    this.timer = step.state.timer(spec.id, spec.domain);
  }

  /** Fires once its clock passes this time. */
  set(time: Instant): void {
    if (this.outputTimestamp !== undefined) {
      this.checkOutputTimestamp(this.outputTimestamp);
    }
    this.timer.set(time.millis, this.outputTimestamp);
  }

  /** Fires after the offset, counted from now on its clock, or as its window expires if sooner. */
  setRelative(): void {
    const target = this.timer.now + this.delay;
    const aligned =
      this.period > 0 && target % this.period !== 0
        ? this.timer.now + this.period - (target % this.period)
        : this.timer.now;
    const latest = this.spec.domain === "event" ? this.expiry() : Infinity;
    this.set(new Instant(Math.min(this.period > 0 ? aligned : target, latest)));
  }

  /** How long `setRelative` waits. */
  offset(delay: Duration): this {
    this.delay = delay.millis;
    return this;
  }

  /** Makes `setRelative` wait for a multiple of this period. */
  align(period: Duration): this {
    this.period = period.millis;
    return this;
  }

  /** The event time of what the callback emits. The watermark is held there until it fires. */
  withOutputTimestamp(timestamp: Instant): this {
    this.outputTimestamp = timestamp.millis;
    return this;
  }

  /** Now, on the timer's clock. */
  getCurrentRelativeTime(): Instant {
    return new Instant(this.timer.now);
  }

  /** Keeps it from firing. */
  clear(): void {
    this.timer.clear();
  }

  private expiry(): number {
    return model.expiryOf(this.step.window, this.limits.windowing);
  }

  private checkOutputTimestamp(millis: number): void {
    const { timestamp } = this.step;
    if (millis < timestamp - this.limits.allowedSkew) {
      reject("IllegalArgumentException", {
        message: `Cannot output timer with output timestamp ${new Instant(millis)}, which lies before that of its input, ${new Instant(timestamp)}.`,
        hint: "Hold the output no earlier than the element or the timer at hand: use its timestamp.",
      });
    } else if (millis > this.expiry()) {
      reject("IllegalArgumentException", {
        message: `This timer's output timestamp, ${new Instant(millis)}, is after the expiration of its window.`,
        hint: "Give a time no later than the window's maxTimestamp().",
      });
    }
  }
}
