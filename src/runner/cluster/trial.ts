import type { Indexed, Problem, Step } from "../../model";
import type { ClusterHooks, ClusterPlan, TrialRecord } from "../../model/cluster";
import type { RunEvent } from "../../model/events";
import { Random } from "../random";
import { Chance, type Occasion } from "./chance";
import type { ProgramState } from "./memory/program-state";
import { TrialRecorder, type StepNotes } from "./trial-recorder";

/** A call of a step's code. */
export interface Turn extends Occasion {
  notes: StepNotes;
  /** A DoFn on an element or a timer; a DoFn as a worker or bundle begins or ends; a combiner. */
  role: "element" | "life-cycle" | "combine";
  number: number;
  printed: string[];
}

/** One run of a program on the simulated cluster, which may hold any number of pipelines. */
export class Trial implements ClusterHooks {
  readonly chance: Chance;
  readonly recorder = new TrialRecorder();
  /** Cuts and shuffles. Workers are picked apart from it, so that their number changes no bundle. */
  readonly layout: Random;
  readonly placement: Random;
  /** Whether the bundle at hand is going to fail, so that nothing it gives will count. */
  isDoomed = false;
  /** Elements and cells handled so far: a measure of cost that is the same on every machine. */
  effort = 0;
  /** Lets out a line that has been begun, so that it counts for the code that began it. */
  flushOutput = (): void => {};
  /** Hears of what steps print, also in a bundle that fails. */
  onPrint?: (text: string) => void;
  readonly #main: Occasion = { step: "main" };
  #turn?: Turn;
  #turns = 0;
  #sources = 0;

  constructor(
    readonly plan: ClusterPlan,
    readonly state: ProgramState,
    /** Whether someone watches this run, and so wants to see what each worker did. */
    readonly isShown: boolean,
  ) {
    this.chance = new Chance(plan.chance);
    this.layout = new Random(plan.seed);
    this.placement = new Random(~plan.seed);
  }

  get turn(): number | undefined {
    return this.#turn?.number;
  }

  ship(instance: object, original?: object): void {
    this.state.ship(instance, original);
  }

  startWorkersHere(): void {
    this.state.startWorkersHere();
  }

  random(): number {
    return this.chance.draw(this.#occasionOfChance());
  }

  now(): number {
    return this.chance.now(this.#occasionOfChance());
  }

  /** Runs a step's code, which then answers for what is printed, written and drawn. */
  take<T>(notes: StepNotes, role: Turn["role"], work: () => T, subject?: Turn["subject"]): T {
    const outer = this.#turn;
    const number = ++this.#turns;
    const turn: Turn = { step: notes.key, notes, role, subject, number, printed: [] };
    this.flushOutput();
    this.#turn = turn;
    this.effort++;
    try {
      return work();
    } finally {
      this.flushOutput();
      this.#turn = outer;
      if (turn.printed.length > 0 && role !== "combine") {
        notes.print(turn.printed, role, this.isDoomed);
      }
    }
  }

  hear(event: RunEvent): void {
    if (event.type === "output") {
      const heard = this.#turn?.printed ?? this.recorder.main;
      event.text.split("\n").forEach((line) => heard.push(line));
      this.onPrint?.(event.text);
    } else if (event.type === "file" && !this.isDoomed) {
      this.recorder.write(event.path, event.text, this.#turn?.notes);
    }
  }

  /** The elements that a source of data gives in this trial. */
  select<T>(source: Step, elements: Indexed<T>): Indexed<T> {
    const { keep } = this.plan;
    const number = this.#sources++;
    const indexes = keep?.source === number && keep.indexes.filter((at) => at < elements.length);
    const kept = indexes ? indexes.map((index) => elements.at(index) as T) : elements;
    if (!keep || indexes) {
      this.recorder.offerInput(number, source, kept);
    }
    return kept;
  }

  finish(failure?: Problem): TrialRecord {
    return { ...this.recorder.finish(), failure, usesChance: this.chance.isUsed };
  }

  #occasionOfChance(): Occasion {
    if (this.#turn) {
      this.#turn.notes.licence ??= "chance";
    }
    return this.#turn ?? this.#main;
  }
}
