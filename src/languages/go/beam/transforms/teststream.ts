import * as model from "../../../../model";
import { apply, wrap, type PCollection, type Scope } from "../core/pipeline";
import { elementTypeOf } from "../core/shaping";
import { nil, TextError, type error } from "../../stdlib/language/panics";
import { Typed, underlyingOf, untyped, withType } from "../../stdlib/language/typed";

/** The script of a stream. All its times are in milliseconds. */
export class Config {
  /** @internal */
  readonly events: model.StreamEvent<unknown>[] = [];
  private watermark = model.MIN_TIMESTAMP;

  /** Adds elements with this event time. */
  AddElements(timestamp: number, ...elements: unknown[]): error {
    this.events.push({
      kind: "elements",
      elements: elements.map((value) => ({ value, timestamp })),
    });
    return nil;
  }

  /** Adds the items of a slice with this event time. */
  AddElementList(timestamp: number, list: readonly unknown[] | Typed): error {
    const shape = list instanceof Typed ? underlyingOf(list.goType) : undefined;
    const type = shape?.kind === "slice" ? shape.element : undefined;
    return this.AddElements(
      timestamp,
      ...(untyped(list) as unknown[]).map((item) => withType(item, type)),
    );
  }

  /** Moves the watermark forward to this time. */
  AdvanceWatermark(timestamp: number): error {
    if (timestamp <= this.watermark) {
      const message = `watermark must be monotonally increasing, is at ${this.watermark}, got ${timestamp}`;
      model.host().warn({
        message: "This watermark is ignored, as it does not move forward.",
        hint: "Give a later time.",
      });
      return new TextError(message);
    }
    this.watermark = timestamp;
    this.events.push({ kind: "watermark", to: timestamp });
    return nil;
  }

  /** Moves the watermark to the end of time, which closes every window. */
  AdvanceWatermarkToInfinity(): error {
    return this.AdvanceWatermark(model.MAX_TIMESTAMP);
  }

  /** Moves processing time forward by this many milliseconds. */
  AdvanceProcessingTime(duration: number): void {
    this.events.push({ kind: "processingTime", by: duration });
  }

  /** Moves processing time past every timer. */
  AdvanceProcessingTimeToInfinity(): void {
    this.AdvanceProcessingTime(model.MAX_TIMESTAMP);
  }
}

/** An empty script. */
export function NewConfig(): Config {
  return new Config();
}

/** A stream that plays the script. */
export function Create<T = unknown>(s: Scope, { events }: Config): PCollection<T> {
  return apply(s, "TestStream", (graph) => {
    const values = events.flatMap((event) =>
      event.kind === "elements" ? event.elements.map(({ value }) => value) : [],
    );
    const script = events.map((event) =>
      event.kind === "elements"
        ? {
            ...event,
            elements: event.elements.map((each) => ({ ...each, value: untyped(each.value) })),
          }
        : event,
    );
    return wrap(model.testStream(graph, script), elementTypeOf(values));
  });
}
