import { longHash } from "../lang/objects";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

type Milliseconds = number | { readonly millis: number };

/** A length of time, as in Joda-Time. It prints as `PT90S`. */
export class Duration {
  /** No time at all. */
  static readonly ZERO: Duration = new Duration(0);
  readonly millis: number;

  /** So many milliseconds, or the time from one instant to another. */
  constructor(start: Milliseconds, end?: Milliseconds) {
    this.millis = end === undefined ? millisOf(start) : millisOf(end) - millisOf(start);
  }

  /** So many milliseconds. */
  static millis(millis: number): Duration {
    return new Duration(millis);
  }

  /** So many seconds. */
  static standardSeconds(seconds: number): Duration {
    return new Duration(seconds * SECOND);
  }

  /** So many minutes. */
  static standardMinutes(minutes: number): Duration {
    return new Duration(minutes * MINUTE);
  }

  /** So many hours. */
  static standardHours(hours: number): Duration {
    return new Duration(hours * HOUR);
  }

  /** So many days of 24 hours. */
  static standardDays(days: number): Duration {
    return new Duration(days * DAY);
  }

  getMillis(): number {
    return this.millis;
  }

  getStandardSeconds(): number {
    return Math.trunc(this.millis / SECOND);
  }

  getStandardMinutes(): number {
    return Math.trunc(this.millis / MINUTE);
  }

  getStandardHours(): number {
    return Math.trunc(this.millis / HOUR);
  }

  getStandardDays(): number {
    return Math.trunc(this.millis / DAY);
  }

  plus(other: Duration | number): Duration {
    return new Duration(this.millis + millisOf(other));
  }

  minus(other: Duration | number): Duration {
    return new Duration(this.millis - millisOf(other));
  }

  multipliedBy(factor: number): Duration {
    return new Duration(this.millis * factor);
  }

  dividedBy(divisor: number): Duration {
    return new Duration(Math.trunc(this.millis / divisor));
  }

  isLongerThan(other: Duration): boolean {
    return this.millis > other.millis;
  }

  isShorterThan(other: Duration): boolean {
    return this.millis < other.millis;
  }

  compareTo(other: Duration): number {
    return Math.sign(this.millis - other.millis);
  }

  equals(other: unknown): boolean {
    return other instanceof Duration && other.millis === this.millis;
  }

  hashCode(): number {
    return longHash(BigInt(this.millis));
  }

  toString(): string {
    return `PT${(this.millis / SECOND).toFixed(this.millis % SECOND === 0 ? 0 : 3)}S`;
  }
}

/** The milliseconds of a duration or an instant. A number stands for itself. */
export function millisOf(time: Milliseconds): number {
  return typeof time === "object" && "millis" in time ? time.millis : Number(time);
}
