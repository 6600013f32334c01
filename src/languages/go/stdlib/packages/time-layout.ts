import { quoted } from "../language/format-scalar";

export const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** A time as a clock on the wall shows it. */
export interface Reading {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
  weekday: number;
  /** The zone's abbreviation, or "" if it has none. */
  zone: string;
  /** Seconds east of UTC. */
  offset: number;
}

/** A layout spells the reference time, Mon Jan 2 15:04:05 MST 2006, in the wanted form. */
const ELEMENT = new RegExp(
  "(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|[-Z]07(?::?00)?|" +
    "[.,](?:0+|9+)(?!\\d)|0[1-6]|15|_2(?!006)|[1-5]|PM|pm)",
);

type Field = "month" | "day" | "hour" | "minute" | "second";
const NUMBERED_FIELDS: Record<string, Field> = {
  1: "month",
  2: "day",
  3: "hour",
  4: "minute",
  5: "second",
  15: "hour",
};
const LIMITS: Record<Field, number> = { month: 12, day: 31, hour: 23, minute: 59, second: 59 };

export function formatReading(reading: Reading, layout: string): string {
  return layout
    .split(ELEMENT)
    .map((part, index) => (index % 2 === 1 ? formatElement(reading, part) : part))
    .join("");
}

function formatElement(reading: Reading, element: string): string {
  const { year, month, hour, weekday, zone, offset } = reading;
  switch (element) {
    case "January":
    case "Jan":
      return shorten(MONTHS[month - 1], element);
    case "Monday":
    case "Mon":
      return shorten(WEEKDAYS[weekday], element);
    case "MST":
      return zone || formatOffset(offset, "-0700");
    case "2006":
    case "06":
      return padded(year, 4).slice(-element.length);
    case "PM":
      return hour < 12 ? "AM" : "PM";
    case "pm":
      return hour < 12 ? "am" : "pm";
    case "_2":
      return String(reading.day).padStart(2);
    case "03":
    case "3":
      return padded(hour % 12 || 12, element.length);
  }
  if (/^[.,]/.test(element)) {
    const fraction = element[0] + padded(reading.nanosecond, 9).slice(0, element.length - 1);
    return element[1] === "9" ? fraction.replace(/[.,]?0*$/, "") : fraction;
  }
  return /^[-Z]/.test(element)
    ? formatOffset(offset, element)
    : padded(reading[NUMBERED_FIELDS[Number(element)]], element.length);
}

function formatOffset(offset: number, element: string): string {
  if (offset === 0 && element.startsWith("Z")) {
    return "Z";
  }
  const minutes = Math.floor(Math.abs(offset) / 60);
  const digits = element
    .slice(1)
    .replace(/07|00/g, (part) =>
      padded(part === "07" ? Math.floor(minutes / 60) : minutes % 60, 2),
    );
  return (offset < 0 ? "-" : "+") + digits;
}

/** Reads text by a layout. A string result is Go's message for why it cannot. */
export function parseReading(text: string, layout: string): Reading | string {
  const reading: Reading = {
    year: 0,
    month: 1,
    day: 1,
    hour: 0,
    minute: 0,
    second: 0,
    nanosecond: 0,
    weekday: 0,
    zone: "UTC",
    offset: 0,
  };
  const parts = layout.split(ELEMENT);
  const subject = `parsing time ${quoted(text)}`;
  let rest = text;
  let meridiem = "";
  for (const [index, part] of parts.entries()) {
    const isElement = index % 2 === 1;
    const pattern = isElement ? patternOf(part, parts[index + 2]) : literalPattern(part);
    const found = new RegExp(`^(?:${pattern})`, isElement ? "i" : "").exec(rest)?.[0];
    if (found === undefined) {
      return `${subject} as ${quoted(layout)}: cannot parse ${quoted(rest)} as ${quoted(part)}`;
    }
    rest = rest.slice(found.length);
    meridiem = isElement && /^pm$/i.test(part) ? found.toLowerCase() : meridiem;
    const field = isElement ? readElement(reading, part, found) : undefined;
    if (field && (reading[field] > LIMITS[field] || reading.month === 0)) {
      return `${subject}: ${field} out of range`;
    }
  }
  if (rest !== "") {
    return `${subject}: extra text: ${quoted(rest)}`;
  }
  const { year, month, day, hour } = reading;
  if (day === 0 || day > new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()) {
    return `${subject}: day out of range`;
  }
  return meridiem ? { ...reading, hour: (hour % 12) + (meridiem === "pm" ? 12 : 0) } : reading;
}

function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/ +/g, " +");
}

function patternOf(element: string, next = ""): string {
  if (/^(Jan|Mon)/.test(element)) {
    const names = element.startsWith("Jan") ? MONTHS : WEEKDAYS;
    return names.map((name) => shorten(name, element)).join("|");
  }
  if (/^[.,]/.test(element)) {
    return element[1] === "9" ? "([.,]\\d+)?" : `[.,]\\d{${element.length - 1}}`;
  }
  if (/^[-Z]/.test(element)) {
    return `${element[0] === "Z" ? "Z|" : ""}[+-]${element.slice(1).replace(/\d/g, "\\d")}`;
  }
  const special: Record<string, string> = {
    MST: "[A-Z]{3,4}",
    PM: "[AP]M",
    pm: "[ap]m",
    2006: "\\d{4}",
  };
  // Seconds may carry a fraction that the layout does not mention.
  const fraction = Number(element) === 5 && !/^[.,]/.test(next) ? "([.,]\\d+)?" : "";
  const digits = element.startsWith("0") ? "\\d\\d" : `${element === "_2" ? " ?" : ""}\\d\\d?`;
  return special[element] ?? digits + fraction;
}

/** Stores one element, and returns its field if that has a range to check. */
function readElement(reading: Reading, element: string, found: string): Field | undefined {
  const [whole, fraction] = found.split(/[.,]/);
  if (fraction) {
    reading.nanosecond = Number(fraction.padEnd(9, "0").slice(0, 9));
  }
  if (element.startsWith("Jan")) {
    reading.month =
      MONTHS.findIndex((name) => name.toLowerCase().startsWith(found.toLowerCase())) + 1;
  } else if (element === "2006" || element === "06") {
    reading.year = Number(found) + (element === "2006" ? 0 : Number(found) >= 69 ? 1900 : 2000);
  } else if (element === "MST") {
    reading.zone = found;
  } else if (/^[-Z]/.test(element) && found !== "Z") {
    const [hours, minutes = 0] = found.match(/\d\d/g)!.map(Number);
    reading.offset = (found[0] === "-" ? -60 : 60) * (hours * 60 + minutes) + 0;
    reading.zone = reading.offset === 0 ? "UTC" : "";
  } else if (/^_?\d/.test(element)) {
    const field = NUMBERED_FIELDS[Number(element.replace("_", ""))];
    reading[field] = Number(whole);
    return field;
  }
  return undefined;
}

function shorten(name: string, element: string): string {
  return element.length === 3 ? name.slice(0, 3) : name;
}

function padded(value: number, width: number): string {
  return String(value).padStart(width, "0");
}
