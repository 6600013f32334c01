import type { Graph, Step } from "../../model";
import { restore, type Snapshot } from "./memory/heap";
import { Memory } from "./memory/memory";
import { mirrorInOriginals } from "./memory/originals";
import type { Trial } from "./trial";
import type { StepNotes } from "./trial-recorder";

/** A DoFn or a combiner, as far as its life goes. */
export interface Tenant {
  notes: StepNotes;
  setup?(): void;
  teardown?(): void;
}

/** The workers of one pipeline: whose turn it is, and what each has set up. */
export class Workers {
  /** The worker at hand, counted from 0. */
  current = 0;
  readonly memory: Memory;
  /** The steps that have had a part in the bundle at hand. */
  readonly active = new Set<Step>();
  readonly #tenants = new Map<number, Set<Tenant>>();
  /** The input of a bundle that will fail, as it was: its retry reads that afresh. */
  readonly #inputsRead: Snapshot[] = [];
  readonly #mirror?: () => void;
  #lastActive?: StepNotes;
  #picks = 0;

  constructor(
    private readonly trial: Trial,
    { steps }: Graph,
  ) {
    const { state, recorder } = trial;
    state.isListening = false;
    this.memory = new Memory(state, steps.flatMap(writtenElements), (variable) => {
      if (this.#lastActive) {
        recorder.change(variable, this.#lastActive);
      }
    });
    if (this.#areIsolated) {
      this.memory.stale.forEach((variable) => recorder.change(variable));
      this.memory.enter(this.current);
    } else {
      this.#mirror = mirrorInOriginals(state.originals);
    }
  }

  /** Hands the next piece of work to a worker: each in turn, or any where the order is shuffled. */
  pick(): void {
    const { plan, placement } = this.trial;
    const isFirstRound = this.#picks < plan.workers;
    const next = this.#picks++ % Math.max(1, plan.workers);
    this.#enter(plan.order === "shuffled" && !isFirstRound ? placement.below(plan.workers) : next);
    if (plan.forget) {
      this.memory.forget(plan.forget);
    }
  }

  /** Call before a tenant's code. A worker sets each tenant up when it first needs it. */
  admit(tenant: Tenant): void {
    const tenants = this.#tenants.get(this.current) ?? new Set();
    this.#tenants.set(this.current, tenants);
    this.#lastActive = tenant.notes;
    this.active.add(tenant.notes.step);
    if (!tenants.has(tenant)) {
      tenants.add(tenant);
      this.trial.take(tenant.notes, "life-cycle", () => tenant.setup?.());
      if (this.trial.plan.forget) {
        this.memory.rememberSetup(this.trial.plan.forget);
      }
    }
  }

  read(element: unknown): void {
    if (this.trial.isDoomed && typeof element === "object") {
      this.#inputsRead.push(this.trial.state.heap.snapshot([element]));
    }
  }

  /** An element as it leaves the worker at hand. */
  send(element: unknown): unknown {
    return this.#areIsolated && typeof element === "object" ? this.memory.detach(element) : element;
  }

  /** The bundle has failed: the worker lives on, but its DoFn instances are thrown away. */
  crash(): void {
    this.#inputsRead.splice(0).reverse().forEach(restore);
    this.memory.discardInstances();
    this.#tenants.delete(this.current);
  }

  dismiss(tenant: Tenant): void {
    for (const [worker, tenants] of this.#tenants) {
      if (tenants.has(tenant) && tenant.teardown) {
        this.#enter(worker);
        this.#lastActive = tenant.notes;
        this.trial.take(tenant.notes, "life-cycle", tenant.teardown);
      }
    }
  }

  /** Call when the pipeline has ended, well or badly. */
  stop(): void {
    const { plan, state } = this.trial;
    if (this.#areIsolated) {
      this.memory.leave();
    } else if (plan.forget) {
      this.memory.giveBack(plan.forget);
    }
    this.#mirror?.();
    state.isListening = true;
  }

  get #areIsolated(): boolean {
    return this.trial.plan.workers > 0;
  }

  #enter(worker: number): void {
    if (worker !== this.current) {
      this.trial.effort += this.memory.size / 10;
      this.memory.enter(worker);
      this.current = worker;
    }
  }
}

/** The elements that a source has from the program, and not from a file. */
function writtenElements({ work }: Step): unknown[] {
  if (work.kind === "stream") {
    return work.events.flatMap((event) => (event.kind === "elements" ? event.elements : []));
  }
  const isWritten = work.kind === "source" && (work.isLiteral || work.timestamped);
  return isWritten ? (work.open() as unknown[]) : [];
}
