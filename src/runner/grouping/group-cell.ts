import type { Pane, Window } from "../../model";
import type { TriggerMachine } from "./trigger-machine";

/** The times at which a cell stands in its step's schedules; Infinity for not at all. */
export interface Appointments {
  eventWake: number;
  processingWake: number;
  hold: number;
}

/** What a grouping holds for one key in one window. What a batch does not need is made late. */
export class GroupCell {
  /** The bundle that `accumulator` belongs to, or -1 while there is none. */
  bundle = -1;
  accumulator: unknown = undefined;
  /** Elements that the trigger has not heard of yet. */
  arrivals = 0;
  /** Whether it is among the cells that this tick has brought elements to. */
  isTouched = false;
  /** The accumulators of earlier bundles. */
  partials: unknown[] = [];
  /** Whether anything has arrived since the last pane. */
  hasNewElements = false;
  /** The range of the pane's timestamps, leaving out those that came late. */
  timestamps: { earliest: number; latest: number } | undefined = undefined;

  /** Absent until the end of the tick that made the cell. */
  trigger: TriggerMachine | undefined = undefined;
  /** The triggers of the windows that have merged into this one during the tick. */
  mergedTriggers: TriggerMachine[] | undefined = undefined;
  lastPane: Pane | undefined = undefined;
  /** A closed cell only marks that its window takes no more elements. */
  status: "open" | "closed" | "gone" = "open";

  appointments: Appointments | undefined = undefined;

  #absorbedBy: GroupCell | undefined = undefined;

  constructor(
    readonly key: unknown,
    public window: Window,
  ) {}

  /** The cell that now holds this one's elements: itself, unless it was absorbed. */
  get survivor(): GroupCell {
    return this.#absorbedBy?.survivor ?? this;
  }

  noteTimestamp(timestamp: number): void {
    const range = (this.timestamps ??= { earliest: timestamp, latest: timestamp });
    range.earliest = Math.min(range.earliest, timestamp);
    range.latest = Math.max(range.latest, timestamp);
  }

  /** Puts the accumulator at hand with the other partial results. */
  sealBundle(): void {
    if (this.bundle !== -1) {
      this.partials.push(this.accumulator);
      this.accumulator = undefined;
      this.bundle = -1;
    }
  }

  /** Widens the window. Panes are numbered afresh in a window with new bounds. */
  extendTo(window: Window): void {
    this.window = window;
    this.lastPane = undefined;
    this.#suspendTrigger();
  }

  /** Takes over all that another cell of this key holds. */
  absorb(other: GroupCell): void {
    other.#suspendTrigger();
    other.status = "gone";
    other.#absorbedBy = this;
    if (other.partials.length > this.partials.length) {
      [this.partials, other.partials] = [other.partials, this.partials];
    }
    if (other.bundle !== -1) {
      this.partials.push(other.accumulator);
    }
    for (const partial of other.partials) {
      this.partials.push(partial);
    }
    if (other.mergedTriggers) {
      (this.mergedTriggers ??= []).push(...other.mergedTriggers);
    }
    this.arrivals += other.arrivals;
    this.hasNewElements ||= other.hasNewElements;
    if (other.timestamps) {
      this.noteTimestamp(other.timestamps.earliest);
      this.noteTimestamp(other.timestamps.latest);
    }
  }

  #suspendTrigger(): void {
    if (this.trigger) {
      (this.mergedTriggers ??= []).push(this.trigger);
      this.trigger = undefined;
    }
  }
}
