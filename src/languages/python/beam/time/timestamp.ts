import * as model from "../../../../model";
import { OrderedValue } from "../../stdlib/language/compare";
import { TypeError } from "../../stdlib/language/errors";
import { isNumeric, narrow } from "../../stdlib/language/numbers";
import { PYTHON_NAME, typeName } from "../../stdlib/language/protocol";
import { DateTime, parseIsoDateTime, UTC } from "../../stdlib/modules/date-time";
import { sdkError } from "../core/rules";

const MICROS = 1_000_000n;

/** A count of microseconds. It compares with plain numbers, which are seconds. */
abstract class Micros extends OrderedValue {
  constructor(readonly exactMicros: bigint) {
    super();
  }

  /** The whole value in microseconds. */
  get micros(): number {
    return narrow(this.exactMicros);
  }

  protected get rank(): number {
    return Number(this.exactMicros) / 1e6;
  }

  protected override rankOf(other: unknown): number | undefined {
    return isNumeric(other) ? Number(other) : super.rankOf(other);
  }

  __float__(): number {
    return this.rank;
  }

  protected digits(): string {
    const magnitude = this.exactMicros < 0 ? -this.exactMicros : this.exactMicros;
    const fraction = magnitude % MICROS;
    const whole = `${this.exactMicros < 0 ? "-" : ""}${magnitude / MICROS}`;
    return fraction ? `${whole}.${String(fraction).padStart(6, "0")}` : whole;
  }
}

/** A time or a duration: a number of seconds, or one of the SDK's objects. */
export type Seconds = number | Micros;

function toMicros(value: Seconds): bigint {
  if (value instanceof Micros) {
    return value.exactMicros;
  }
  if (!isNumeric(value)) {
    throw new TypeError(`Cannot interpret a ${typeName(value)} as seconds.`);
  }
  return BigInt(Math.trunc(Number(value) * 1e6));
}

class Span extends Micros {
  static readonly [PYTHON_NAME] = "apache_beam.utils.timestamp.Duration";

  __add__(other: Seconds): Micros {
    return other instanceof Instant
      ? other.__add__(this)
      : new Span(this.exactMicros + toMicros(other));
  }

  __sub__(other: Seconds): Span {
    return new Span(this.exactMicros - toMicros(other));
  }

  __repr__(): string {
    return `Duration(${this.digits()})`;
  }
}

class Instant extends Micros {
  static readonly [PYTHON_NAME] = "apache_beam.utils.timestamp.Timestamp";

  /** The whole seconds since 1970. */
  seconds(): number {
    return Math.floor(this.rank);
  }

  /** The instant one microsecond earlier. */
  predecessor(): Instant {
    return new Instant(this.exactMicros - 1n);
  }

  /** The instant as a datetime in UTC. */
  to_utc_datetime(has_tz = false): DateTime {
    return new DateTime(Number(this.exactMicros), has_tz ? UTC : null);
  }

  /** The instant as text, such as `2020-03-20T03:41:00Z`. */
  to_rfc3339(): string {
    return `${this.to_utc_datetime().isoformat()}Z`;
  }

  __int__(): number {
    return this.seconds();
  }

  __add__(other: Seconds): Instant {
    return new Instant(this.exactMicros + toMicros(other));
  }

  __radd__(other: Seconds): Instant {
    return this.__add__(other);
  }

  __sub__(other: Seconds): Micros {
    const difference = this.exactMicros - toMicros(other);
    return other instanceof Instant ? new Span(difference) : new Instant(difference);
  }

  __mod__(other: Seconds): Span {
    const period = toMicros(other);
    return new Span(((this.exactMicros % period) + period) % period);
  }

  __repr__(): string {
    return `Timestamp(${this.digits()})`;
  }
}

/** An instant in event time. */
export type Timestamp = Instant;

/** An instant in event time, in seconds since 1970. */
export function Timestamp(seconds: Seconds = 0, micros = 0): Timestamp {
  return new Instant(toMicros(seconds) + BigInt(micros));
}

/** A Timestamp for seconds or for a datetime with a zone, or the Timestamp itself. */
Timestamp.of = (time: Seconds | DateTime): Timestamp => {
  if (!(time instanceof DateTime)) {
    return Timestamp(time);
  }
  if (!time.tzinfo) {
    const hint = "Give it a zone with replace(tzinfo=timezone.utc), or pass its timestamp().";
    throw sdkError("ValueError", "A datetime without a time zone names no instant.", hint);
  }
  return Timestamp.from_utc_datetime(time);
};
/** The time on the wall clock. */
Timestamp.now = (): Timestamp => fromMillis(Date.now());
/** The instant of a datetime. */
Timestamp.from_utc_datetime = (time: DateTime): Timestamp => Timestamp(0, time.epochMicros);
/** The instant of text such as `2020-03-20T03:41:00Z`. */
Timestamp.from_rfc3339 = (text: string): Timestamp =>
  Timestamp.from_utc_datetime(parseIsoDateTime(text));

/** A length of time. */
export type Duration = Span;

/** A length of time, in seconds. */
export function Duration(seconds: Seconds = 0, micros = 0): Duration {
  return new Span(toMicros(seconds) + BigInt(micros));
}

/** A Duration for seconds, or the Duration itself. */
Duration.of = (seconds: Seconds): Duration => Duration(seconds);

/** The model's milliseconds, for a time or duration of the SDK's. */
export function toMillis(value: Seconds): number {
  const micros = toMicros(value);
  return Number(micros / 1000n) + Number(micros % 1000n) / 1000;
}

/** The Timestamp for one of the model's times. */
export function fromMillis(millis: number): Timestamp {
  // The ends of time are odd numbers that a double rounds away from zero.
  return Math.abs(millis) > Number.MAX_SAFE_INTEGER
    ? new Instant((BigInt(millis) - BigInt(Math.sign(millis))) * 1000n)
    : new Instant(BigInt(Math.round(millis * 1000)));
}

/** The timestamp of an element that was given none. */
export const MIN_TIMESTAMP = fromMillis(model.MIN_TIMESTAMP);
/** The end of time. */
export const MAX_TIMESTAMP = fromMillis(model.MAX_TIMESTAMP);
