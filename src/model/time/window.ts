// All times and durations in the model are milliseconds; times count from 1970.

/** The timestamp of an element that was given none. Beam's is 1 ms later, which a double lacks. */
export const MIN_TIMESTAMP = -9_223_372_036_854_776;
export const MAX_TIMESTAMP = 9_223_372_036_854_776;

const DAY = 86_400_000;

/** A span of event time that includes `start` and leaves out `end`. */
export class Window {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  /** The last instant inside the window. */
  get maxTimestamp(): number {
    return this.isGlobal ? this.end : this.end - 1;
  }

  get isGlobal(): boolean {
    return this === GLOBAL_WINDOW;
  }

  /** The same for equal windows. */
  get id(): string {
    return this.isGlobal ? "global" : `${this.start}/${this.end}`;
  }

  equals(other: Window): boolean {
    return this.start === other.start && this.end === other.end;
  }
}

export const GLOBAL_WINDOW: Window = new Window(MIN_TIMESTAMP, MAX_TIMESTAMP - DAY);
