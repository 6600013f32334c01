import { isListing, summaryOf, type GroupWork, type Pane, type Step } from "../../model";
import { spanText } from "../../model/time/clock-text";
import type { BundleTrace, GroupTrace, MergeTrace } from "../../model/trace";
import type { GroupCell } from "../grouping/group-cell";
import type { Snapshots } from "./snapshots";

const MOST_BUNDLES = 16;
const MOST_ELEMENTS = 24;
const MOST_CELLS = 40;
const MOST_MERGES = 60;
/** Merges come last. This many are kept even if the bundles have spent the budget. */
const LEAST_MERGES = 2;

export interface MergeRecord {
  merged(accumulator: unknown): void;
  extracted(result: unknown): void;
}

/** Records how a grouping step treats its first bundles, elements and keys. */
export class GroupRecorder {
  readonly trace: GroupTrace;
  #size = 0;
  #elements: { cell: GroupCell; text: string }[] = [];
  /** The first cells are followed through every recorded bundle, so their partials add up. */
  readonly #followed = new Set<GroupCell>();
  #followedInBundle: GroupCell[] = [];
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
  }

  /** Call when a cell gets its first element of the bundle. Tells whether it is followed. */
  startPartial(cell: GroupCell): boolean {
    if (!this.#recordsBundle()) {
      return false;
    }
    if (this.#followed.size < MOST_CELLS) {
      this.#followed.add(cell);
    }
    const isFollowed = this.#followed.has(cell);
    if (isFollowed) {
      this.#followedInBundle.push(cell);
    }
    return isFollowed;
  }

  finishBundle(): void {
    if (this.#elements.length > 0) {
      this.trace.bundles.push(this.#bundleTrace());
    }
    this.trace.bundleCount += Math.min(1, this.#size);
    this.trace.truncated ||= this.#size > this.#elements.length;
    this.#size = 0;
    this.#elements = [];
    this.#followedInBundle = [];
  }

  startMerge(cell: GroupCell, partials: unknown[], { timing }: Pane): MergeRecord | undefined {
    const isFull =
      this.trace.merges.length >= (this.snapshots.hasRoom ? MOST_MERGES : LEAST_MERGES);
    if (isFull || !this.#followed.has(cell)) {
      this.trace.truncated = true;
      return undefined;
    }
    const merge: MergeTrace = {
      group: "",
      bundlesBefore: this.trace.bundleCount,
      timing,
      partialCount: partials.length,
      partials: partials.slice(0, MOST_BUNDLES).map((partial) => this.#summary(partial)),
      merged: "",
      result: "",
    };
    this.trace.merges.push(this.#toBeNamed(merge, cell));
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
    return {
      size: this.#size,
      elements: this.#elements.map(({ cell, text }) => this.#toBeNamed({ group: "", text }, cell)),
      partials: this.#followedInBundle.map((cell) => {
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
    // No name at all stands for a global combine, so an empty key is spelt out.
    const keyText = this.step.work.keyOf ? this.snapshots.text(key) || '""' : "";
    const span = window.isGlobal ? "" : spanText(window);
    return [keyText, span].filter(Boolean).join(" ");
  }
}
