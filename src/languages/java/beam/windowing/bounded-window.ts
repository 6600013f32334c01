import { GLOBAL_WINDOW, MAX_TIMESTAMP, MIN_TIMESTAMP, Window } from "../../../../model";
import { Duration } from "../../stdlib/joda/duration";
import { Instant } from "../../stdlib/joda/instant";

/** A span of event time. */
export abstract class BoundedWindow {
  /** The timestamp of an element that was given none. */
  static readonly TIMESTAMP_MIN_VALUE: Instant = new Instant(MIN_TIMESTAMP);
  /** The end of time. */
  static readonly TIMESTAMP_MAX_VALUE: Instant = new Instant(MAX_TIMESTAMP);

  constructor(readonly span: Window) {}

  /** The last instant inside the window. */
  maxTimestamp(): Instant {
    return new Instant(this.span.maxTimestamp);
  }

  equals(other: unknown): boolean {
    return other instanceof BoundedWindow && other.span.equals(this.span);
  }

  hashCode(): number {
    return this.maxTimestamp().hashCode();
  }
}

/** The one window that holds all of time. */
export class GlobalWindow extends BoundedWindow {
  static readonly INSTANCE: GlobalWindow = new GlobalWindow(GLOBAL_WINDOW);

  override toString(): string {
    return "GlobalWindow";
  }
}

/** A window that includes its start and leaves out its end. It prints as `[start..end)`. */
export class IntervalWindow extends BoundedWindow {
  constructor(start: Instant, end: Instant | Duration) {
    super(new Window(start.millis, (end instanceof Duration ? start.plus(end) : end).millis));
  }

  /** The first instant inside the window. */
  start(): Instant {
    return new Instant(this.span.start);
  }

  /** The first instant after the window. */
  end(): Instant {
    return new Instant(this.span.end);
  }

  override toString(): string {
    return `[${this.start()}..${this.end()})`;
  }
}

export function toBoundedWindow(span: Window): BoundedWindow {
  return span.isGlobal
    ? GlobalWindow.INSTANCE
    : new IntervalWindow(new Instant(span.start), new Instant(span.end));
}
