import { nil, TextError, type error } from "../language/panics";
import { named } from "../language/typed";
import type { Duration } from "./duration";
import { MONTHS, parseReading, WEEKDAYS } from "./time-layout";
import { Location, Time, UTC } from "./time-value";

export * from "./duration";
export { Location, Time, UTC, UTC as Local };

export const RFC3339 = "2006-01-02T15:04:05Z07:00";
export const RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00";
export const RFC1123 = "Mon, 02 Jan 2006 15:04:05 MST";
export const RFC822 = "02 Jan 06 15:04 MST";
export const ANSIC = "Mon Jan _2 15:04:05 2006";
export const UnixDate = "Mon Jan _2 15:04:05 MST 2006";
export const Kitchen = "3:04PM";
export const Stamp = "Jan _2 15:04:05";
export const DateTime = "2006-01-02 15:04:05";
export const DateOnly = "2006-01-02";
export const TimeOnly = "15:04:05";

/** A month, from 1. */
export type Month = number;
export const Month = named("time.Month", "int", {
  String: (month: Month): string => MONTHS[month - 1] ?? `%!Month(${month})`,
});
export const [January, February, March, April, May, June] = [1, 2, 3, 4, 5, 6];
export const [July, August, September, October, November, December] = [7, 8, 9, 10, 11, 12];

/** A day of the week, from Sunday as 0. */
export type Weekday = number;
export const Weekday = named("time.Weekday", "int", {
  String: (day: Weekday): string => WEEKDAYS[day] ?? `%!Weekday(${day})`,
});
export const [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday] = WEEKDAYS.keys();

/** The current time. */
export function Now(): Time {
  return new Time(globalThis.Date.now());
}

/** The time that has passed since then. */
export function Since(then: Time): Duration {
  return Now().Sub(then);
}

/** The time at which a clock in this zone shows these fields. */
export function Date(
  year: number,
  month: Month,
  day: number,
  hour: number,
  minute: number,
  second: number,
  nanosecond: number,
  location: Location,
): Time {
  return Time.of({ year, month, day, hour, minute, second, nanosecond }, location);
}

/** The time this long after 1970 began. */
export function Unix(seconds: number, nanoseconds: number): Time {
  return new Time(seconds * 1000, nanoseconds);
}

/** The time this many milliseconds after 1970 began. */
export function UnixMilli(milliseconds: number): Time {
  return new Time(milliseconds);
}

/** A zone that is always this many seconds east of UTC. */
export function FixedZone(name: string, offset: number): Location {
  return new Location(name, offset);
}

/** Reads a time by a layout, such as `time.RFC3339`. */
export function Parse(layout: string, text: string): [Time, error] {
  const reading = parseReading(text, layout);
  if (typeof reading === "string") {
    return [new Time(), new TextError(reading)];
  }
  const { zone, offset } = reading;
  return [Time.of(reading, zone === "UTC" ? UTC : FixedZone(zone, offset)), nil];
}

/** Returns at once: a run here never waits. */
export function Sleep(_span: Duration): void {}
