import {
  hashText,
  outputsOf,
  type Collection,
  type Graph,
  type Stamp,
  type Step,
} from "../../model";
import type { Execution } from "../execution";
import type { Operator } from "../operators/operator";
import type { Receiver } from "../outlet";
import { Random } from "../random";
import { comparable } from "./chance";
import { hostedCombiner, hostedDoFn } from "./hosted";
import { arrange, arrangeByChance, dealBundles } from "./layout";
import type { Trial } from "./trial";
import type { StepNotes } from "./trial-recorder";
import { WorkerRecorder } from "./worker-recorder";
import { Workers } from "./workers";

const MOST_BUNDLES = 24;
/** Changing workers reads all the program's memory, so a large one gets fewer bundles. */
const LARGE_MEMORY = 5000;
const MOST_BUNDLES_IF_LARGE = 3;

interface Arrival {
  element: unknown;
  stamp: Stamp;
}

/**
 * Runs one pipeline as a cluster would. Steps are fused into stages. What leaves a stage is held
 * back until its bundle commits, and then waits in the inbox of the step that reads it.
 */
export class Cluster {
  readonly workers: Workers;
  /** Absent unless the run is shown. */
  readonly recorder?: WorkerRecorder;
  readonly #notes: StepNotes[];
  readonly #inboxes = new Map<Operator, Arrival[]>();
  readonly #endsOfStages: Set<Collection<unknown>>;
  #uncommitted: (() => void)[] = [];

  constructor(
    readonly trial: Trial,
    private readonly graph: Graph,
    pipeline: number,
    private readonly execution: Execution,
  ) {
    this.#notes = trial.recorder.addPipeline(graph, pipeline);
    this.#endsOfStages = new Set(graph.steps.filter(standsAlone).flatMap(outputsOf));
    this.workers = new Workers(trial, graph);
    this.recorder = trial.isShown ? new WorkerRecorder(trial, graph) : undefined;
  }

  /** The step with its code as workers run it. */
  host(step: Step): Step {
    const { work } = step;
    const hosting = { trial: this.trial, workers: this.workers, notes: this.#notes[step.id] };
    if (work.kind === "parDo") {
      return { ...step, work: { ...work, fn: hostedDoFn(work.fn, hosting) } };
    }
    if (work.kind !== "group") {
      return step;
    }
    if (work.combiner.estimates) {
      hosting.notes.licence = "estimate";
    }
    const isLifted = this.trial.plan.split !== "whole" || !!this.execution.recorder.timeline;
    const combiner = hostedCombiner(work.combiner, hosting, isLifted || step.random);
    const toOutput = this.recorder?.watchGroups(work) ?? work.toOutput;
    return { ...step, work: { ...work, combiner, toOutput } };
  }

  /** Where elements for this operator go: straight in if it is fused, and else to its inbox. */
  entranceOf(operator: Operator): Receiver {
    if (this.#isFused(operator.step)) {
      return operator;
    }
    const inbox: Arrival[] = [];
    this.#inboxes.set(operator, inbox);
    return this.onCommit({ receive: (element, stamp) => inbox.push({ element, stamp }) });
  }

  /** A receiver that hears only of the outputs of bundles that succeed. */
  onCommit(receiver: Receiver): Receiver {
    return {
      receive: (element, stamp) => {
        if (!this.trial.isDoomed) {
          const sent = this.workers.send(element);
          this.#uncommitted.push(() => receiver.receive(sent, stamp));
        }
      },
    };
  }

  /** Call once all the operators exist. */
  watchOutputs(): void {
    for (const step of this.graph.steps) {
      const notes = this.#notes[step.id];
      for (const output of outputsOf(step)) {
        this.execution.outletOf(output).observeEveryTry({
          receive: (element, stamp) => {
            this.recorder?.output(step, element);
            if (!this.trial.isDoomed) {
              notes.give(element, stamp);
            }
          },
        });
      }
    }
  }

  /** Empties an operator's inbox into it. Call before it advances. */
  deliver(operator: Operator): void {
    const { step } = operator;
    const arrivals = this.#arranged(step, this.#inboxes.get(operator)?.splice(0) ?? []);
    const hand = (index: number): void => {
      const { element, stamp } = arrivals[index];
      this.recorder?.input(step, element);
      operator.receive(element, stamp);
    };
    if (step.random && arrivals.length > 0) {
      this.#runByChance(step, arrivals.length, hand);
    } else if (dealsItsOwnBundles(step)) {
      arrivals.forEach(({ element, stamp }) => operator.receive(element, stamp));
    } else {
      this.#run(this.#deal(arrivals.length), hand, step.work.kind !== "group");
    }
    if (step.work.kind === "group" && arrivals.length > 0) {
      // The merge need not be where any of its parts were made.
      this.workers.pick();
    }
  }

  inBundles(count: number, emit: (index: number) => void): void {
    const bundles = this.#deal(count);
    const isReversed = this.trial.plan.order === "falling" && this.#step.inputs.length === 0;
    const emitReversed = (index: number): void => emit(count - 1 - index);
    this.#run(bundles, isReversed ? emitReversed : emit, true);
  }

  inOneBundle(work: () => void): void {
    this.workers.pick();
    this.#try(work, false);
  }

  /** A side input's elements, in the order that this trial gives them. */
  inOrder(elements: unknown[]): unknown[] {
    return arrange(elements, (element) => element, this.trial.plan.order);
  }

  get #step(): Step {
    return this.execution.current!.step;
  }

