import { isListing, type Graph, type GroupWork, type Step } from "../../model";
import type { ClusterTrace, TryTrace } from "../../model/trace";
import { Snapshots } from "../recording/snapshots";
import type { Trial } from "./trial";

const MOST_TRIES = 200;
const MOST_ELEMENTS = 8;
const MOST_LINES = 8;

/** Records what each worker did, for the Bundles view. */
export class WorkerRecorder {
  readonly trace: ClusterTrace;
  readonly #snapshots: Snapshots;
  /** The key of each group that has been made and not yet handed to a worker. */
  readonly #groups = new Map<unknown, { key: unknown; size: number }>();
  #try?: TryTrace;

  constructor(
    private readonly trial: Trial,
    { dialect }: Graph,
  ) {
    this.trace = { workers: trial.plan.workers, tries: [], truncated: false };
    this.#snapshots = new Snapshots(dialect);
    trial.onPrint = (text) => {
      if (this.#try && this.#try.printedCount++ < MOST_LINES) {
        this.#try.printed.push(this.#snapshots.text(text));
      }
    };
  }

  /** Gives the grouping's `toOutput`. A combiner's keys are left out: they arrive combined. */
  watchGroups(work: GroupWork): GroupWork["toOutput"] {
    if (!work.keyOf || !(isListing(work.combiner) || work.asWritten)) {
      return work.toOutput;
    }
    return (key, result) => {
      const output = work.toOutput(key, result);
      const lists = isListing(work.combiner) ? [result] : result;
      const size = (lists as unknown[][]).reduce((sum, { length }) => sum + length, 0);
      this.#groups.set(output, { key, size });
      return output;
    };
  }

  startTry(head: Step, worker: number): void {
    this.#try = {
      stage: head.id,
      steps: [],
      worker,
      failed: this.trial.isDoomed,
      size: 0,
      load: 0,
      elements: [],
      printed: [],
      printedCount: 0,
    };
  }

  /** An element that a stage starts with, from its inbox. */
  input({ work }: Step, element: unknown): void {
    if (work.kind === "parDo") {
      this.#take(element);
    }
  }

  /** The same for a stage that starts where elements are made or dealt anew. */
  output({ id, work }: Step, element: unknown): void {
    if (id === this.#try?.stage && work.kind !== "parDo") {
      this.#take(element);
    }
  }

  /** Only a try that ran some of the learner's steps, or received groups, is worth showing. */
  endTry(steps: Step[]): void {
    const ended = this.#try!;
    this.#try = undefined;
    ended.steps = steps.filter(({ work }) => work.kind === "parDo").map(({ id }) => id);
    if (ended.steps.length > 0 || ended.largestKey) {
      this.trace.truncated ||= this.trace.tries.length >= MOST_TRIES;
      if (!this.trace.truncated) {
        this.trace.tries.push(ended);
      }
    }
  }

  #take(element: unknown): void {
    const current = this.#try!;
    const group = this.#groups.get(element);
    current.load += group?.size ?? 1;
    if (group && group.size > (current.largestKey?.size ?? 0)) {
      current.largestKey = { key: this.#snapshots.text(group.key), size: group.size };
    }
    if (current.size++ < MOST_ELEMENTS && !this.trace.truncated) {
      current.elements.push(this.#snapshots.text(element));
    }
  }
}
