import {
  expiryOf,
  GLOBAL_WINDOW,
  DEFAULT_STAMP,
  isListing,
  stillMerges,
  type GroupWork,
  type Stamp,
  type Step,
  type Windowing,
} from "../../model";
import { ElementBuffer } from "../element-buffer";
import type { Execution } from "../execution";
import { LateDrops } from "../late-drops";
import { Operator } from "../operators/operator";
import type { GroupRecorder } from "../recording/group-recorder";
import { MergingCells, PlainCells, type CellListener, type CellStore } from "./cell-stores";
import type { GroupCell } from "./group-cell";
import { WindowLifecycle } from "./window-lifecycle";

/** Partial results are merged early past this many, which keeps a long combine's memory flat. */
const MOST_PARTIALS = 64;

/**
 * Groups or combines by key and window. Each bundle fills its own accumulator for each key; when
 * the trigger fires, these are merged in a shuffled order.
 */
export class GroupOperator extends Operator<GroupWork> {
  readonly #windowing: Windowing;
  readonly #cells: CellStore;
  readonly #lifecycle: WindowLifecycle;
  readonly #recorder: GroupRecorder;
  readonly #drops = new LateDrops(this, this.execution);
  readonly #panes = new ElementBuffer();
  /** Whether timestamps matter beyond the choice of window. */
  readonly #readsTimestamps: boolean;
  #touched: GroupCell[] = [];
  readonly #toCompact: GroupCell[] = [];
  #bundle = -1;
  #isSetUp = false;

  constructor(step: Step<GroupWork>, execution: Execution) {
    super(step, execution);
    const { windowing } = step.inputs[0];
    const { timeline } = execution.recorder;
    const merging = stillMerges(windowing);
    const listener: CellListener = {
      created: () => execution.liveWindows++,
      merged(cell, from, absorbed) {
        execution.liveWindows -= absorbed;
        timeline?.merge(step, cell, from);
      },
    };
    this.#windowing = windowing;
    this.#cells = merging ? new MergingCells(listener) : new PlainCells(listener);
    this.#recorder = execution.recorder.group(step);
    this.#readsTimestamps = timeline !== undefined;
    this.#lifecycle = new WindowLifecycle(windowing, merging, {
      emit: (cell, stamp) => this.#emitPane(cell, stamp),
      release: (cell) => this.#release(cell),
    });
  }

  override receive(element: unknown, stamp: Stamp): void {
    const { work } = this.step;
    try {
      if (this.#bundle !== this.execution.bundle) {
        this.#startBundle();
      }
      const key = work.keyOf?.(element);
      const value = work.valueFrom(element);
      const cell = this.#readsTimestamps
        ? this.#admit(key, value, stamp)
        : this.#cells.cellFor(key, stamp.window);
      if (!cell) {
        return;
      }
      if (cell.bundle !== this.#bundle) {
        this.#startPartial(cell);
      }
      cell.arrivals++;
      if (this.#recorder.wantsElement()) {
        this.#recorder.element(cell, element);
      }
      cell.accumulator = work.combiner.add(cell.accumulator, value);
    } catch (error) {
      throw this.execution.fail(error, this, { element });
    }
  }

  override finishBundle(): void {
    for (const cell of this.#toCompact.splice(0)) {
      // A session that was absorbed has handed its accumulator on.
      if (cell.status === "open") {
        cell.accumulator = this.step.work.combiner.compact!(cell.accumulator);
      }
    }
    this.#recorder.finishBundle();
  }

  override advance(): void {
    const touched = this.#touched;
    this.#touched = [];
    this.#lifecycle.onElements(touched, this.execution.processingTime);
    this.#sendPanes();

    const watermark = this.upstreamWatermark();
    const ends = watermark === Infinity && this.output.watermark !== Infinity;
    this.execution.recorder.timeline?.watermark(this.step, watermark);
    this.#lifecycle.advanceTo(watermark, touched);
    if (ends) {
      this.#cells.clear();
    }
    this.#sendPanes();
    if (ends && this.step.work.hasDefault && this.output.count === 0) {
      this.#sendDefault();
    }
    this.output.watermark = this.#lifecycle.advanceOutput();
  }

  override finish(): void {
    if (this.#isSetUp) {
      this.step.work.combiner.teardown?.();
    }
    this.#drops.report();
  }

  #startBundle(): void {
    this.#bundle = this.execution.joinBundle(this);
    this.#setUp();
  }

  #setUp(): void {
    if (!this.#isSetUp) {
      this.#isSetUp = true;
      this.step.work.combiner.setup?.();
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
    this.execution.recorder.timeline?.element(this.step, cell, value, stamp, input);
    return cell;
  }

  #startPartial(cell: GroupCell): void {
    const { combiner } = this.step.work;
    const isRecorded = this.#recorder.startPartial(cell);
    // A plain grouping needs a list for each bundle only where the recording shows them.
    const keepsList = isListing(combiner) && !isRecorded && cell.bundle !== -1;
    if (!keepsList) {
      cell.sealBundle();
      cell.accumulator = combiner.create();
    }
    if (cell.partials.length >= MOST_PARTIALS && !isListing(combiner)) {
      cell.partials = [combiner.merge(cell.partials)];
    }
    if (combiner.compact) {
      this.#toCompact.push(cell);
    }
    cell.bundle = this.#bundle;
    if (!cell.isTouched) {
      cell.isTouched = true;
      this.#touched.push(cell);
    }
  }

  #emitPane(cell: GroupCell, stamp: Stamp): void {
    const { combiner, toOutput } = this.step.work;
    cell.sealBundle();
    const partials = this.execution.random.shuffle(cell.partials);
    // Read before the merge, which may change the partial results.
    const record = this.#recorder.startMerge(cell, partials, stamp.pane);
    const merged = partials.length > 0 ? combiner.merge(partials) : combiner.create();
    record?.merged(merged);
    const result = combiner.extract(merged);
    record?.extracted(result);
    cell.partials = [merged];
    this.execution.recorder.timeline?.pane(this.step, cell.key, result, stamp);
    this.#panes.receive(toOutput(cell.key, result), stamp);
  }

  #release(cell: GroupCell): void {
    this.execution.liveWindows--;
    // At the end all cells expire, and it is cheaper to clear the store than to take each out.
    if (this.#lifecycle.watermarks.input !== Infinity) {
      this.#cells.remove(cell);
    }
  }

  #sendDefault(): void {
    const { combiner, toOutput } = this.step.work;
    this.#setUp();
    const stamp = { ...DEFAULT_STAMP, timestamp: GLOBAL_WINDOW.maxTimestamp };
    this.#panes.receive(toOutput(undefined, combiner.extract(combiner.create())), stamp);
    this.#sendPanes();
  }

  #sendPanes(): void {
    this.#panes.drain(this.execution, (element, stamp) => this.output.send(element, stamp));
  }
}
