import * as model from "../../../../model";
import { graphOf, PCollection, type Pipeline } from "../core/pipeline";
import { BuiltIn } from "../core/ptransform";
import { fallBackOnOlderRunner } from "../core/streamed";
import { PYTHON_NAME, type Any } from "../../stdlib/language/protocol";
import { MAX_TIMESTAMP, MIN_TIMESTAMP, toMillis, type Seconds } from "./timestamp";
import { Timestamped } from "./timestamped";

class Script<T> extends BuiltIn<Pipeline, PCollection<T>> {
  static override readonly [PYTHON_NAME]: string = "apache_beam.testing.test_stream.TestStream";

  private watermark: Seconds = MIN_TIMESTAMP;

  constructor(private readonly events: model.StreamEvent<T>[] = []) {
    super("TestStream", (input) => new PCollection(model.testStream(graphOf(input), events)));
  }

  /** Elements arrive. One that is no `TimestampedValue` takes `event_timestamp`, or the watermark. */
  add_elements(
    elements: Iterable<T | Timestamped<T>>,
    { event_timestamp }: { event_timestamp?: Seconds | null } = {},
  ): this {
    const stamp = (element: T | Timestamped<T>): model.Timestamped<T> =>
      element instanceof Timestamped
        ? { value: element.value, timestamp: toMillis(element.timestamp) }
        : { value: element, timestamp: toMillis(event_timestamp ?? this.watermark) };
    this.events.push({ kind: "elements", elements: Array.from(elements, stamp) });
    return this;
  }

  /** Promises that nothing earlier than this time is still to come. */
  advance_watermark_to(new_watermark: Seconds): this {
    this.watermark = new_watermark;
    this.events.push({ kind: "watermark", to: toMillis(new_watermark) });
    return this;
  }

  /** Ends the stream. */
  advance_watermark_to_infinity(): this {
    return this.advance_watermark_to(MAX_TIMESTAMP);
  }

  /** Moves the wall clock on. */
  advance_processing_time(advance_by: Seconds): this {
    this.events.push({ kind: "processingTime", by: toMillis(advance_by) });
    return this;
  }
}

/** A scripted stream: add elements and move the clocks, then apply it to a pipeline. */
export function TestStream<T = Any>(): Script<T> {
  fallBackOnOlderRunner();
  return new Script();
}