  #isFused(step: Step): boolean {
    const { kind } = step.work;
    return !(
      kind === "group" ||
      standsAlone(step) ||
      dealsItsOwnBundles(step) ||
      (kind === "parDo" && this.trial.plan.unfused) ||
      step.inputs.some((input) => this.#endsOfStages.has(input))
    );
  }

  #arranged(step: Step, arrivals: Arrival[]): Arrival[] {
    const { order, chance } = this.trial.plan;
    const textOf = ({ element, stamp }: Arrival): string =>
      `${stamp.window.id} ${stamp.timestamp} ${comparable(element)}`;
    return step.random
      ? arrangeByChance(arrivals, textOf, chance)
      : arrange(arrivals, ({ element }) => element, order);
  }

  #deal(count: number): number[][] {
    const { plan, layout } = this.trial;
    const most = this.workers.memory.size > LARGE_MEMORY ? MOST_BUNDLES_IF_LARGE : MOST_BUNDLES;
    return count === 0 ? [] : dealBundles(count, plan, layout, most);
  }

  /** A step that is meant to vary gets its bundles from chance alone, so it can be held fixed. */
  #runByChance({ id, work }: Step, count: number, hand: (index: number) => void): void {
    const random = new Random(hashText(`${id}`, this.trial.plan.chance));
    const split = work.kind === "group" ? "whole" : "uneven";
    this.trial.chance.isUsed = true;
    this.#notes[id].licence ??= "chance";
    this.#run(dealBundles(count, { split, order: "given" }, random, MOST_BUNDLES), hand, false);
  }

  #run(bundles: number[][], emit: (index: number) => void, canBeRetried: boolean): void {
    const { plan, placement } = this.trial;
    // State and timers are not wound back, so a step that has them is not made to fail.
    const mayCrash = plan.crashes && plan.workers > 0 && canBeRetried && !standsAlone(this.#step);
    const victim = mayCrash && bundles.length > 0 ? placement.below(bundles.length) : -1;
    for (const [number, bundle] of bundles.entries()) {
      const work = (): void => bundle.forEach((index) => emit(index));
      this.workers.pick();
      if (number === victim || (mayCrash && plan.split === "singles")) {
        this.#try(work, true);
        this.workers.pick();
      }
      this.#try(work, false);
    }
  }

  #try(work: () => void, isDoomed: boolean): void {
    const { trial, execution, workers, recorder } = this;
    const counts = isDoomed ? execution.outlets.map(({ count }) => count) : [];
    trial.isDoomed = isDoomed;
    workers.active.clear();
    recorder?.startTry(this.#step, workers.current);
    try {
      execution.runBundle(work);
    } finally {
      recorder?.endTry([...workers.active]);
      trial.isDoomed = false;
    }
    trial.chance.endBundle(!isDoomed);
    if (isDoomed) {
      counts.forEach((count, id) => (execution.outlets[id].count = count));
      workers.crash();
    }
    this.#uncommitted.splice(0).forEach((commit) => commit());
  }
}

/** Such a step is a stage by itself, so that the steps after it are split and retried freely. */
function standsAlone({ work, random }: Step): boolean {
  return random || (work.kind === "parDo" && work.stateful);
}

function dealsItsOwnBundles({ work }: Step): boolean {
  return work.kind === "reshuffle" || (work.kind === "parDo" && work.sideInputs.length > 0);
}
