import { Millisecond, Second, type Duration } from "./duration";
import { formatReading, type Reading } from "./time-layout";

const DAY_MILLISECONDS = 86_400_000;
/** Go's zero time, the first instant of year 1, in Unix milliseconds. */
const ZERO_MILLISECONDS = -62_135_596_800_000;

/** A time zone with a fixed offset. */
export class Location {
  static goName = "*time.Location";

  constructor(
    readonly name: string,
    /** Seconds east of UTC. */
    readonly offset: number,
  ) {}

  String(): string {
    return this.name;
  }
}

export const UTC = new Location("UTC", 0);

/** An instant, with the zone that it is shown in. */
export class Time {
  static goName = "time.Time";
  static types = { location: "*time.Location" };
  private readonly milliseconds: number;
  /** What is left below the millisecond. */
  private readonly nanoseconds: number;

  constructor(
    milliseconds = ZERO_MILLISECONDS,
    nanoseconds = 0,
    private readonly location = UTC,
  ) {
    const carried = Math.floor(nanoseconds / Millisecond);
    this.milliseconds = milliseconds + carried;
    this.nanoseconds = nanoseconds - carried * Millisecond;
  }

  /** The time at which a clock in this zone shows these fields. Fields out of range carry over. */
  static of(fields: Omit<Reading, "weekday" | "zone" | "offset">, location: Location): Time {
    const date = new Date(0);
    date.setUTCFullYear(fields.year, fields.month - 1, fields.day);
    date.setUTCHours(fields.hour, fields.minute, fields.second - location.offset);
    return new Time(date.getTime(), fields.nanosecond, location);
  }

  Year(): number {
    return this.reading().year;
  }

  Month(): number {
    return this.reading().month;
  }

  Day(): number {
    return this.reading().day;
  }

  Weekday(): number {
    return this.reading().weekday;
  }

  Hour(): number {
    return this.reading().hour;
  }

  Minute(): number {
    return this.reading().minute;
  }

  Second(): number {
    return this.reading().second;
  }

  Nanosecond(): number {
    return this.reading().nanosecond;
  }

  YearDay(): number {
    const newYear = Time.of({ ...this.reading(), month: 1, day: 1 }, this.location);
    return (this.milliseconds - newYear.milliseconds) / DAY_MILLISECONDS + 1;
  }

  Unix(): number {
    return Math.floor(this.milliseconds / 1000);
  }

  UnixMilli(): number {
    return this.milliseconds;
  }

  UnixMicro(): number {
    return this.milliseconds * 1000 + Math.floor(this.nanoseconds / 1000);
  }

  UnixNano(): number {
    return this.milliseconds * Millisecond + this.nanoseconds;
  }

  Add(span: Duration): Time {
    const whole = Math.trunc(span / Millisecond);
    return new Time(
      this.milliseconds + whole,
      this.nanoseconds + (span % Millisecond),
      this.location,
    );
  }

  AddDate(years: number, months: number, days: number): Time {
    const now = this.reading();
    const date = { year: now.year + years, month: now.month + months, day: now.day + days };
    return Time.of({ ...now, ...date }, this.location);
  }

  Sub(other: Time): Duration {
    return (
      (this.milliseconds - other.milliseconds) * Millisecond +
      (this.nanoseconds - other.nanoseconds)
    );
  }

  /** Rounds down to a multiple of the span. */
  Truncate(span: Duration): Time {
    return span > 0 ? this.Add(-this.sinceMultipleOf(span)) : this;
  }

  /** Rounds to the nearest multiple of the span. */
  Round(span: Duration): Time {
    return span > 0 ? this.Add(Math.floor(span / 2)).Truncate(span) : this;
  }

  Compare(other: Time): number {
    return Math.sign(this.Sub(other));
  }

  Before(other: Time): boolean {
    return this.Sub(other) < 0;
  }

  After(other: Time): boolean {
    return this.Sub(other) > 0;
  }

  Equal(other: Time): boolean {
    return this.Sub(other) === 0;
  }

  IsZero(): boolean {
    return this.Equal(new Time());
  }

  In(location: Location): Time {
    return new Time(this.milliseconds, this.nanoseconds, location);
  }

  UTC(): Time {
    return this.In(UTC);
  }

  /** The local zone is UTC here. */
  Local(): Time {
    return this.In(UTC);
  }

  Location(): Location {
    return this.location;
  }

  /** Writes it by a layout, which spells Mon Jan 2 15:04:05 MST 2006 in the wanted form. */
  Format(layout: string): string {
    return formatReading(this.reading(), layout);
  }

  String(): string {
    return this.Format("2006-01-02 15:04:05.999999999 -0700 MST");
  }

  private sinceMultipleOf(span: Duration): Duration {
    const sinceZero = BigInt(this.milliseconds - ZERO_MILLISECONDS) * BigInt(Millisecond);
    const rest = Number((sinceZero + BigInt(this.nanoseconds)) % BigInt(span));
    return rest < 0 ? rest + span : rest;
  }

  private reading(): Reading {
    const { name: zone, offset } = this.location;
    const date = new Date(this.milliseconds + (offset * Second) / Millisecond);
    return {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
      nanosecond: date.getUTCMilliseconds() * Millisecond + this.nanoseconds,
      weekday: date.getUTCDay(),
      zone,
      offset,
    };
  }
}
