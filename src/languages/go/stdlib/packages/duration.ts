import { quoted } from "../language/format-scalar";
import { nil, TextError, type error } from "../language/panics";
import { named } from "../language/typed";

export const Nanosecond = 1;
export const Microsecond = 1000 * Nanosecond;
export const Millisecond = 1000 * Microsecond;
export const Second = 1000 * Millisecond;
export const Minute = 60 * Second;
export const Hour = 60 * Minute;

const UNITS: Record<string, number> = {
  ns: Nanosecond,
  us: Microsecond,
  µs: Microsecond,
  ms: Millisecond,
  s: Second,
  m: Minute,
  h: Hour,
};
const TERM = /(\d+\.?\d*|\.\d+)(ns|us|µs|ms|s|m|h)/g;

/** A span of time in nanoseconds, such as `30 * time.Second`. */
export type Duration = number;

/** The methods of a duration, which take it as their first argument. */
export const Duration = named("time.Duration", "int64", {
  String: describe,
  Hours: (span: Duration): number => inUnits(span, Hour),
  Minutes: (span: Duration): number => inUnits(span, Minute),
  Seconds: (span: Duration): number => inUnits(span, Second),
  Milliseconds: (span: Duration): number => Math.trunc(span / Millisecond),
  Microseconds: (span: Duration): number => Math.trunc(span / Microsecond),
  Nanoseconds: (span: Duration): number => span,
  Abs: (span: Duration): Duration => Math.abs(span),
  Truncate: (span: Duration, unit: Duration): Duration => (unit > 0 ? span - (span % unit) : span),
  Round: (span: Duration, unit: Duration): Duration =>
    unit > 0 ? Math.sign(span) * Math.round(Math.abs(span) / unit) * unit : span,
});

/** Reads a duration such as "1h30m" or "250ms". */
export function ParseDuration(text: string): [Duration, error] {
  const terms = text.replace(/^[+-]/, "");
  if (terms !== "0" && (terms === "" || terms.replace(TERM, "") !== "")) {
    const fault = /^[\d.]+$/.test(terms) ? "missing unit in" : "invalid";
    return [0, new TextError(`time: ${fault} duration ${quoted(text)}`)];
  }
  const spans = Array.from(terms.matchAll(TERM), ([, count, unit]) => Number(count) * UNITS[unit]);
  const total = Math.round(spans.reduce((sum, span) => sum + span, 0));
  return [text.startsWith("-") ? 0 - total : total, nil];
}

function inUnits(span: Duration, unit: Duration): number {
  return Math.trunc(span / unit) + (span % unit) / unit;
}

function describe(span: Duration): string {
  if (span <= 0) {
    return span === 0 ? "0s" : `-${describe(-span)}`;
  }
  if (span < Second) {
    const unit = span < Microsecond ? "ns" : span < Millisecond ? "µs" : "ms";
    return `${span / UNITS[unit]}${unit}`;
  }
  const hours = span >= Hour ? `${Math.floor(span / Hour)}h` : "";
  const minutes = span >= Minute ? `${Math.floor((span % Hour) / Minute)}m` : "";
  const seconds = ((span % Minute) / Second).toFixed(9).replace(/\.?0+$/, "");
  return `${hours}${minutes}${seconds}s`;
}
