import { utcTicks } from "d3-time";
import { clockText } from "../../../model/time/clock-text";
import type { WindowSpan } from "../../../model/trace";
import type { Size } from "../stage";
import { shortened, TIMING_WORDS } from "../wording";
import { isEndOfTime, isUnstamped, type Moment, valueText } from "./moments";

/** Where a moment is drawn. Event time runs to the right, and processing time downwards. */
export interface Mark {
  moment: Moment;
  /** A pane spans its window. Anything else is a point, with both the same. */
  left: number;
  right: number;
  y: number;
  /** Absent where it is too crowded for one. */
  label?: { text: string; x: number; width: number };
}

export interface Plot extends Size {
  /** The room for the data, between the margins. */
  left: number;
  right: number;
  marks: Mark[];
  ticks: { x: number; text: string }[];
  /** Set if all the ticks are on one real date. They then show only the time of day. */
  date: string;
  x(time: number): number;
}

const MARGIN = { left: 62, right: 14, top: 4, bottom: 10 };
const ROW = { least: 21, most: 34 };
/** What arrives together may take this many rows. More than that is drawn as a crowd, unlabelled. */
const MOST_ROWS_AT_ONCE = 12;
const CROWD_ROWS = 4;
const WATERMARK_ROWS = 0.7;
const CHARACTER_WIDTH = 6.7;
const TICK_SPACING = 84;
const DAY = 86_400_000;

export function plotOf(moments: Moment[], room: Size): Plot {
  const [left, right] = [MARGIN.left, room.width - MARGIN.right];
  const { start, end } = extentOf(moments);
  const x = (time: number): number =>
    Math.min(right, Math.max(left, left + ((time - start) / (end - start)) * (right - left)));

  let rows = 0;
  const marks = batchesOf(moments).flatMap((batch) => {
    const batchMarks = batch.map((moment) => markOf(moment, x, { left, right }));
    const height = batch[0].entry.type === "watermark" ? WATERMARK_ROWS : stack(batchMarks);
    batchMarks.forEach((mark) => (mark.y += rows + Math.min(1, height) / 2));
    rows += height;
    return batchMarks;
  });
  const spare = room.height - MARGIN.top - MARGIN.bottom;
  const row = Math.min(ROW.most, Math.max(ROW.least, spare / rows));
  marks.forEach((mark) => (mark.y = MARGIN.top + mark.y * row));

  const height = Math.max(room.height, MARGIN.top + rows * row + MARGIN.bottom);
  const times = utcTicks(
    new Date(start),
    new Date(end),
    Math.max(2, (right - left) / TICK_SPACING),
  );
  const { ticks, date } = axisOf(times.map(Number), x);
  const hasUnstamped = moments.some(
    ({ entry }) => "timestamp" in entry && isUnstamped(entry.timestamp),
  );
  return {
    width: room.width,
    height,
    left,
    right,
    marks,
    x,
    ticks: uncrowded(hasUnstamped ? [{ x: left, text: "no time" }, ...ticks] : ticks),
    date,
  };
}

/** The stretch of event time that has anything in it, with a little air at each end. */
function extentOf(moments: Moment[]): WindowSpan {
  const isDate = (time: number): boolean => !isEndOfTime(Math.abs(time));
  const timesOf = ({ entry, windows }: Moment): number[] => [
    ...windows.flatMap(({ start, end }) => [start, end]),
    ...("timestamp" in entry ? [entry.timestamp] : "watermark" in entry ? [entry.watermark] : []),
  ];
  const times = moments
    .flatMap(timesOf)
    .filter(isDate)
    .sort((left, right) => left - right);
  const [first, last] = [times.at(0) ?? 0, times.at(-1) ?? 0];
  const air = (last - first) * 0.04 || 5000;
  return { start: first - air, end: last + air };
}

/** Runs of moments that happen at once, and are all inputs or all outputs. */
function batchesOf(moments: Moment[]): Moment[][] {
  const kind = ({ entry: { tick, type } }: Moment): string =>
    `${tick} ${type === "dropped" ? "element" : type}`;
  const batches: Moment[][] = [];
  for (const moment of moments) {
    const batch = batches.at(-1);
    if (batch && kind(batch[0]) === kind(moment)) batch.push(moment);
    else batches.push([moment]);
  }
  return batches;
}

function markOf(moment: Moment, x: Plot["x"], bounds: Pick<Plot, "left" | "right">): Mark {
  const { entry, windows } = moment;
  if (entry.type === "watermark") {
    return { moment, left: x(entry.watermark), right: x(entry.watermark), y: 0 };
  }
  const most = Math.min(34, Math.floor((bounds.right - bounds.left) / 2 / CHARACTER_WIDTH));
  const value = shortened(entry.type === "timer" ? entry.name : valueText(entry), most);
  const note =
    entry.type === "pane"
      ? TIMING_WORDS[entry.pane.timing]
      : entry.type === "element"
        ? entry.late && "late"
        : entry.type;
  const text = note ? `${value} · ${note}` : value;
  const width = text.length * CHARACTER_WIDTH + 12;
  const inBounds = (wanted: number): number =>
    Math.max(bounds.left, Math.min(bounds.right - width, wanted));

  if (entry.type === "pane") {
    const [left, right] = [x(windows[0]?.start ?? -Infinity), x(windows[0]?.end ?? Infinity)];
    return {
      moment,
      left,
      right,
      y: 0,
      label: { text, width, x: inBounds((left + right - width) / 2) },
    };
  }
  const at = x(entry.timestamp);
  const labelAt = at + 4 + width <= bounds.right ? at + 4 : inBounds(at - 4 - width);
  return { moment, left: at, right: at, y: 0, label: { text, width, x: labelAt } };
}

/** Puts each mark in the first row where it touches no other. Gives the number of rows. */
function stack(marks: Mark[]): number {
  const rows: [number, number][][] = [];
  for (const mark of marks) {
    const { left, right, label } = mark;
    const air = left === right ? 6 : -1;
    const from = Math.min(left - air, label?.x ?? left + 1);
    const to = Math.max(right + air, label ? label.x + label.width : right - 1);
    const free = rows.findIndex((taken) =>
      taken.every(([start, end]) => to <= start || end <= from),
    );
    if (free < 0 && rows.length === MOST_ROWS_AT_ONCE) return crowd(marks);
    mark.y = free < 0 ? rows.push([]) - 1 : free;
    rows[mark.y].push([from, to]);
  }
  return rows.length;
}

function crowd(marks: Mark[]): number {
  marks.forEach((mark, index) => Object.assign(mark, { y: index % CROWD_ROWS, label: undefined }));
  return CROWD_ROWS;
}

function axisOf(times: number[], x: Plot["x"]): Pick<Plot, "ticks" | "date"> {
  const dateOf = (time: number): string => new Date(time).toISOString().split("T")[0];
  const firstDate = dateOf(times.at(0) ?? 0);
  const isOneDay = times.every((time) => dateOf(time) === firstDate);
  const ticks = times.map((time) => ({
    x: x(time),
    text: !isOneDay && time % DAY === 0 ? dateOf(time) : clockText(time).split(" ").at(-1)!,
  }));
  return { ticks, date: isOneDay && firstDate !== "1970-01-01" ? firstDate : "" };
}

/** Leaves out each tick whose text would touch that of the one before. */
function uncrowded(ticks: Plot["ticks"]): Plot["ticks"] {
  let taken = -Infinity;
  return ticks.filter(({ x, text }) => {
    const half = (text.length * CHARACTER_WIDTH) / 2 + 4;
    const fits = x - half >= taken;
    if (fits) taken = x + half;
    return fits;
  });
}
