import {
  DEFAULT_WINDOWING,
  isGloballyWindowed,
  type Collection,
  type Graph,
  type GroupWork,
  type Stamp,
  type Step,
} from "../../model";
import type { CollectionTrace, GroupTrace, PipelineTrace } from "../../model/trace";
import type { Execution } from "../execution";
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

  constructor(
    graph: Graph,
    private readonly execution: Execution,
  ) {
    this.#snapshots = new Snapshots(graph.dialect);
    this.#groupSnapshots = new Snapshots(graph.dialect);
    this.#collections = graph.collections.map(() => ({ count: 0, sample: [] }));
    if (usesEventTime(graph)) {
      this.timeline = new TimelineRecorder(execution, new Snapshots(graph.dialect));
    }
  }

  sample({ id }: Collection<unknown>, element: unknown, stamp: Stamp): void {
    const { sample } = this.#collections[id];
    const most = this.#snapshots.hasRoom ? SAMPLE_SIZE : LEAST_SAMPLE_SIZE;
    if (sample.length < most && !this.execution.isDoomed) {
      sample.push(this.#snapshots.element(element, stamp));
    }
  }

  group<Group>(step: Step<GroupWork>, reader: GroupReader<Group>): GroupRecorder<Group> {
    const recorder = new GroupRecorder(step, reader, this.#groupSnapshots);
    this.#groups.push(recorder);
    return recorder;
  }

  finish(counts: number[]): PipelineTrace {
    return {
      collections: this.#collections.map(({ sample }, id) => ({
        count: counts[id],
        sample,
      })),
      groups: this.#groups.map((group) => group.finish()),
      timeline: this.timeline?.entries ?? [],
      timelineTruncated: this.timeline?.truncated ?? false,
      cluster: this.execution.cluster?.recorder?.trace,
    };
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
