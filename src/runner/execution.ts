import { PipelineError, type Collection, type Dialect, type Graph, type Problem } from "../model";
import { planBundles } from "./bundles";
import { Cluster } from "./cluster/cluster";
import type { Trial } from "./cluster/trial";
import { describeError, safely, type Locate } from "./failures";
import type { Operator } from "./operators/operator";
import { Outlet } from "./outlet";
import type { Random } from "./random";
import { Recorder } from "./recording/recorder";

export interface ExecutionOptions {
  /** Which of the program's pipeline runs this is. */
  pipeline: number;
  random: Random;
  /** Set for a run on the simulated cluster. */
  trial?: Trial;
  locate: Locate;
  warn(problem: Problem): void;
  onBundleFinished(): void;
}

/** What the operators of one run share: its clocks, the bundle at hand, and its first failure. */
export class Execution {
  readonly dialect: Dialect;
  readonly random: Random;
  readonly recorder: Recorder;
  readonly cluster?: Cluster;
  /** Indexed by collection id. */
  readonly outlets: Outlet[] = [];
  /** A batch has one tick, and a stream one more for each event of its script. */
  tick = 0;
  processingTime = 0;
  /** The number of the bundle at hand. Only one runs at a time. */
  bundle = 0;
  /** The step whose code is being executed. */
  current: Operator | undefined = undefined;
  /** How many pairs of key and window hold state now. */
  liveWindows = 0;
  mutationsSeen = 0;
  #joined: Operator[] = [];
  #toVerify: Outlet[] = [];
  #failure?: PipelineError;

  constructor(
    graph: Graph,
    private readonly options: ExecutionOptions,
  ) {
    this.dialect = graph.dialect;
    this.random = options.random;
    this.recorder = new Recorder(graph, this);
    this.cluster = options.trial && new Cluster(options.trial, graph, options.pipeline, this);
  }

  /** Whether the bundle at hand will fail and be tried again, so that it must leave nothing. */
  get isDoomed(): boolean {
    return this.cluster?.trial.isDoomed ?? false;
  }

  openOutlet(collection: Collection<unknown>, producer: Operator): Outlet {
    return (this.outlets[collection.id] = new Outlet(collection, producer, this));
  }

  outletOf({ id }: Collection<unknown>): Outlet {
    return this.outlets[id];
  }

  /** Calls `emit` once for each index below `count`, in shuffled bundles. */
  inBundles(count: number, emit: (index: number) => void): void {
    if (count === 0) {
      return;
    }
    if (this.cluster) {
      return this.cluster.inBundles(count, emit);
    }
    const { ranges, order } = planBundles(count, this.random);
    for (const { start, end } of ranges) {
      this.runBundle(() => {
        for (let position = start; position < end; position++) {
          emit(order ? order[position] : position);
        }
      });
    }
  }

  inOneBundle(work: () => void): void {
    return this.cluster ? this.cluster.inOneBundle(work) : this.runBundle(work);
  }

  /** Runs a bundle here and now. Operators call the two above, which find it a worker. */
  runBundle(work: () => void): void {
    this.bundle++;
    work();
    // Finishing one step may emit, and so bring steps after it into the bundle.
    while (this.#joined.length > 0) {
      const first = this.#joined.sort((left, right) => right.step.id - left.step.id).pop()!;
      this.within(first, () => first.finishBundle());
    }
    this.#toVerify.splice(0).forEach((outlet) => outlet.verifyEmitted());
    // A DoFn's own try block can swallow the failure of a step that is fused after it.
    if (this.#failure) {
      throw this.#failure;
    }
    this.options.onBundleFinished();
  }

  /** The operator will be told when the bundle ends. Returns the bundle's number. */
  joinBundle(operator: Operator): number {
    this.#joined.push(operator);
    return this.bundle;
  }

  verifyAtEndOfBundle(outlet: Outlet): void {
    this.#toVerify.push(outlet);
  }

  /** Runs `work` as code of this operator's step, which then answers for what is thrown. */
  within(operator: Operator, work: () => void): void {
    const caller = this.current;
    this.current = operator;
    try {
      work();
    } catch (error) {
      throw this.fail(error, operator);
    } finally {
      this.current = caller;
    }
  }

  /** Records the run's first failure, with its step and element, and returns it to be thrown. */
  fail(error: unknown, operator: Operator, culprit?: { element: unknown }): PipelineError {
    if (!this.#failure) {
      const problem = this.#attribute(
        describeError(error, this.options.locate, this.dialect),
        operator,
        culprit,
      );
      this.#failure = new PipelineError(problem.message, { ...problem, cause: error });
    }
    return this.#failure;
  }

  warn(operator: Operator, problem: Problem, culprit?: { element: unknown }): void {
    this.options.warn(this.#attribute(problem, operator, culprit));
  }

  reportMutation(operator: Operator, element: unknown, problem: Problem): void {
    this.mutationsSeen++;
    if (this.dialect.mutation === "error") {
      const position = operator.step.transform.position;
      throw this.fail(
        new PipelineError(problem.message, { ...problem, position, rule: "changedElement" }),
        operator,
        {
          element,
        },
      );
    }
    this.warn(operator, problem, { element });
  }

  #attribute(problem: Problem, { step }: Operator, culprit?: { element: unknown }): Problem {
    return {
      ...problem,
      position: problem.position ?? step.transform.position,
      step: { name: step.transform.fullTitle, pipeline: this.options.pipeline, id: step.id },
      element: culprit && safely(() => this.dialect.format(culprit.element)),
    };
  }
}
