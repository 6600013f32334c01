import { DAY, HOUR, millisOf, MINUTE, SECOND, type Duration } from "./duration";
import { DateTimeFormat } from "./date-time-format";
import { ReadableInstant } from "./instant";
import { isoText, parseIso, utcMillis } from "./iso";

/** A date and time, as in Joda-Time. The default time zone is UTC. */
export class DateTime extends ReadableInstant {
  /** Milliseconds ahead of UTC. */
  #offset = 0;

  /** From year, month, day, hour, minute and so on; or from milliseconds, ISO text or an instant. */
  constructor(time: number | string | ReadableInstant = Date.now(), ...smallerFields: number[]) {
    super(
      smallerFields.length > 0
        ? utcMillis([Number(time), ...smallerFields])
        : typeof time === "string"
          ? parseIso(time).millis
          : millisOf(time),
    );
  }

  /** This moment, by the computer's clock. */
  static now(): DateTime {
    return new DateTime();
  }

  /** Reads ISO text, keeping its offset from UTC, or what a formatter reads. */
  static parse(text: string, formatter?: { parseMillis(text: string): number }): DateTime {
    const { millis, offset } = formatter
      ? { millis: formatter.parseMillis(text), offset: 0 }
      : parseIso(text);
    const time = new DateTime(millis);
    time.#offset = offset;
    return time;
  }

  getYear(): number {
    return this.localDate().getUTCFullYear();
  }

  getMonthOfYear(): number {
    return this.localDate().getUTCMonth() + 1;
  }

  getDayOfMonth(): number {
    return this.localDate().getUTCDate();
  }

  /** Monday is 1 and Sunday is 7. */
  getDayOfWeek(): number {
    return this.localDate().getUTCDay() || 7;
  }

  getHourOfDay(): number {
    return this.localDate().getUTCHours();
  }

  getMinuteOfHour(): number {
    return this.localDate().getUTCMinutes();
  }

  getSecondOfMinute(): number {
    return this.localDate().getUTCSeconds();
  }

  plus(duration: Duration | number): DateTime {
    const later = new DateTime(this.millis + millisOf(duration));
    later.#offset = this.#offset;
    return later;
  }

  minus(duration: Duration | number): DateTime {
    return this.plus(-millisOf(duration));
  }

  plusDays(days: number): DateTime {
    return this.plus(days * DAY);
  }

  plusHours(hours: number): DateTime {
    return this.plus(hours * HOUR);
  }

  plusMinutes(minutes: number): DateTime {
    return this.plus(minutes * MINUTE);
  }

  plusSeconds(seconds: number): DateTime {
    return this.plus(seconds * SECOND);
  }

  /** A `Date` whose UTC fields show this time's own clock. */
  localDate(): Date {
    return new Date(this.millis + this.#offset);
  }

  /** The time in ISO form, or in a pattern such as `HH:mm`. */
  override toString(format?: string | { print(time: ReadableInstant): string }): string {
    if (format) {
      return (typeof format === "string" ? DateTimeFormat.forPattern(format) : format).print(this);
    }
    if (this.#offset === 0) {
      return super.toString();
    }
    const offset = new Date(Math.abs(this.#offset)).toISOString().slice(11, 16);
    return isoText(BigInt(this.millis + this.#offset)).replace(
      "Z",
      `${this.#offset < 0 ? "-" : "+"}${offset}`,
    );
  }
}
