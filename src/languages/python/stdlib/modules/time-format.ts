import { namedtuple } from "../language/classes";
import { ValueError } from "../language/errors";
import type { Any } from "../language/protocol";
import { repr } from "../language/repr";
import { Unsupported } from "../language/unsupported";
import { DAY, padded, SECOND, TimeZone } from "./time-delta";

/** The parts of a date and time. */
export interface TimeFields {
  year: number;
  month: number;
  day: number;
  hour?: number;
  minute?: number;
  second?: number;
  microsecond?: number;
  tzinfo?: TimeZone | null;
}

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** What a clock that shows these fields reads, in microseconds from 1970. */
export function toMicros(fields: TimeFields): number {
  const { year, month, day, hour = 0, minute = 0, second = 0, microsecond = 0 } = fields;
  const limits = { month: [1, 12], hour: [0, 23], minute: [0, 59], second: [0, 59] };
  for (const [name, value] of Object.entries({ month, hour, minute, second })) {
    const [least, most] = limits[name as keyof typeof limits];
    if (!(value >= least && value <= most)) {
      throw new ValueError(`${name} must be in ${least}..${most}`);
    }
  }
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCDate() !== day) {
    throw new ValueError("day is out of range for month");
  }
  return date.getTime() * 1000 + ((hour * 60 + minute) * 60 + second) * SECOND + microsecond;
}

const StructTime = namedtuple(
  "time.struct_time",
  "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst",
);

/** A time as the tuple of its parts that the `time` module uses. */
export function structTime(micros: number, isDst: number): Any {
  const date = new Date(Math.floor(micros / 1000));
  const year = date.getUTCFullYear();
  const dayOfYear = Math.floor((micros - toMicros({ year, month: 1, day: 1 })) / DAY) + 1;
  const day = [year, date.getUTCMonth() + 1, date.getUTCDate()];
  const clock = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  return new StructTime(...day, ...clock, (date.getUTCDay() + 6) % 7, dayOfYear, isDst);
}

const SHORTHANDS: Record<string, string> = {
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  D: "%m/%d/%y",
};

function unknownDirective(directive: string): Unsupported {
  return new Unsupported(`The time format ${directive}`, "Spell it out with %Y %m %d %H %M %S.");
}

/** `strftime` */
export function formatTime(format: string, micros: number, zone: TimeZone | null): string {
  const [year, month, day, hour, minute, second, weekday, dayOfYear] = structTime(micros, 0);
  const parts: Record<string, string> = {
    ...{ Y: String(year), y: padded(year % 100), m: padded(month), d: padded(day) },
    ...{ H: padded(hour), I: padded(hour % 12 || 12), M: padded(minute), S: padded(second) },
    ...{ B: MONTHS[month - 1], b: MONTHS[month - 1].slice(0, 3), j: padded(dayOfYear, 3) },
    ...{ A: WEEKDAYS[weekday], a: WEEKDAYS[weekday].slice(0, 3), w: String((weekday + 1) % 7) },
    ...{ z: zone?.offsetText("") ?? "", Z: zone?.toString() ?? "", p: hour < 12 ? "AM" : "PM" },
    f: padded(((micros % SECOND) + SECOND) % SECOND, 6),
    "%": "%",
  };
  return format.replace(/%(-?)(.)/g, (directive, unpadded: string, letter: string) => {
    if (letter in SHORTHANDS) {
      return formatTime(SHORTHANDS[letter], micros, zone);
    }
    if (!(letter in parts)) {
      throw unknownDirective(directive);
    }
    return unpadded ? parts[letter].replace(/^0+\B/, "") : parts[letter];
  });
}

const abbreviated = (names: string[]): string[] => names.map((name) => name.slice(0, 3));

const PATTERNS: Record<string, string> = {
  ...{ Y: "\\d{4}", y: "\\d\\d", m: "1[0-2]|0?[1-9]", d: "3[01]|[12]\\d|0?[1-9]" },
  ...{ H: "2[0-3]|[01]?\\d", I: "1[0-2]|0?[1-9]", M: "[0-5]?\\d", S: "[0-5]?\\d", f: "\\d{1,6}" },
  ...{ B: MONTHS.join("|"), b: abbreviated(MONTHS).join("|"), p: "AM|PM" },
  ...{ A: WEEKDAYS.join("|"), a: abbreviated(WEEKDAYS).join("|") },
  ...{ z: "Z|[+-]\\d\\d:?\\d\\d", Z: "UTC|GMT" },
};

/** `strptime` */
export function parseTime(text: string, format: string): TimeFields {
  const source = format.replace(/%.|\s+|[^\w]/g, (token) => {
    if (token.length < 2 || token === "%%" || !token.startsWith("%")) {
      return token.trim() ? `\\${token[0]}` : "\\s+";
    }
    if (!(token[1] in PATTERNS)) {
      throw unknownDirective(token);
    }
    return `(?<${token[1]}>${PATTERNS[token[1]]})`;
  });
  const found = new RegExp(`^${source}`, "i").exec(text);
  if (!found) {
    throw new ValueError(`time data ${repr(text)} does not match format ${repr(format)}`);
  }
  if (found[0] !== text) {
    throw new ValueError(`unconverted data remains: ${text.slice(found[0].length)}`);
  }
  return fieldsOf(found.groups ?? {});
}

function fieldsOf(parts: Record<string, string | undefined>): TimeFields {
  const { Y, y, m = 1, d = 1, H = 0, I, M = 0, S = 0, f = "", p, z } = parts;
  const monthName = (parts.B ?? parts.b)?.slice(0, 3).toLowerCase();
  const named = MONTHS.findIndex((name) => name.slice(0, 3).toLowerCase() === monthName) + 1;
  const [, sign = "", hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(z ?? "") ?? [];
  return {
    year: y ? Number(y) + (Number(y) < 69 ? 2000 : 1900) : Number(Y ?? 1900),
    month: named || Number(m),
    day: Number(d),
    hour: I ? (Number(I) % 12) + (p?.toUpperCase() === "PM" ? 12 : 0) : Number(H),
    minute: Number(M),
    second: Number(S),
    microsecond: Number(f.padEnd(6, "0")),
    tzinfo: z ? new TimeZone(Number(`${sign}${+hours * 60 + +minutes}`) * 60 * SECOND) : null,
  };
}
