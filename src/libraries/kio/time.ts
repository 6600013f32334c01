import * as model from "../../model";
import { Duration, millisOf } from "../../languages/java/stdlib/joda/duration";
import { Instant } from "../../languages/java/stdlib/joda/instant";
import { TimestampedValue } from "../../languages/java/beam/values/timestamped-value";
import { ValueInSingleWindow } from "../../languages/java/beam/values/value-in-single-window";
import { aFunction } from "../../languages/shared/beam/user-function";
import type { Keyed } from "./base";
import { Joins } from "./joins";
import { stampValues } from "./keyed-combinations";
import type { PCollection } from "./p-collection";

/** Functions of timestamps and windows. */
export abstract class Time<T> extends Joins<T> {
  /** Gives each element its event time: an `Instant`, or milliseconds since 1970. */
  withTimestamps(f: (element: T) => Instant | number): PCollection<T> {
    return this.step("withTimestamps", (input) => {
      aFunction(f);
      return model.withTimestamps(input, (element) => millisOf(f(element)));
    });
  }

  /** Puts the elements into windows of one size, end to end. */
  withFixedWindow(size: Duration, offset: Duration = Duration.ZERO): PCollection<T> {
    return this.#window("withFixedWindow", () =>
      model.fixedWindows(millisOf(size), millisOf(offset)),
    );
  }

  /** Puts the elements into windows of one size, a new one every `period`, so that they overlap. */
  withSlidingWindow(
    size: Duration,
    period: Duration,
    offset: Duration = Duration.ZERO,
  ): PCollection<T> {
    return this.#window("withSlidingWindow", () =>
      model.slidingWindows(millisOf(size), millisOf(period), millisOf(offset)),
    );
  }

  /** Puts each key's elements into windows that last until a `gap` with no element. */
  withSessionWindow(gap: Duration): PCollection<T> {
    return this.#window("withSessionWindow", () => model.sessionWindows(millisOf(gap)));
  }

  /** Puts all the elements back into one window. */
  withGlobalWindow(): PCollection<T> {
    return this.#window("withGlobalWindow", () => model.GLOBAL_WINDOWS);
  }

  /** Each element together with its timestamp. */
  asTimestamped(): PCollection<TimestampedValue<T>> {
    return this.step("asTimestamped", (input) => model.map(model.reify(input), timestamped));
  }

  /** Each element together with its timestamp, window and pane. */
  asWindowed(): PCollection<ValueInSingleWindow<T>> {
    return this.step("asWindowed", (input) => model.map(model.reify(input), windowed));
  }

  /** Each pair's value together with its timestamp, under the same key. */
  asTimestampedValues<K, V>(this: Keyed<K, V>): Keyed<K, TimestampedValue<V>> {
    return this.step("asTimestampedValues", (input) => stampValues(input, timestamped));
  }

  /** Each pair's value together with its timestamp, window and pane, under the same key. */
  asWindowedValues<K, V>(this: Keyed<K, V>): Keyed<K, ValueInSingleWindow<V>> {
    return this.step("asWindowedValues", (input) => stampValues(input, windowed));
  }

  #window(label: string, windowFn: () => model.WindowFn): PCollection<T> {
    return this.step(label, (input) => model.windowInto(input, { windowFn: windowFn() }));
  }
}

function timestamped<T>({ value, timestamp }: model.Stamped<T>): TimestampedValue<T> {
  return TimestampedValue.of(value, new Instant(timestamp));
}

function windowed<T>(stamped: model.Stamped<T>): ValueInSingleWindow<T> {
  return new ValueInSingleWindow(stamped);
}
