import { CalendarDate, DateTime, parseDateTime, parseIsoDateTime, UTC } from "./date-time";
import { DAY, SECOND, TimeDelta, TimeZone } from "./time-delta";
import { toMicros } from "./time-format";

/** A date with a time of day. Without `tzinfo` it is taken to be in UTC. */
export function datetime(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
  microsecond = 0,
  tzinfo: TimeZone | null = null,
): DateTime {
  return new DateTime(toMicros({ year, month, day, hour, minute, second, microsecond }), tzinfo);
}

/** The datetime at some seconds since 1970. */
datetime.fromtimestamp = (seconds: number, tz: TimeZone | null = null): DateTime =>
  new DateTime(Math.round(seconds * SECOND) + (tz?.offsetMicros ?? 0), tz);
/** The datetime at some seconds since 1970, in UTC. */
datetime.utcfromtimestamp = (seconds: number): DateTime => datetime.fromtimestamp(seconds);
/** The present moment. */
datetime.now = (tz?: TimeZone | null): DateTime => datetime.fromtimestamp(Date.now() / 1000, tz);
/** The present moment, in UTC. */
datetime.utcnow = (): DateTime => datetime.now();
/** The datetime of text in a format such as `%Y-%m-%d`. */
datetime.strptime = parseDateTime;
/** The datetime of text in the form of ISO 8601. */
datetime.fromisoformat = parseIsoDateTime;

/** A day in the calendar. */
export function date(year: number, month: number, day: number): CalendarDate {
  return new CalendarDate(toMicros({ year, month, day }));
}

/** The present day. */
date.today = (): CalendarDate => datetime.now().date();
/** The day of text such as `2020-03-20`. */
date.fromisoformat = (text: string): CalendarDate => parseIsoDateTime(text).date();

const UNITS = {
  weeks: 7 * DAY,
  days: DAY,
  hours: 3600 * SECOND,
  minutes: 60 * SECOND,
  seconds: SECOND,
  milliseconds: 1000,
  microseconds: 1,
};

type Unit = keyof typeof UNITS;

/** A length of time: `timedelta({ hours: 1 })`. */
export function timedelta(amounts: Partial<Record<Unit, number>> = {}): TimeDelta {
  const parts = Object.entries(amounts).map(([unit, amount]) => amount * UNITS[unit as Unit]);
  return new TimeDelta(parts.reduce((total, part) => total + part, 0));
}

/** A zone at a fixed distance from UTC. */
export function timezone(offset: TimeDelta): TimeZone {
  return new TimeZone(offset.totalMicros);
}

/** The zone of UTC. */
timezone.utc = UTC;
