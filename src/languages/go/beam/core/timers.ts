import type * as model from "../../../../model";
import type { Time } from "../../stdlib/packages/time";
import { timerName } from "./timer-names";

export type { TimerContext as Context } from "./timer-names";

/** The timers of the key and window at hand. A DoFn asks for it in its signature. */
export type Provider = model.KeyedState;

/** A setting for a timer's `Set`. */
export interface Option {
  tag?: string;
  outputTimestamp?: number;
}

class Timer {
  constructor(
    private readonly domain: model.TimeDomain,
    /** The name that `OnTimer` knows it by. */
    readonly Family: string,
  ) {}

  /** Sets it, in place of any earlier setting with the same tag. */
  Set(provider: Provider, firingTime: Time, ...options: Option[]): void {
    const { tag = "", outputTimestamp }: Option = Object.assign({}, ...options);
    provider
      .timer(timerName(this.Family, tag), this.domain)
      .set(firingTime.UnixMilli(), outputTimestamp);
  }

  /** Cancels the setting that has no tag. */
  Clear(provider: Provider): void {
    this.ClearTag(provider, "");
  }

  /** Cancels the setting with this tag. */
  ClearTag(provider: Provider, tag: string): void {
    provider.timer(timerName(this.Family, tag), this.domain).clear();
  }
}

/** A timer that fires when the watermark passes its time. */
export class EventTime extends Timer {
  constructor(family = "") {
    super("event", family);
  }
}

/** A timer that fires when processing time passes its time. */
export class ProcessingTime extends Timer {
  constructor(family = "") {
    super("processing", family);
  }
}

/** Declares an event-time timer, for a field of a DoFn. */
export function InEventTime(family: string): EventTime {
  return new EventTime(family);
}

/** Declares a processing-time timer, for a field of a DoFn. */
export function InProcessingTime(family: string): ProcessingTime {
  return new ProcessingTime(family);
}

/** Lets one family hold several settings at once. */
export function WithTag(tag: string): Option {
  return { tag };
}

/** The event time of what the timer emits. It holds the watermark back until then. */
export function WithOutputTimestamp(time: Time): Option {
  return { outputTimestamp: time.UnixMilli() };
}
