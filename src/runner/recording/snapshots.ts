import { isNumber, MIN_TIMESTAMP, type Dialect, type Stamp, type Window } from "../../model";
import type { ElementSnapshot, WindowSpan } from "../../model/trace";

const LONGEST_TEXT = 200;
/** More items than this could not be seen in the longest text. */
const MOST_ITEMS = 70;
/** A wider row is shown as one text. */
const MOST_COLUMNS = 24;
const CHARACTER_BUDGET = 500_000;
/** About what the JSON around a text takes, which is most of the cost of a short one. */
const OVERHEAD = 20;

/** Turns values into short text, which no later change to them can alter. */
export class Snapshots {
  #budget = CHARACTER_BUDGET;

  constructor(private readonly dialect: Dialect) {}

  get hasRoom(): boolean {
    return this.#budget > 0;
  }

  text(value: unknown): string {
    let text: string;
    try {
      text = typeof value === "string" ? value : this.dialect.format(this.#shortened(value));
    } catch {
      // The learner's own toString may throw; looking at a run must not change how it ends.
      text = "(cannot be printed)";
    }
    // Joining the characters anew lets go of the long string that a slice would keep alive.
    const kept = text.length > LONGEST_TEXT ? [...text.slice(0, LONGEST_TEXT), "…"].join("") : text;
    this.#budget -= kept.length + OVERHEAD;
    return kept.replace(/[\uD800-\uDBFF]…$/, "…");
  }

  element(element: unknown, { timestamp, window, pane }: Stamp): ElementSnapshot {
    const { pairs } = this.dialect;
    const snapshot: ElementSnapshot = { text: this.text(element) };
    if (pairs.is(element)) {
      const value = pairs.value(element);
      snapshot.pair = { key: this.text(pairs.key(element)), value: this.text(value) };
      if (isNumber(value) && Number.isFinite(Number(value))) {
        snapshot.pair.number = Number(value);
      }
    }
    const columns = this.dialect.columnsOf?.(element);
    if (columns && columns.length > 0 && columns.length <= MOST_COLUMNS) {
      snapshot.columns = columns.map(({ name, text }) => ({
        name: this.text(name),
        text: this.text(text),
      }));
    }
    if (timestamp > MIN_TIMESTAMP && !(window.isGlobal && timestamp >= window.maxTimestamp)) {
      snapshot.timestamp = timestamp;
    }
    if (!window.isGlobal) {
      snapshot.window = spanOf(window);
    }
    if (!(pane.isFirst && pane.isLast)) {
      snapshot.pane = { timing: pane.timing, index: pane.index };
    }
    return snapshot;
  }

  /** Spares printing a group of a million values for the sake of its first few. */
  #shortened(value: unknown): unknown {
    const { pairs } = this.dialect;
    if (Array.isArray(value) && value.length > MOST_ITEMS) {
      return Array.from({ length: MOST_ITEMS }, (_, index): unknown => value[index]);
    }
    if (pairs.is(value)) {
      const shortened = this.#shortened(pairs.value(value));
      return Object.is(shortened, pairs.value(value))
        ? value
        : pairs.make(pairs.key(value), shortened);
    }
    return this.dialect.shortenGroup?.(value, MOST_ITEMS) ?? value;
  }
}

export function spanOf({ start, end, isGlobal }: Window): WindowSpan | undefined {
  return isGlobal ? undefined : { start, end };
}
