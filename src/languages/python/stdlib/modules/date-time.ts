import { OrderedValue } from "../language/compare";
import { OverflowError, ValueError } from "../language/errors";
import { float } from "../language/numbers";
import { PYTHON_NAME, type Any } from "../language/protocol";
import { repr } from "../language/repr";
import { DAY, padded, SECOND, TimeDelta, TimeZone } from "./time-delta";
import { formatTime, parseTime, structTime, toMicros, type TimeFields } from "./time-format";

// A time without a zone is taken to be in UTC, so that a program gives one result everywhere.

export const UTC = new TimeZone(0);

/** A day in the calendar. */
export class CalendarDate extends OrderedValue {
  static readonly [PYTHON_NAME]: string = "datetime.date";
  readonly year: number;
  readonly month: number;
  readonly day: number;

  /** `wallMicros` is what a clock in the value's own zone shows, counted from 1970. */
  constructor(readonly wallMicros: number) {
    super();
    const date = new Date(Math.floor(wallMicros / 1000));
    [this.year, this.month, this.day] = [
      date.getUTCFullYear(),
      date.getUTCMonth() + 1,
      date.getUTCDate(),
    ];
    if (!(this.year >= 1 && this.year <= 9999)) {
      throw new OverflowError("date value out of range");
    }
  }

  protected get rank(): number {
    return this.wallMicros;
  }

  /** The day of the week, from 0 for Monday. */
  weekday(): number {
    return this.timetuple().tm_wday;
  }

  /** The day of the week, from 1 for Monday. */
  isoweekday(): number {
    return this.weekday() + 1;
  }

  /** The parts, as `time.mktime` takes them. */
  timetuple(): Any {
    return structTime(this.wallMicros, -1);
  }

  /** Text in a format such as `%Y-%m-%d`. */
  strftime(format: string): string {
    return formatTime(format, this.wallMicros, null);
  }

  /** Text in the form of ISO 8601. */
  isoformat(): string {
    return `${padded(this.year, 4)}-${padded(this.month)}-${padded(this.day)}`;
  }

  /** A copy with some parts changed. */
  replace(changes: Partial<TimeFields>): CalendarDate {
    return new CalendarDate(toMicros({ ...this, ...changes }));
  }

  __add__(other: unknown): CalendarDate | undefined {
    return other instanceof TimeDelta ? this.moved(other, 1) : undefined;
  }

  __radd__(other: unknown): CalendarDate | undefined {
    return this.__add__(other);
  }

  __sub__(other: unknown): CalendarDate | TimeDelta | undefined {
    if (other instanceof CalendarDate) {
      return new TimeDelta(this.rank - other.rank);
    }
    return other instanceof TimeDelta ? this.moved(other, -1) : undefined;
  }

  __format__(format: string): string {
    return this.strftime(format);
  }

  override toString(): string {
    return this.isoformat();
  }

  __repr__(): string {
    return `datetime.date(${this.year}, ${this.month}, ${this.day})`;
  }

  protected moved(by: TimeDelta, direction: number): CalendarDate {
    return new CalendarDate(this.wallMicros + direction * by.days * DAY);
  }
}

/** A date with a time of day, and perhaps a zone. */
export class DateTime extends CalendarDate {
  static override readonly [PYTHON_NAME] = "datetime.datetime";
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;

  constructor(
    wallMicros: number,
    readonly tzinfo: TimeZone | null = null,
  ) {
    super(wallMicros);
    const sinceMidnight = ((wallMicros % DAY) + DAY) % DAY;
    const seconds = Math.floor(sinceMidnight / SECOND);
    [this.hour, this.minute, this.second] = [
      Math.floor(seconds / 3600),
      Math.floor(seconds / 60) % 60,
      seconds % 60,
    ];
    this.microsecond = sinceMidnight % SECOND;
  }

  /** The microseconds since 1970 in UTC. */
  get epochMicros(): number {
    return this.wallMicros - (this.tzinfo?.offsetMicros ?? 0);
  }

  protected override get rank(): number {
    return this.epochMicros;
  }

  /** The seconds since 1970. */
  timestamp(): number {
    return float(this.epochMicros / SECOND);
  }

  /** The day alone. */
  date(): CalendarDate {
    return new CalendarDate(Math.floor(this.wallMicros / DAY) * DAY);
  }

  /** The same instant in another zone. */
  astimezone(tz: TimeZone = UTC): DateTime {
    return new DateTime(this.epochMicros + tz.offsetMicros, tz);
  }

  override strftime(format: string): string {
    return formatTime(format, this.wallMicros, this.tzinfo);
  }

  override isoformat(sep = "T"): string {
    const clock = this.strftime(this.microsecond ? "%H:%M:%S.%f" : "%H:%M:%S");
    return super.isoformat() + sep + clock + (this.tzinfo?.offsetText() ?? "");
  }

  override replace(changes: Partial<TimeFields>): DateTime {
    const fields = { ...this, ...changes };
    return new DateTime(toMicros(fields), fields.tzinfo);
  }

  override toString(): string {
    return this.isoformat(" ");
  }

  override __repr__(): string {
    const { year, month, day, hour, minute, second, microsecond, tzinfo } = this;
    const parts = [year, month, day, hour, minute, second, microsecond];
    const shown = parts.slice(0, microsecond ? 7 : second ? 6 : 5).join(", ");
    return `datetime.datetime(${shown}${tzinfo ? `, tzinfo=${repr(tzinfo)}` : ""})`;
  }

  protected override moved(by: TimeDelta, direction: number): DateTime {
    return new DateTime(this.wallMicros + direction * by.totalMicros, this.tzinfo);
  }
}

/** The datetime of text in a format such as `%Y-%m-%d`. */
export function parseDateTime(text: string, format: string): DateTime {
  const fields = parseTime(text, format);
  return new DateTime(toMicros(fields), fields.tzinfo);
}

const ISO_FORM = /^\d{4}-\d\d-\d\d(?:(.)\d\d(:\d\d)?(:\d\d)?(\.\d+)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** The datetime of text in the form of ISO 8601. */
export function parseIsoDateTime(text: string): DateTime {
  const [whole, ...parts] = ISO_FORM.exec(text) ?? [];
  if (!whole) {
    throw new ValueError(`Invalid isoformat string: ${repr(text)}`);
  }
  const clock = [`${parts[0]}%H`, ":%M", ":%S", ".%f", "%z"].filter((_, index) => parts[index]);
  return parseDateTime(text.replace(/(\.\d{6})\d+/, "$1"), `%Y-%m-%d${clock.join("")}`);
}
