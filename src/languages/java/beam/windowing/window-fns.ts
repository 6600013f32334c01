import * as model from "../../../../model";
import { Duration, HOUR, MINUTE, SECOND } from "../../stdlib/joda/duration";
import { requireArgument } from "../core/rejection";

/** Decides which windows an element is in, from its timestamp. */
export abstract class WindowFn {
  constructor(readonly assigner: model.WindowFn) {}
}

/** One window for all elements. */
export class GlobalWindows extends WindowFn {
  constructor() {
    super(model.GLOBAL_WINDOWS);
  }
}

/** Windows of one size that follow one another. */
export class FixedWindows extends WindowFn {
  private constructor(
    private readonly size: Duration,
    offset = Duration.ZERO,
  ) {
    super(model.fixedWindows(size.millis, offset.millis));
    requireOffset("FixedWindows", offset, "size", size);
  }

  /** Windows of this size, counted from the start of 1970. */
  static of(size: Duration): FixedWindows {
    return new FixedWindows(size);
  }

  /** Shifts every window's start. */
  withOffset(offset: Duration): FixedWindows {
    return new FixedWindows(this.size, offset);
  }
}

/** Windows of one size that overlap. */
export class SlidingWindows extends WindowFn {
  private constructor(
    private readonly size: Duration,
    private readonly period: Duration,
    private readonly offset = Duration.ZERO,
  ) {
    super(model.slidingWindows(size.millis, period.millis, offset.millis));
    requireOffset("SlidingWindows", offset, "period", period);
  }

  /** Windows of this size. Without `every`, one starts at each next smaller unit of time. */
  static of(size: Duration): SlidingWindows {
    const unit = [HOUR, MINUTE, SECOND].find((millis) => size.millis > millis);
    return new SlidingWindows(size, Duration.millis(unit ?? 1));
  }

  /** How often a new window starts. */
  every(period: Duration): SlidingWindows {
    return new SlidingWindows(this.size, period, this.offset);
  }

  /** Shifts every window's start. */
  withOffset(offset: Duration): SlidingWindows {
    return new SlidingWindows(this.size, this.period, offset);
  }
}

/** A window for each burst of a key's elements. */
export class Sessions extends WindowFn {
  /** A session ends once its key has been quiet for this long. */
  static withGapDuration(gap: Duration): Sessions {
    return new Sessions(model.sessionWindows(gap.millis));
  }
}

function requireOffset(kind: string, offset: Duration, name: string, length: Duration): void {
  const same = ((offset.millis % length.millis) + length.millis) % length.millis;
  requireArgument(
    offset.millis === same,
    `${kind} must have 0 <= offset < ${name}, but the offset is ${offset.millis / 1000} s and the ${name} ${length.millis / 1000} s.`,
    `An offset of ${same / 1000} s gives the same windows.`,
  );
}
