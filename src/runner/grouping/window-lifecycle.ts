import { expiryOf, type Stamp, type Windowing } from "../../model";
import { Schedule } from "../schedule";
import type { GroupCell } from "./group-cell";
import { holdOf, isWorthEmitting, nextPane, paneTimestamp, type Watermarks } from "./panes";
import { startTrigger } from "./start-trigger";
import type { Clocks } from "./trigger-machine";

export interface PaneSink {
  /** Turns what the cell holds into a result. */
  emit(cell: GroupCell, stamp: Stamp): void;
  /** The cell's window has expired. */
  release(cell: GroupCell): void;
}

/** Decides when each cell of a grouping fires, closes and expires. It never looks at the data. */
export class WindowLifecycle {
  readonly watermarks: Watermarks = { input: -Infinity, output: -Infinity };
  readonly #eventWakes = new Schedule<GroupCell>(
    (cell, time) => cell.status !== "gone" && cell.appointments?.eventWake === time,
  );
  readonly #processingWakes = new Schedule<GroupCell>(
    (cell, time) => cell.status === "open" && cell.appointments?.processingWake === time,
  );
  readonly #holds = new Schedule<GroupCell>(
    (cell, time) => cell.status === "open" && cell.appointments?.hold === time,
  );
  #processingTime = 0;

  constructor(
    private readonly windowing: Windowing,
    private readonly merging: boolean,
    private readonly sink: PaneSink,
  ) {}

  /** Tells each cell's trigger of the tick's elements, under the watermark that they met. */
  onElements(cells: GroupCell[], processingTime: number): void {
    this.#processingTime = processingTime;
    for (const cell of cells) {
      if (cell.status === "open") {
        const clocks = this.#clocks(cell);
        cell.trigger ??= startTrigger(this.windowing.trigger);
        if (cell.mergedTriggers) {
          cell.trigger.absorb(cell.mergedTriggers, clocks);
          cell.mergedTriggers = undefined;
        }
        cell.trigger.onElements(cell.arrivals, clocks);
        cell.arrivals = 0;
        cell.isTouched = false;
        cell.hasNewElements = true;
        this.#fireIfReady(cell);
      }
    }
  }

  /** Moves the input watermark. `touched` are the cells that `onElements` was just given. */
  advanceTo(watermark: number, touched: GroupCell[]): void {
    const before = this.watermarks.input;
    this.watermarks.input = watermark;
    // A touched cell that is due at once skips the schedules. In a batch, all of them are.
    for (const cell of touched) {
      if (cell.status === "gone") {
        continue;
      }
      if (this.#nextEventWake(cell, before) < watermark) {
        this.#wake(cell);
      } else {
        this.#reschedule(cell);
      }
    }
    for (const cell of this.#processingWakes.takeDue(this.#processingTime)) {
      this.#wake(cell);
    }
    for (const cell of this.#eventWakes.takeDue(watermark)) {
      this.#wake(cell);
    }
  }

  /** Call once the panes have been sent on. */
  advanceOutput(): number {
    const { input, output } = this.watermarks;
    this.watermarks.output = Math.max(output, Math.min(input, this.#holds.earliest));
    return this.watermarks.output;
  }

  #wake(cell: GroupCell): void {
    if (this.watermarks.input > expiryOf(cell.window, this.windowing)) {
      if (cell.status === "open") {
        this.#fire(cell, true);
      }
      cell.status = "gone";
      this.sink.release(cell);
      return;
    }
    if (cell.status === "open") {
      this.#fireIfReady(cell);
    }
    this.#reschedule(cell);
  }

  #fireIfReady(cell: GroupCell): void {
    const trigger = cell.trigger!;
    const clocks = this.#clocks(cell);
    if (trigger.shouldFire(clocks)) {
      trigger.onFire(clocks);
      this.#fire(cell, trigger.finished);
    }
  }

  #fire(cell: GroupCell, isLast: boolean): void {
    const pane = nextPane(cell, isLast, this.watermarks);
    if (isWorthEmitting(cell, pane, this.windowing)) {
      const timestamp = paneTimestamp(cell, this.windowing);
      this.sink.emit(cell, { timestamp, window: cell.window, pane });
      cell.lastPane = pane;
    }
    cell.hasNewElements = false;
    cell.timestamps = undefined;
    if (isLast || !this.windowing.accumulating) {
      cell.partials = [];
    }
    if (isLast) {
      cell.status = "closed";
    }
  }

  #reschedule(cell: GroupCell): void {
    cell.appointments ??= { eventWake: Infinity, processingWake: Infinity, hold: Infinity };
    const { appointments } = cell;
    const eventWake = this.#nextEventWake(cell, this.watermarks.input);
    if (eventWake !== appointments.eventWake) {
      this.#eventWakes.add((appointments.eventWake = eventWake), cell);
    }
    // A time that has passed without a firing is not worth waking for again.
    const wanted = cell.trigger!.wakeTime;
    const processingWake = wanted < this.#processingTime ? Infinity : wanted;
    if (processingWake !== appointments.processingWake) {
      this.#processingWakes.add((appointments.processingWake = processingWake), cell);
    }
    const hold = holdOf(cell, this.windowing, this.watermarks.input);
    if (hold !== appointments.hold) {
      this.#holds.add((appointments.hold = hold), cell);
    }
  }

  /** The end of the window, or its expiry once the watermark is past that. */
  #nextEventWake({ window }: GroupCell, watermark: number): number {
    return watermark > window.maxTimestamp ? expiryOf(window, this.windowing) : window.maxTimestamp;
  }

  #clocks({ window }: GroupCell): Clocks {
    return {
      endOfWindow: this.watermarks.input > window.maxTimestamp,
      processingTime: this.#processingTime,
      merging: this.merging,
    };
  }
}
