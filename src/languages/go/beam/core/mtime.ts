import * as model from "../../../../model";
import { Millisecond, type Duration } from "../../stdlib/packages/duration";
import * as time from "../../stdlib/packages/time";

/** An event time: milliseconds since 1970. */
export class Time {
  static goName = "beam.EventTime";

  constructor(private readonly milliseconds = 0) {}

  Milliseconds(): number {
    return this.milliseconds;
  }

  ToTime(): time.Time {
    return time.UnixMilli(this.milliseconds);
  }

  Add(span: Duration): Time {
    return FromMilliseconds(this.milliseconds + Math.trunc(span / Millisecond));
  }

  Subtract(span: Duration): Time {
    return this.Add(-span);
  }

  String(): string {
    return SPECIAL_NAMES.get(this.milliseconds) ?? String(this.milliseconds);
  }

  valueOf(): number {
    return this.milliseconds;
  }
}

const SPECIAL_NAMES = new Map([
  [model.MIN_TIMESTAMP, "-inf"],
  [model.MAX_TIMESTAMP, "+inf"],
  [model.GLOBAL_WINDOW.maxTimestamp, "glo"],
]);

/** The earliest event time, which an element has until it is given one. */
export const MinTimestamp = new Time(model.MIN_TIMESTAMP);
/** The latest event time. */
export const MaxTimestamp = new Time(model.MAX_TIMESTAMP);
/** The last instant of the global window. */
export const EndOfGlobalWindowTime = new Time(model.GLOBAL_WINDOW.maxTimestamp);
/** The first instant of 1970. */
export const ZeroTimestamp = new Time(0);

/** The event time this many milliseconds after 1970 began. */
export function FromMilliseconds(milliseconds: number): Time {
  return new Time(Math.max(model.MIN_TIMESTAMP, Math.min(model.MAX_TIMESTAMP, milliseconds)));
}

/** The event time this long after 1970 began. */
export function FromDuration(span: Duration): Time {
  return ZeroTimestamp.Add(span);
}

/** A `time.Time` as an event time. */
export function FromTime(instant: time.Time): Time {
  return FromMilliseconds(instant.UnixMilli());
}

/** The current time as an event time. */
export function Now(): Time {
  return FromTime(time.Now());
}
