import { toLong, exactly } from "../lang/numbers";
import { longHash } from "../lang/objects";
import { millisOf, SECOND, type Duration } from "./duration";
import { isoText, parseIso } from "./iso";

/** What instants and dates share: a place on the time line. */
export abstract class ReadableInstant {
  constructor(readonly millis: number) {}

  /** Milliseconds since 1970 began in UTC. */
  getMillis(): number {
    // Beam's first and last moments are odd numbers past 2^53, which a double rounds outwards.
    return Number.isSafeInteger(this.millis)
      ? this.millis
      : toLong(BigInt(this.millis) - BigInt(Math.sign(this.millis)));
  }

  isBefore(other: ReadableInstant | number): boolean {
    return this.millis < millisOf(other);
  }

  isAfter(other: ReadableInstant | number): boolean {
    return this.millis > millisOf(other);
  }

  isEqual(other: ReadableInstant | number): boolean {
    return this.compareTo(other) === 0;
  }

  compareTo(other: ReadableInstant | number): number {
    return Math.sign(this.millis - millisOf(other));
  }

  equals(other: unknown): boolean {
    return other instanceof ReadableInstant && other.millis === this.millis;
  }

  hashCode(): number {
    return longHash(BigInt(this.millis));
  }

  toInstant(): Instant {
    return new Instant(this.millis);
  }

  /** The time in ISO form, or as a formatter prints it. */
  toString(formatter?: { print(time: ReadableInstant): string }): string {
    return formatter ? formatter.print(this) : isoText(exactly(this.getMillis()));
  }
}

/** A moment, as in Joda-Time. It prints as `1970-01-01T00:00:00.000Z`. */
export class Instant extends ReadableInstant {
  /** The start of 1970 in UTC. */
  static readonly EPOCH: Instant = new Instant(0);

  /** From milliseconds since 1970, ISO text or another time. Without any, it is now. */
  constructor(time: number | string | ReadableInstant = Date.now()) {
    super(typeof time === "string" ? parseIso(time).millis : Number(millisOf(time)));
  }

  /** This moment, by the computer's clock. */
  static now(): Instant {
    return new Instant();
  }

  /** So many milliseconds after 1970 began. */
  static ofEpochMilli(millis: number): Instant {
    return new Instant(millis);
  }

  /** So many seconds after 1970 began. */
  static ofEpochSecond(seconds: number): Instant {
    return new Instant(seconds * SECOND);
  }

  /** Reads ISO text such as `2024-03-01T12:00:00Z`, or what a formatter reads. */
  static parse(text: string, formatter?: { parseMillis(text: string): number }): Instant {
    return new Instant(formatter ? formatter.parseMillis(text) : text);
  }

  plus(duration: Duration | number): Instant {
    return new Instant(this.millis + millisOf(duration));
  }

  minus(duration: Duration | number): Instant {
    return new Instant(this.millis - millisOf(duration));
  }
}
