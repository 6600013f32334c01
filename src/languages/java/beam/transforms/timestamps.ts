import * as model from "../../../../model";
import { coded, encodingOf } from "../coders/collections";
import { send, type SerializableFunction } from "../core/functions";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import { Duration } from "../../stdlib/joda/duration";
import { Instant } from "../../stdlib/joda/instant";
import { KV } from "../values/kv";
import { TimestampedValue } from "../values/timestamped-value";
import { ValueInSingleWindow } from "../values/value-in-single-window";

/** Gives each element an event time. */
export class WithTimestamps<T> extends BuiltIn<PCollection<T>, PCollection<T>> {
  private constructor(
    private readonly fn: SerializableFunction<T, Instant>,
    private readonly skew: Duration,
  ) {
    super("WithTimestamps");
  }

  /** The function gives the time, which may not lie before the one that the element has. */
  static of<T>(fn: SerializableFunction<T, Instant>): WithTimestamps<T> {
    return new WithTimestamps(fn, Duration.ZERO);
  }

  /** Lets a timestamp move back by this much. */
  withAllowedTimestampSkew(skew: Duration): WithTimestamps<T> {
    return new WithTimestamps(this.fn, skew);
  }

  expand({ collection }: PCollection<T>): PCollection<T> {
    const timestampOf = send(this.fn, collection);
    const output = model.withTimestamps(collection, (element) => timestampOf(element).millis, {
      allowedSkew: this.skew.millis,
    });
    return new PCollection(coded(output, encodingOf(collection)));
  }
}

/** Makes an element's timestamp, window and pane part of its value. */
export const Reify = {
  /** Each element with its timestamp. */
  timestamps: <T>(): Transform<T, TimestampedValue<T>> => whole("Timestamp", timestamped),
  /** Each pair, with the timestamp in its value. */
  timestampsInValue: <K, V>(): Transform<KV<K, V>, KV<K, TimestampedValue<V>>> =>
    inValue("TimestampInValue", timestamped),
  /** Each element with its timestamp, window and pane. */
  windows: <T>(): Transform<T, ValueInSingleWindow<T>> => whole("Window", windowed),
  /** Each pair, with the timestamp, window and pane in its value. */
  windowsInValue: <K, V>(): Transform<KV<K, V>, KV<K, ValueInSingleWindow<V>>> =>
    inValue("WindowInValue", windowed),
};

function timestamped<T>(value: T, { timestamp }: model.Stamp): TimestampedValue<T> {
  return TimestampedValue.of(value, new Instant(timestamp));
}

function windowed<T>(value: T, { timestamp, window, pane }: model.Stamp): ValueInSingleWindow<T> {
  return new ValueInSingleWindow({ value, timestamp, window, pane });
}

function whole<T, Wrapped>(
  name: string,
  wrap: (value: T, stamp: model.Stamp) => Wrapped,
): Transform<T, Wrapped> {
  return transform(`Reify.${name}`, (input) => model.map(input, wrap));
}

function inValue<K, V, Wrapped>(
  name: string,
  wrap: (value: V, stamp: model.Stamp) => Wrapped,
): Transform<KV<K, V>, KV<K, Wrapped>> {
  return whole(name, (pair, stamp) => KV.of(pair.getKey(), wrap(pair.getValue(), stamp)));
}
