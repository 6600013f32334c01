import { isListing, summaryOf, type GroupWork, type Step } from "../../model";
import type { BundleTrace, GroupTrace, MergeTrace } from "../../model/trace";
import type { GroupCell } from "../grouping/group-cell";
import type { Snapshots } from "./snapshots";

const MOST_BUNDLES = 16;
const MOST_ELEMENTS = 24;
const MOST_MERGES = 40;

export interface MergeRecord {
  merged(accumulator: unknown): void;
  extracted(result: unknown): void;
}

/** Records how a grouping step treats its first bundles, elements and keys. */
export class GroupRecorder {
  readonly trace: GroupTrace;
  #size = 0;
  #elements: { cell: GroupCell; text: string }[] = [];
  /** The cells whose elements were recorded. Their merges are the ones worth showing. */
  readonly #followed = new WeakSet<GroupCell>();
  /** A session's bounds are settled only when it fires, so cells are named at the end. */
  readonly #unnamed: [{ group: string }, GroupCell][] = [];

  constructor(
    private readonly step: Step<GroupWork>,
    private readonly snapshots: Snapshots,
  ) {
    const combines = !isListing(step.work.combiner);
    this.trace = {
      step: step.id,
      combines,
      bundleCount: 0,
      bundles: [],
      merges: [],
      truncated: false,
    };
  }

  /** Call once for each element, as it also counts them. */
  wantsElement(): boolean {
    return this.#size++ < MOST_ELEMENTS && this.#recordsBundle();
  }

  element(cell: GroupCell, element: unknown): void {
    this.#elements.push({ cell, text: this.snapshots.text(element) });
    this.#followed.add(cell);
  }

  finishBundle(): void {
    if (this.#elements.length > 0) {
      this.trace.bundles.push(this.#bundleTrace());
    }
    this.trace.bundleCount += Math.min(1, this.#size);
    this.trace.truncated ||= this.#size > this.#elements.length;
    this.#size = 0;
    this.#elements = [];
  }

  startMerge(cell: GroupCell, partials: unknown[]): MergeRecord | undefined {
    const isFull = this.trace.merges.length >= MOST_MERGES || !this.snapshots.hasRoom;
    if (isFull || (this.trace.truncated && !this.#followed.has(cell))) {
      this.trace.truncated = true;
      return undefined;
    }
    const merge: MergeTrace = {
      group: this.#name(cell),
      partials: partials.slice(0, MOST_BUNDLES).map((partial) => this.#summary(partial)),
      merged: "",
      result: "",
    };
    this.trace.merges.push(merge);
    this.trace.truncated ||= partials.length > MOST_BUNDLES;
    return {
      merged: (accumulator) => (merge.merged = this.#summary(accumulator)),
      extracted: (result) => (merge.result = this.snapshots.text(result)),
    };
  }

  finish(): GroupTrace {
    for (const [entry, cell] of this.#unnamed) {
      entry.group = this.#name(cell.survivor);
    }
    return this.trace;
  }

  #recordsBundle(): boolean {
    return this.trace.bundles.length < MOST_BUNDLES && this.snapshots.hasRoom;
  }

  #bundleTrace(): BundleTrace {
    const cells = new Set(this.#elements.map(({ cell }) => cell));
    return {
      size: this.#size,
      elements: this.#elements.map(({ cell, text }) => this.#toBeNamed({ group: "", text }, cell)),
      partials: [...cells].map((cell) => {
        const accumulator = this.#summary(cell.accumulator);
        return this.#toBeNamed({ group: "", accumulator }, cell);
      }),
    };
  }

  #toBeNamed<Entry extends { group: string }>(entry: Entry, cell: GroupCell): Entry {
    this.#unnamed.push([entry, cell]);
    return entry;
  }

  #summary(accumulator: unknown): string {
    return this.snapshots.text(summaryOf(this.step.work.combiner, accumulator));
  }

  #name({ key, window }: GroupCell): string {
    const keyText = this.step.work.keyOf ? this.snapshots.text(key) : "";
    const span = window.isGlobal ? "" : `[${clockText(window.start)}, ${clockText(window.end)})`;
    return `${keyText} ${span}`.trim();
  }
}

/** Such as `12:01:30`, with the date before it unless that is the first day of 1970. */
function clockText(time: number): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime())
    ? String(time)
    : date
        .toISOString()
        .replace("1970-01-01T", "")
        .replace("T", " ")
        .replace(/(\.000)?Z$/, "");
}
