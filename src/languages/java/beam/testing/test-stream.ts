import * as model from "../../../../model";
import { coded } from "../coders/collections";
import { encodingIn, type Coder } from "../core/coders";
import { PCollection } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import type { PBegin } from "../core/pipeline";
import type { Duration } from "../../stdlib/joda/duration";
import type { Instant } from "../../stdlib/joda/instant";
import { graphAt } from "../transforms/sources";
import { TimestampedValue } from "../values/timestamped-value";
import { BoundedWindow } from "../windowing/bounded-window";

/** A stream that plays a script: elements arrive, and the watermark and the clock move on. */
export class TestStream<T> extends BuiltIn<PBegin, PCollection<T>> {
  private constructor(
    private readonly events: model.StreamEvent<T>[],
    private readonly watermark: Instant,
    private readonly coder?: Coder<T>,
  ) {
    super("TestStream");
  }

  /** Starts an empty script. */
  static create<T>(coder?: Coder<T>): TestStream<T> {
    return new TestStream<T>([], BoundedWindow.TIMESTAMP_MIN_VALUE, coder);
  }

  /** These elements arrive together. One without a timestamp takes the watermark's. */
  addElements(...values: (T | TimestampedValue<T>)[]): TestStream<T> {
    const elements = values
      .map((value) =>
        value instanceof TimestampedValue ? value : TimestampedValue.of(value, this.watermark),
      )
      .map(({ value, timestamp }) => ({ value, timestamp: timestamp.millis }));
    return this.followedBy({ kind: "elements", elements });
  }

  /** Claims that no element before this time is still to come. */
  advanceWatermarkTo(time: Instant): TestStream<T> {
    return this.followedBy({ kind: "watermark", to: time.millis }, time);
  }

  /** Moves the clock that processing-time triggers and timers follow. */
  advanceProcessingTime(duration: Duration): TestStream<T> {
    return this.followedBy({ kind: "processingTime", by: duration.millis });
  }

  /** Ends the stream, which closes every window. */
  advanceWatermarkToInfinity(): TestStream<T> {
    return this;
  }

  expand(begin: PBegin): PCollection<T> {
    return new PCollection(
      coded(model.testStream(graphAt(begin), this.events), encodingIn(this.coder)),
    );
  }

  private followedBy(event: model.StreamEvent<T>, watermark = this.watermark): TestStream<T> {
    return new TestStream([...this.events, event], watermark, this.coder);
  }
}
