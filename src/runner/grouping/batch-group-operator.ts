import { GLOBAL_WINDOW, ValueMap, type Stamp, type Window } from "../../model";
import { GroupOperator } from "./group-operator";
import { PartialLog } from "./partial-log";

/** What the default trigger makes of the global window, once the watermark is past it. */
const ONLY_PANE: Stamp = {
  timestamp: GLOBAL_WINDOW.maxTimestamp,
  window: GLOBAL_WINDOW,
  pane: { timing: "ON_TIME", index: 0, nonSpeculativeIndex: 0, isFirst: true, isLast: true },
};

/**
 * A grouping in a pipeline that makes no use of event time, where each key has one window and one
 * pane. A group is then just a row number in a few arrays, which fit the processor's cache where an
 * object for each key does not.
 */
export class BatchGroupOperator extends GroupOperator<number> {
  readonly #rows = new ValueMap<unknown, number>();
  readonly #keys: unknown[] = [];
  readonly #accumulators: unknown[] = [];
  /** The bundle that each accumulator belongs to. */
  readonly #bundles: number[] = [];
  readonly #earlier = new PartialLog();

  override receive(element: unknown): void {
    const { work } = this.step;
    try {
      if (this.bundle !== this.execution.bundle) {
        this.startBundle();
      }
      const key = work.keyOf?.(element);
      const value = work.valueFrom(element);
      const row = this.#rows.get(key) ?? this.#addRow(key);
      if (this.#bundles[row] !== this.bundle) {
        this.#startPartial(row);
      }
      if (this.recorder.wantsElement()) {
        this.recorder.element(row, element);
      }
      this.#accumulators[row] = this.combiner.add(this.#accumulators[row], value);
    } catch (error) {
      throw this.execution.fail(error, this, { element });
    }
  }

  override finishBundle(): void {
    super.finishBundle();
    if (this.shouldMergeEarly(this.#earlier.size / this.#keys.length)) {
      for (const row of this.#keys.keys()) {
        this.#accumulators[row] = this.combiner.merge(this.#partialsOf(row));
      }
      this.#earlier.clear();
    }
  }

  override advance(): void {
    if (this.upstreamWatermark() !== Infinity || this.output.watermark === Infinity) {
      return;
    }
    const { toOutput } = this.step.work;
    const results = this.#keys.map((key, row) =>
      toOutput(key, this.resultOf(row, this.#partialsOf(row), ONLY_PANE.pane)),
    );
    this.#rows.clear();
    this.#earlier.clear();
    this.#accumulators.length = 0;
    this.execution.inBundles(results.length, (row) => this.output.send(results[row], ONLY_PANE));
    this.sendDefaultIfEmpty();
    this.output.watermark = Infinity;
  }

  accumulatorOf(row: number): unknown {
    return this.#accumulators[row];
  }

  identify(row: number): { key: unknown; window: Window } {
    return { key: this.#keys[row], window: GLOBAL_WINDOW };
  }

  protected compact(row: number): void {
    this.#accumulators[row] = this.combiner.compact!(this.#accumulators[row]);
  }

  #addRow(key: unknown): number {
    const row = this.#keys.length;
    this.#rows.set(key, row);
    this.#keys.push(key);
    this.#accumulators.push(this.combiner.create());
    this.#bundles.push(this.bundle);
    this.#earlier.addRow();
    this.enterBundle(row);
    return row;
  }

  #startPartial(row: number): void {
    this.#bundles[row] = this.bundle;
    if (this.enterBundle(row)) {
      this.#earlier.add(row, this.#accumulators[row]);
      this.#accumulators[row] = this.combiner.create();
    }
  }

  #partialsOf(row: number): unknown[] {
    return this.#earlier.behind(this.#accumulators[row], row);
  }
}
