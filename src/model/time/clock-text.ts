import type { WindowSpan } from "../trace";

/** Such as `12:01:30`, with the date before it unless that is the first day of 1970. */
export function clockText(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) {
    return time < 0 ? "the start of time" : "the end of time";
  }
  return date
    .toISOString()
    .replace("1970-01-01T", "")
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
}

/** Such as `[12:00:00, 12:01:00)`. A date that both ends share is given once. */
export function spanText({ start, end }: WindowSpan): string {
  const [from, to] = [clockText(start), clockText(end)];
  const date = /^\S+ (?=\d)/.exec(from)?.[0] ?? "";
  return `[${from}, ${to.startsWith(date) ? to.slice(date.length) : to})`;
}
