import { float } from "../language/numbers";
import type { Any } from "../language/protocol";
import { SECOND, TimeZone } from "./time-delta";
import { formatTime, parseTime, structTime, toMicros } from "./time-format";

/** The seconds since 1970 on the wall clock. */
export function time(): number {
  return float(Date.now() / 1000);
}

/** Returns at once: nothing here waits for the wall clock. */
export function sleep(_seconds: number): void {}

/** The parts of a time, in UTC. */
export function gmtime(seconds: number = time()): Any {
  return structTime(seconds * SECOND, 0);
}

/** The parts of text in a format such as `%Y-%m-%d`. */
export function strptime(text: string, format: string): Any {
  return structTime(toMicros(parseTime(text, format)), -1);
}

/** The seconds since 1970 of a time's parts, which are taken to be in UTC. */
export function mktime([year, month, day, hour, minute, second]: number[]): number {
  return float(toMicros({ year, month, day, hour, minute, second }) / SECOND);
}

/** A time's parts as text, in a format such as `%Y-%m-%d`. */
export function strftime(format: string, parts: number[] = gmtime()): string {
  return formatTime(format, mktime(parts) * SECOND, new TimeZone(0));
}
