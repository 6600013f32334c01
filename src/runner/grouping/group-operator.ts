import {
  DEFAULT_STAMP,
  GLOBAL_WINDOW,
  isListing,
  type AnyCombiner,
  type GroupWork,
  type Pane,
  type Step,
  type Window,
} from "../../model";
import type { Execution } from "../execution";
import { Operator } from "../operators/operator";
import type { GroupReader, GroupRecorder } from "../recording/group-recorder";

/** Partial results are merged early past this many, which keeps a long combine's memory flat. */
const MOST_PARTIALS = 64;

/**
 * Groups or combines. Each bundle fills its own accumulator for each group, and these are merged in
 * a shuffled order. A subclass says how groups are held, and when they fire.
 */
export abstract class GroupOperator<Group>
  extends Operator<GroupWork>
  implements GroupReader<Group>
{
  protected readonly combiner: AnyCombiner<unknown, unknown>;
  protected readonly recorder: GroupRecorder<Group>;
  /** The latest bundle that brought an element. */
  protected bundle = -1;
  readonly #toCompact: Group[] = [];
  #isSetUp = false;

  constructor(step: Step<GroupWork>, execution: Execution) {
    super(step, execution);
    this.combiner = step.work.combiner;
    this.recorder = execution.recorder.group(step, this);
  }

  abstract accumulatorOf(group: Group): unknown;
  abstract identify(group: Group): { key: unknown; window: Window };
  protected abstract compact(group: Group): void;

  override finishBundle(): void {
    this.#toCompact.splice(0).forEach((group) => this.compact(group));
    this.recorder.finishBundle();
  }

  override finish(): void {
    if (this.#isSetUp) {
      this.combiner.teardown?.();
    }
  }

  protected startBundle(): void {
    this.bundle = this.execution.joinBundle(this);
    this.#setUp();
  }

  /** Call at a group's first element in a bundle. Tells whether to start a new accumulator. */
  protected enterBundle(group: Group): boolean {
    if (this.combiner.compact) {
      this.#toCompact.push(group);
    }
    // A grouping with no combiner needs a list for each bundle only where the recording shows them.
    return this.recorder.startPartial(group) || !isListing(this.combiner);
  }

  protected shouldMergeEarly(partialsInGroup: number): boolean {
    return partialsInGroup >= MOST_PARTIALS && !isListing(this.combiner);
  }

  /** Merges a group's partial results. `keep` is given the accumulator that comes of it. */
  protected resultOf(
    group: Group,
    partials: unknown[],
    pane: Pane,
    keep?: (merged: unknown) => void,
  ): unknown {
    const { combiner } = this;
    this.execution.random.shuffle(partials);
    // Read before the merge, which may change the partial results.
    const record = this.recorder.startMerge(group, partials, pane);
    const merged = partials.length > 0 ? combiner.merge(partials) : combiner.create();
    record?.merged(merged);
    const result = combiner.extract(merged);
    record?.extracted(result);
    keep?.(merged);
    return result;
  }

  /** Call when the input has ended, and all results have been sent. */
  protected sendDefaultIfEmpty(): void {
    const { combiner, hasDefault, toOutput } = this.step.work;
    if (hasDefault && this.output.count === 0) {
      this.#setUp();
      const element = toOutput(undefined, combiner.extract(combiner.create()));
      const stamp = { ...DEFAULT_STAMP, timestamp: GLOBAL_WINDOW.maxTimestamp };
      this.execution.inBundles(1, () => this.output.send(element, stamp));
    }
  }

  #setUp(): void {
    if (!this.#isSetUp) {
      this.#isSetUp = true;
      this.combiner.setup?.();
    }
  }
}
