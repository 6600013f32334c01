import { clockText, spanText } from "../../../model/time/clock-text";
import type { TimelineEntry, WindowSpan } from "../../../model/trace";
import { shortened, TIMING_WORDS, visible } from "../wording";

type Entry<Type extends TimelineEntry["type"]> = Extract<TimelineEntry, { type: Type }>;

/** One thing that happened. An element is one moment, however many windows it falls in. */
export interface Moment {
  entry: Exclude<TimelineEntry, Entry<"merge">>;
  /** Empty for the global window. For an element of a session, the session as it now stands. */
  windows: WindowSpan[];
  /** The sessions that this element's arrival merged or widened. */
  replaced: WindowSpan[];
}

/** Later than any date, so only the watermark of a finished input is here. */
const END_OF_TIME = 8.64e15;

export const isEndOfTime = (time: number): boolean => time >= END_OF_TIME;
export const isUnstamped = (timestamp: number): boolean => timestamp <= -END_OF_TIME;
export const isSameSpan = (left: WindowSpan, right: WindowSpan): boolean =>
  left.start === right.start && left.end === right.end;

/** `entries` are those of one step. */
export function momentsOf(entries: TimelineEntry[]): Moment[] {
  const moments: Moment[] = [];
  let merge: Entry<"merge"> | undefined;
  let hasEnded = false;
  for (const entry of entries) {
    if (entry.type === "merge") {
      // The element that caused it comes next. Its own window is the last of those merged.
      merge = entry;
      continue;
    }
    if (entry.type === "watermark" && isEndOfTime(entry.watermark)) {
      // A script may move it to the end, and the end of the script then does so again.
      if (hasEnded) continue;
      hasEnded = true;
    }
    const window = entry.type === "watermark" ? undefined : entry.window;
    const previous = moments.at(-1);
    if (window && !merge && previous && isAnotherWindowOf(previous, entry, window)) {
      previous.windows.push(window);
    } else {
      moments.push({
        entry,
        windows: window ? [window] : [],
        replaced: merge?.from.slice(0, -1) ?? [],
      });
    }
    merge = undefined;
  }
  return moments;
}

function isAnotherWindowOf(
  { entry: first, windows, replaced }: Moment,
  next: TimelineEntry,
  window: WindowSpan,
): boolean {
  const identity = (entry: TimelineEntry): string =>
    JSON.stringify({ ...entry, window: undefined });
  return (
    (next.type === "element" || next.type === "dropped") &&
    replaced.length === 0 &&
    identity(first) === identity(next) &&
    !windows.some((other) => isSameSpan(other, window))
  );
}

/** An element or a result with its key, such as "north: 4". */
export function valueText({ key, text }: { key: string; text: string }): string {
  return key === "" || key === text ? visible(text) : `${key}: ${visible(text)}`;
}

export function captionOf({ entry, windows, replaced }: Moment): string {
  if (entry.type === "watermark") {
    return isEndOfTime(entry.watermark)
      ? "The input has ended. The watermark jumps to the end of time, and every open window closes."
      : `The watermark moves to ${clockText(entry.watermark)}. Whatever comes now with an earlier timestamp is late.`;
  }
  const where =
    windows.length > 1
      ? `${windows.length} windows`
      : windows.length > 0
        ? `window ${spanText(windows[0])}`
        : "the global window";
  if (entry.type === "timer") {
    return `Timer “${entry.name}” fires${entry.key && ` for ${entry.key}`} in ${where}.`;
  }
  const value = `“${shortened(valueText(entry), 48)}”`;
  if (entry.type === "pane") {
    const timing = TIMING_WORDS[entry.pane.timing];
    return `The ${timing} pane ${value} comes out of ${where}.`;
  }
  const stamp = isUnstamped(entry.timestamp)
    ? "with no timestamp"
    : `stamped ${clockText(entry.timestamp)}`;
  const arrival = `${value}, ${stamp},`;
  if (entry.type === "dropped") {
    return `${arrival} is dropped: ${where} had already closed.`;
  }
  const arrives = entry.late ? "arrives behind the watermark, but still" : "arrives and";
  if (replaced.length === 0) return `${arrival} ${arrives} goes into ${where}.`;
  const effect =
    replaced.length > 1 ? `merges ${replaced.length} sessions into` : "widens its session to";
  return `${arrival} ${arrives} ${effect} ${spanText(windows[0])}.`;
}
