import { expiryOf, keyReader, NO_FIRING, type Stamp, type Window } from "../../model";
import { KeyedTable } from "../keyed-table";
import { LateDrops } from "../late-drops";
import { ParDoOperator } from "../operators/par-do";
import { Schedule } from "../schedule";
import { StateCell, type PendingTimer, type TimerService } from "./state-cell";

function isPending(timer: PendingTimer): boolean {
  return timer.cell.timers.get(timer.name) === timer;
}

/** A ParDo with state and timers for each key and window. */
export class StatefulOperator extends ParDoOperator {
  readonly #keyOf = keyReader(this.execution.dialect);
  readonly #cells = new KeyedTable<StateCell>();
  readonly #timers = { event: new Schedule(isPending), processing: new Schedule(isPending) };
  readonly #holds = new Schedule(isPending);
  readonly #expiries = new Schedule<StateCell>(() => true);
  readonly #drops = new LateDrops(this, this.execution);
  #watermark = -Infinity;

  readonly #service: TimerService = {
    now: (domain) => (domain === "event" ? this.#watermark : this.execution.processingTime),
    currentTimestamp: () => this.context.timestamp,
    schedule: (timer) => {
      this.#timers[timer.domain].add(timer.time, timer);
      this.#holds.add(timer.outputTimestamp, timer);
    },
  };

  override finish(): void {
    super.finish();
    this.#drops.report();
  }

  protected override process(element: unknown, stamp: Stamp): void {
    try {
      const key = this.#keyOf(element);
      const value = this.execution.dialect.pairs.value(element);
      const expiry = expiryOf(stamp.window, this.step.output.windowing);
      if (expiry < this.#watermark) {
        this.#drops.add(key, value, stamp);
        return;
      }
      const cell = this.#cellFor(key, stamp.window, expiry);
      this.execution.recorder.timeline?.element(this.step, cell, value, stamp, this.#watermark);
      this.context.keyedState = cell;
    } catch (error) {
      throw this.execution.fail(error, this, { element });
    }
    super.process(element, stamp);
  }

  protected override advanceTo(watermark: number): number {
    this.#watermark = watermark;
    this.execution.recorder.timeline?.watermark(this.step, watermark);
    this.execution.inOneBundle(() => {
      for (const timer of this.#timers.processing.takeDue(this.execution.processingTime)) {
        this.#fire(timer);
      }
      for (const timer of this.#timers.event.takeDue(watermark)) {
        this.#fire(timer);
      }
    });
    const expired = [...this.#expiries.takeDue(watermark)];
    this.execution.inBundles(expired.length, (index) => this.#expire(expired[index]));
    const lastCalls = this.fn.onWindowExpiration ? this.#earliestLastCall() : Infinity;
    return Math.min(watermark, this.#holds.earliest, lastCalls);
  }

  #cellFor(key: unknown, window: Window, expiry: number): StateCell {
    let cell = this.#cells.get(key, window);
    if (!cell) {
      cell = new StateCell(key, window, expiry, this.#service);
      this.#cells.set(key, window, cell);
      this.#expiries.add(expiry, cell);
      this.execution.liveWindows++;
    }
    return cell;
  }

  #fire(timer: PendingTimer): void {
    const { cell, name, domain, time, outputTimestamp } = timer;
    cell.timers.delete(name);
    this.execution.recorder.timeline?.timer(this.step, cell, name, outputTimestamp);
    this.#enter(cell, outputTimestamp);
    this.fn.onTimer?.({ name, domain, time }, this.context);
  }

  #expire(cell: StateCell): void {
    if (this.fn.onWindowExpiration) {
      this.#enter(cell, cell.window.maxTimestamp);
      this.fn.onWindowExpiration(this.context);
    }
    cell.timers.clear();
    this.#cells.delete(cell.key, cell.window);
    this.execution.liveWindows--;
  }

  #enter(cell: StateCell, timestamp: number): void {
    this.joinBundle();
    this.context.keyedState = cell;
    this.context.stamp = { timestamp, window: cell.window, pane: NO_FIRING };
  }

  /** A window's last call emits at its end, which may be long before it expires. */
  #earliestLastCall(): number {
    return this.#expiries.earliest - this.step.output.windowing.allowedLateness;
  }
}
