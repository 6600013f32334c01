import {
  expiryOf,
  stillMerges,
  type GroupWork,
  type Stamp,
  type Step,
  type Window,
  type Windowing,
} from "../../model";
import { ElementBuffer } from "../element-buffer";
import type { Execution } from "../execution";
import { LateDrops } from "../late-drops";
import type { TimelineRecorder } from "../recording/timeline-recorder";
import { MergingCells, NonMergingCells, type CellListener, type CellStore } from "./cell-stores";
import type { GroupCell } from "./group-cell";
import { GroupOperator } from "./group-operator";
import { WindowLifecycle } from "./window-lifecycle";

/** A grouping by key and window, whose triggers say when each fires. */
export class WindowedGroupOperator extends GroupOperator<GroupCell> {
  readonly #windowing: Windowing;
  readonly #cells: CellStore;
  readonly #lifecycle: WindowLifecycle;
  readonly #drops = new LateDrops(this, this.execution);
  readonly #panes = new ElementBuffer();
  #touched: GroupCell[] = [];

  constructor(
    step: Step<GroupWork>,
    execution: Execution,
    private readonly timeline: TimelineRecorder,
  ) {
    super(step, execution);
    const { windowing } = step.inputs[0];
    const merging = stillMerges(windowing);
    const listener: CellListener = {
      created: () => execution.liveWindows++,
      merged(cell, from, absorbed) {
        execution.liveWindows -= absorbed;
        timeline.merge(step, cell, from);
      },
    };
    this.#windowing = windowing;
    this.#cells = merging ? new MergingCells(listener) : new NonMergingCells(listener);
    this.#lifecycle = new WindowLifecycle(windowing, merging, {
      emit: (cell, stamp) => this.#emitPane(cell, stamp),
      release: (cell) => this.#release(cell),
    });
  }

  override receive(element: unknown, stamp: Stamp): void {
    const { work } = this.step;
    try {
      if (this.bundle !== this.execution.bundle) {
        this.startBundle();
      }
      const key = work.keyOf?.(element);
      const value = work.valueFrom(element);
      const cell = this.#admit(key, value, stamp);
      if (!cell) {
        return;
      }
      if (cell.bundle !== this.bundle) {
        this.#startPartial(cell);
      }
      cell.arrivals++;
      if (this.recorder.wantsElement()) {
        this.recorder.element(cell, element);
      }
      cell.accumulator = this.combiner.add(cell.accumulator, value);
    } catch (error) {
      throw this.execution.fail(error, this, { element });
    }
  }

  override advance(): void {
    const touched = this.#touched;
    this.#touched = [];
    this.#lifecycle.onElements(touched, this.execution.processingTime);
    this.#sendPanes();

    const watermark = this.upstreamWatermark();
    const ends = watermark === Infinity && this.output.watermark !== Infinity;
    this.timeline.watermark(this.step, watermark);
    this.#lifecycle.advanceTo(watermark, touched);
    if (ends) {
      this.#cells.clear();
    }
    this.#sendPanes();
    if (ends) {
      this.sendDefaultIfEmpty();
    }
    this.output.watermark = this.#lifecycle.advanceOutput();
  }

  override finish(): void {
    super.finish();
    this.#drops.report();
  }

  accumulatorOf(cell: GroupCell): unknown {
    return cell.accumulator;
  }

  identify(cell: GroupCell): { key: unknown; window: Window } {
    return cell.survivor;
  }

  protected compact(cell: GroupCell): void {
    // A session that was absorbed has handed its accumulator on.
    if (cell.status === "open") {
      cell.accumulator = this.combiner.compact!(cell.accumulator);
    }
  }

  /** The element's cell, unless it comes too late to have one. */
  #admit(key: unknown, value: unknown, stamp: Stamp): GroupCell | undefined {
    const { input, output } = this.#lifecycle.watermarks;
    const isExpired = expiryOf(stamp.window, this.#windowing) < input;
    const cell = isExpired ? undefined : this.#cells.cellFor(key, stamp.window);
    if (cell?.status !== "open") {
      this.#drops.add(key, value, stamp);
      return undefined;
    }
    if (stamp.timestamp >= output && cell.window.maxTimestamp >= input) {
      cell.noteTimestamp(stamp.timestamp);
    }
    this.timeline.element(this.step, cell, value, stamp, input);
    return cell;
  }

  #startPartial(cell: GroupCell): void {
    if (this.enterBundle(cell) || cell.bundle === -1) {
      cell.sealBundle();
      cell.accumulator = this.combiner.create();
    }
    if (this.shouldMergeEarly(cell.partials.length)) {
      cell.partials = [this.combiner.merge(cell.partials)];
    }
    cell.bundle = this.bundle;
    if (!cell.isTouched) {
      cell.isTouched = true;
      this.#touched.push(cell);
    }
  }

  #emitPane(cell: GroupCell, stamp: Stamp): void {
    cell.sealBundle();
    const result = this.resultOf(cell, cell.partials, stamp.pane, (merged) => {
      cell.partials = [merged];
    });
    this.timeline.pane(this.step, cell.key, result, stamp);
    this.#panes.receive(this.step.work.toOutput(cell.key, result), stamp);
  }

  #release(cell: GroupCell): void {
    this.execution.liveWindows--;
    // At the end all cells expire, and it is cheaper to clear the store than to take each out.
    if (this.#lifecycle.watermarks.input !== Infinity) {
      this.#cells.remove(cell);
    }
  }

  #sendPanes(): void {
    this.#panes.drain(this.execution, (element, stamp) => this.output.send(element, stamp));
  }
}
