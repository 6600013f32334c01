import {
  DEFAULT_WINDOWING,
  encodeLoosely,
  hashText,
  isGloballyWindowed,
  type Collection,
  type Graph,
  type GroupWork,
  type Stamp,
  type Step,
} from "../../model";
import type { CollectionTrace, GroupTrace, PipelineTrace } from "../../model/trace";
import type { Execution } from "../execution";
import type { Outlet } from "../outlet";
import { GroupRecorder, type GroupReader } from "./group-recorder";
import { Snapshots } from "./snapshots";
import { TimelineRecorder } from "./timeline-recorder";

const SAMPLE_SIZE = 50;
/** Each collection keeps this many even when the budget is spent, so none is left blank. */
const LEAST_SAMPLE_SIZE = 3;

/** Keeps a bounded account of one pipeline's run. */
export class Recorder {
  /** Absent for a pipeline that makes no use of event time. */
  readonly timeline?: TimelineRecorder;
  // Samples, groups and the timeline each have a budget, so that none can starve the others.
  readonly #snapshots: Snapshots;
  readonly #groupSnapshots: Snapshots;
  readonly #collections: CollectionTrace[];
  readonly #groups: { finish(): GroupTrace }[] = [];
  readonly #fingerprints = new Map<number, number>();

  constructor(graph: Graph, execution: Execution) {
    this.#snapshots = new Snapshots(graph.dialect);
    this.#groupSnapshots = new Snapshots(graph.dialect);
    this.#collections = graph.collections.map(() => ({ count: 0, sample: [] }));
    if (usesEventTime(graph)) {
      this.timeline = new TimelineRecorder(execution, new Snapshots(graph.dialect));
    }
  }

  sample({ id }: Collection<unknown>, element: unknown, stamp: Stamp): void {
    const { sample } = this.#collections[id];
    if (sample.length < (this.#snapshots.hasRoom ? SAMPLE_SIZE : LEAST_SAMPLE_SIZE)) {
      sample.push(this.#snapshots.element(element, stamp));
    }
  }

  group<Group>(step: Step<GroupWork>, reader: GroupReader<Group>): GroupRecorder<Group> {
    const recorder = new GroupRecorder(step, reader, this.#groupSnapshots);
    this.#groups.push(recorder);
    return recorder;
  }

  /** Sums a hash of every element, so that the digest is the same in any order. */
  fingerprint(outlet: Outlet): void {
    const { id } = outlet.collection;
    this.#fingerprints.set(id, 0);
    outlet.observe({
      receive: (element, { window }) => {
        const hash = hashText(`${window.id} ${this.#comparable(element)}`);
        this.#fingerprints.set(id, (this.#fingerprints.get(id)! + hash) >>> 0);
      },
    });
  }

  finish(counts: number[]): PipelineTrace {
    return {
      collections: this.#collections.map(({ sample }, id) => ({
        count: counts[id],
        sample,
        fingerprint: this.#fingerprints.get(id)?.toString(36),
      })),
      groups: this.#groups.map((group) => group.finish()),
      timeline: this.timeline?.entries ?? [],
      timelineTruncated: this.timeline?.truncated ?? false,
    };
  }

  #comparable(element: unknown): string {
    try {
      return encodeLoosely(element);
    } catch {
      // It contains itself, which is no fault unless it is a key.
      return this.#snapshots.text(element);
    }
  }
}

function usesEventTime({ collections, steps }: Graph): boolean {
  const isTimed = ({ bounded, windowing }: Collection<unknown>): boolean =>
    !bounded ||
    !isGloballyWindowed(windowing) ||
    !["default", "never"].includes(windowing.trigger.kind) ||
    windowing.outputTime !== DEFAULT_WINDOWING.outputTime;
  return (
    collections.some(isTimed) ||
    steps.some(({ work, random }) => work.kind === "parDo" && work.fn.onTimer && !random)
  );
}
