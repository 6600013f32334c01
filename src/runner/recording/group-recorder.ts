import {
  isListing,
  summaryOf,
  type GroupWork,
  type Pane,
  type Step,
  type Window,
} from "../../model";
import { spanText } from "../../model/time/clock-text";
import type { BundleTrace, GroupTrace, MergeTrace } from "../../model/trace";
import type { Snapshots } from "./snapshots";

const MOST_BUNDLES = 16;
const MOST_ELEMENTS = 24;
const MOST_GROUPS = 40;
const MOST_MERGES = 60;
/** Merges come last. This many are kept even if the bundles have spent the budget. */
const LEAST_MERGES = 2;

export interface MergeRecord {
  merged(accumulator: unknown): void;
  extracted(result: unknown): void;
}

/** How an operator's groups are read, whatever it holds them as. */
export interface GroupReader<Group> {
  accumulatorOf(group: Group): unknown;
  /** For a session, the window that it has merged into. */
  identify(group: Group): { key: unknown; window: Window };
}

/** Records how a grouping step treats its first bundles, elements and keys. */
export class GroupRecorder<Group> {
  readonly trace: GroupTrace;
  #size = 0;
  #elements: { group: Group; text: string; input?: number }[] = [];
  /** The first groups are followed through every recorded bundle, so their partials add up. */
  readonly #followed = new Set<Group>();
  #followedInBundle: Group[] = [];
  /** A session's bounds are settled only when it fires, so groups are named at the end. */
  readonly #unnamed: [{ group: string }, Group][] = [];

  constructor(
    private readonly step: Step<GroupWork>,
    private readonly reader: GroupReader<Group>,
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

  element(group: Group, element: unknown): void {
    const written = this.step.work.asWritten?.(element);
    const text = this.snapshots.text(written ? written.element : element);
    this.#elements.push({ group, text, ...(written && { input: written.input.id }) });
  }

  /** Call when a group gets its first element of the bundle. Tells whether it is followed. */
  startPartial(group: Group): boolean {
    if (!this.#recordsBundle()) {
      return false;
    }
    if (this.#followed.size < MOST_GROUPS) {
      this.#followed.add(group);
    }
    const isFollowed = this.#followed.has(group);
    if (isFollowed) {
      this.#followedInBundle.push(group);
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

  startMerge(group: Group, partials: unknown[], { timing }: Pane): MergeRecord | undefined {
    const isFull =
      this.trace.merges.length >= (this.snapshots.hasRoom ? MOST_MERGES : LEAST_MERGES);
    if (isFull || !this.#followed.has(group)) {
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
    this.trace.merges.push(this.#toBeNamed(merge, group));
    this.trace.truncated ||= partials.length > MOST_BUNDLES;
    return {
      merged: (accumulator) => (merge.merged = this.#summary(accumulator)),
      extracted: (result) => (merge.result = this.snapshots.text(result)),
    };
  }

  finish(): GroupTrace {
    for (const [entry, group] of this.#unnamed) {
      entry.group = this.#name(group);
    }
    return this.trace;
  }

  #recordsBundle(): boolean {
    return this.trace.bundles.length < MOST_BUNDLES && this.snapshots.hasRoom;
  }

  #bundleTrace(): BundleTrace {
    return {
      size: this.#size,
      elements: this.#elements.map(({ group, ...element }) =>
        this.#toBeNamed({ group: "", ...element }, group),
      ),
      partials: this.#followedInBundle.map((group) => {
        const accumulator = this.#summary(this.reader.accumulatorOf(group));
        return this.#toBeNamed({ group: "", accumulator }, group);
      }),
    };
  }

  #toBeNamed<Entry extends { group: string }>(entry: Entry, group: Group): Entry {
    this.#unnamed.push([entry, group]);
    return entry;
  }

  #summary(accumulator: unknown): string {
    return this.snapshots.text(summaryOf(this.step.work.combiner, accumulator));
  }

  #name(group: Group): string {
    const { key, window } = this.reader.identify(group);
    // No name at all stands for a global combine, so an empty key is spelt out.
    const keyText = this.step.work.keyOf ? this.snapshots.text(key) || '""' : "";
    const span = window.isGlobal ? "" : spanText(window);
    return [keyText, span].filter(Boolean).join(" ");
  }
}
