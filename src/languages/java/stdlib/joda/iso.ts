import { IllegalArgumentException } from "../lang/exceptions";
import { DAY, HOUR, MINUTE } from "./duration";

/** The calendar repeats after 400 years, which brings any time within the range of `Date`. */
const CYCLE_YEARS = 400;
const CYCLE_MILLIS = BigInt(146_097 * DAY);

const DATE = /(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?/;
const TIME = /(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d{1,9}))?)?)?/;
const ZONE = /Z|([+-])(\d\d):?(\d\d)?/;
const ISO_TIME = new RegExp(`^${DATE.source}(?:T${TIME.source}(?:${ZONE.source})?)?$`);

/** `2024-03-01T12:00:00.000Z`, for any time that Beam can hold. */
export function isoText(millis: bigint): string {
  const date = new Date(Number(millis % CYCLE_MILLIS));
  const year = date.getUTCFullYear() + Number(millis / CYCLE_MILLIS) * CYCLE_YEARS;
  const digits = String(Math.abs(year)).padStart(4, "0");
  return `${year < 0 ? "-" : ""}${digits}${date.toISOString().slice(4)}`;
}

/** Reads an ISO 8601 time. One without an offset is in UTC. */
export function parseIso(text: string): { millis: number; offset: number } {
  const match = ISO_TIME.exec(text);
  if (!match) {
    throw new IllegalArgumentException(`Invalid format: "${text}"`);
  }
  const [
    ,
    year,
    month = 1,
    day = 1,
    hour = 0,
    minute = 0,
    second = 0,
    fraction = "",
    sign,
    hours = 0,
    minutes = 0,
  ] = match;
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) + 0;
  const fields = [year, month, day, hour, minute, second, fraction.padEnd(3, "0").slice(0, 3)];
  return { millis: utcMillis(fields.map(Number)) - offset, offset };
}

/** The time that year, month, day, hour, minute, second and millisecond name in UTC. */
export function utcMillis([
  year,
  month,
  day,
  hour = 0,
  minute = 0,
  second = 0,
  milli = 0,
]: number[]): number {
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second, milli));
  const found = [
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
  ];
  if (String(found) !== String([month, day, hour, minute])) {
    throw new IllegalArgumentException(
      `There is no such time as ${year}-${month}-${day} ${hour}:${minute}:${second}`,
    );
  }
  return date.getTime();
}
