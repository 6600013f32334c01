import type { Problem } from "../../model";
import type { ClusterPlan, TrialRecord } from "../../model/cluster";
import { objectCell } from "../../runner/cluster/memory/cells";
import { ProgramState, type Site } from "../../runner/cluster/memory/program-state";
import { Trial } from "../../runner/cluster/trial";
import { ADDED, STATE_GLOBAL, type Instrumentation } from "../job";
import type { Locator } from "./locator";

/** One job starts no further trial after this much `Trial.effort`. */
const MOST_EFFORT = 400_000;

/** Prepares this worker for runs on the simulated cluster. Like `execute`, it takes over globals. */
export class ClusterRuns {
  readonly #sites: Site[];
  #trial?: Trial;

  constructor({ sites }: Instrumentation, locator: Locator) {
    this.#sites = sites.map(({ position, ...site }) => ({
      ...site,
      position: position && locator.original(position),
    }));
    hideAdditions();
  }

  /** Call this or `begin` before each run of the program. */
  freshState(): ProgramState {
    const state = new ProgramState(this.#sites);
    Object.defineProperty(globalThis, STATE_GLOBAL, { value: state, configurable: true });
    return state;
  }

  begin(plan: ClusterPlan, isShown: boolean): Trial {
    if (!this.#trial) {
      holdClock(() => this.#trial!.now());
    }
    return (this.#trial = new Trial(plan, this.freshState(), isShown));
  }

  /** `run` runs the program once, and gives its failure if it has one. */
  async *tryEach(
    plans: ClusterPlan[],
    run: (trial: Trial) => Promise<Problem | undefined>,
  ): AsyncGenerator<TrialRecord> {
    let effort = 0;
    for (const plan of plans) {
      const trial = this.begin(plan, false);
      const globals = objectCell(globalThis);
      const before = globals.read();
      const failure = await run(trial);
      globals.write(before);
      yield trial.finish(failure);
      effort += trial.effort;
      if (effort > MOST_EFFORT) {
        return;
      }
    }
  }
}

/** A step may be labelled with its function's source, which must read as in an ordinary run. */
function hideAdditions(): void {
  const { toString } = Function.prototype;
  Function.prototype.toString = function (this: unknown): string {
    const [first, ...rest] = toString.call(this).split(ADDED.start);
    return first + rest.map((piece) => piece.split(ADDED.end)[1] ?? "").join("");
  };
}

function holdClock(now: () => number): void {
  Date.now = now;
  globalThis.Date = new Proxy(Date, {
    construct: (target, parts, kind) =>
      Reflect.construct(target, parts.length > 0 ? parts : [now()], kind) as Date,
  });
  Object.defineProperty(performance, "now", { value: now, configurable: true });
}
