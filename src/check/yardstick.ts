import type { Rules } from "../course/rules";
import type { Observation } from "../model/observation";
import { cluesOf, type Clues } from "./inputs/clues";
import { deriveTrials } from "./inputs/derive";
import { Feeder } from "./inputs/feeder";
import { inputsOf, type Input, type Trial } from "./inputs/input";
import { fromWritten, UnfitTrial } from "./inputs/written";
import { hasEnded, Lab, type Attempt, type Program } from "./lab";
import { Flow } from "./requirements";
import { SolutionReader, type Expected, type Standard } from "./results/expected";
import { itemsOf } from "./results/items";
import { agree, standardOf } from "./results/standard";
import { isNumeric, leavesOf } from "./results/values";
import { breakdown, Halt } from "./verdict";

const GIVEN_SEEDS = [2, 3, 4];
/** Enough that a tie, which may go either way, is all but sure to show. */
const CONFIRMING_SEEDS = 8;
/** A starter may be unfinished in any way, and is only a source of hints. */
const STARTER_MILLISECONDS = 5000;

/** A trial, and what the solution makes of it. */
export interface Case {
  trial: Trial;
  run: Observation;
  expected: Expected[];
}

export interface Brief {
  solution: Program;
  starter?: Program;
  rules: Rules;
  /** How many sets of trials to derive. */
  rounds: number;
}

/** An author's trial that is of no use. `reason` goes on from "This trial". */
export interface TrialFault {
  line: number;
  reason: string;
}

/** All that is learnt from the lesson's own code, once, before any answer is looked at. */
export class Yardstick {
  readonly inputs: Input[];
  readonly clues: Clues;
  readonly flow: Flow;
  readonly faults: TrialFault[] = [];
  reader!: SolutionReader;
  standard!: Standard;
  given!: Case;
  cases: Case[] = [];
  readonly #feeder: Feeder;
  readonly #steadiness = new WeakMap<Case, boolean>();

  static async of(brief: Brief, lab: Lab): Promise<Yardstick> {
    const first = { seed: 1, asserts: true, surveys: true, keepsEnds: true };
    const runs = [first, ...GIVEN_SEEDS.map((seed) => ({ seed, asserts: true, keepsEnds: true }))];
    const hasty = new Lab(
      lab.runtime,
      { ...lab.conditions, timeLimitMilliseconds: STARTER_MILLISECONDS },
      lab.signal,
    );
    const [attempts, starter] = await Promise.all([
      lab.observe(brief.solution, runs),
      brief.starter && hasty.survey(brief.starter, 1),
    ]);
    if ("outcome" in attempts[0]) throw new Halt(breakdown("solution", attempts[0].outcome));

    const yardstick = new Yardstick(brief, attempts[0], lab);
    await yardstick.#study(attempts.filter(hasEnded), hasEnded(starter) ? starter : undefined, lab);
    return yardstick;
  }

  private constructor(
    readonly brief: Brief,
    given: Observation,
    { conditions: { files = {} } }: Lab,
  ) {
    const { steps, sources, filesRead } = given.survey!;
    this.flow = new Flow(steps, itemsOf(given.emissions));
    const used = sources.filter(({ step }) => this.flow.live.includes(steps[step]));
    const read = Object.entries(files).filter(([path]) => filesRead.includes(path));
    this.inputs = inputsOf(used, Object.fromEntries(read));
    this.clues = cluesOf(brief.solution.source, this.inputs, this.flow.live);
    this.#feeder = new Feeder(this.inputs, sources);
  }

  /** Leaves out the trials that the solution has no sensible result for. */
  async casesOf(trials: Trial[], lab: Lab): Promise<Case[]> {
    return this.#sound(trials, await this.#try(trials, lab));
  }

  /** Whether the solution always gives the same result. With a tie it may not, and any is right. */
  async isSteady(tried: Case, lab: Lab): Promise<boolean> {
    if (!this.#steadiness.has(tried)) {
      const runs = await this.#try(Array<Trial>(CONFIRMING_SEEDS).fill(tried.trial), lab, 1000);
      const isSame = (run?: Attempt): boolean =>
        hasEnded(run) && agree(this.standard, this.reader, tried.run, run);
      this.#steadiness.set(tried, runs.every(isSame));
    }
    return this.#steadiness.get(tried)!;
  }

  async #study(given: Observation[], starter: Observation | undefined, lab: Lab): Promise<void> {
    const { rules, rounds } = this.brief;
    const derived = Array.from({ length: rounds }, (_, round) =>
      deriveTrials(this.inputs, this.clues, rules.vary, round + 1),
    ).flat();
    const distinct = [...new Map(derived.map((trial) => [JSON.stringify(trial), trial])).values()];
    const guesses = (rules.vary === "none" ? [] : this.clues.optionGuesses).map((guess): Trial => ({
      origin: "derived",
      args: [...(lab.conditions.args ?? []), guess],
    }));
    const trials = [...this.#written(lab), ...distinct, ...guesses];
    const [largest] = distinct.toSorted(
      (a, b) => JSON.stringify(b).length - JSON.stringify(a).length,
    );
    const attempts = await this.#try(
      [...trials, ...(largest ? [largest, largest, largest] : [])],
      lab,
    );

    this.reader = new SolutionReader(
      [...given, ...attempts.filter(hasEnded)],
      itemsOf(starter?.emissions ?? []),
    );
    const repeats = [given, attempts.slice(trials.length).filter(hasEnded)];
    const evidence = {
      reader: this.reader,
      inputs: this.inputs,
      given: given[0],
      repeats,
      starter,
    };
    this.standard = standardOf(rules, evidence);
    this.given = {
      trial: { origin: "given" },
      run: given[0],
      expected: this.reader.read(given[0]),
    };

    // Were the solution's time all used up, an answer that is a little slower would fail for it.
    const last = attempts.findLastIndex((attempt) => attempt !== undefined);
    const lastAttempt = attempts[last];
    const isSlow =
      lastAttempt && "outcome" in lastAttempt && lastAttempt.outcome.status === "timed-out";
    this.cases = this.#sound(isSlow ? trials.slice(0, last / 3) : trials, attempts).filter(
      ({ trial, run }) =>
        !guesses.includes(trial) || !agree(this.standard, this.reader, given[0], run),
    );
  }

  #written({ conditions }: Lab): Trial[] {
    return (this.brief.rules.trials ?? []).flatMap((written) => {
      try {
        return fromWritten(written, this.inputs, Object.keys(conditions.files ?? {}));
      } catch (error) {
        if (!(error instanceof UnfitTrial)) throw error;
        this.faults.push({ line: written.line, reason: error.message });
        return [];
      }
    });
  }

  #try(trials: Trial[], lab: Lab, seed = 10): Promise<(Attempt | undefined)[]> {
    const keepsEnds = this.reader?.isSilent ?? true;
    return lab.try(this.brief.solution, this.#feeder, trials, { seed, surveys: true, keepsEnds });
  }

  #sound(trials: Trial[], attempts: (Attempt | undefined)[]): Case[] {
    return trials.flatMap((trial, place) => {
      const run = attempts[place];
      if (hasEnded(run)) {
        const tried = { trial, run, expected: this.reader.read(run) };
        return trial.origin === "written" || this.#makesSense(tried) ? tried : [];
      }
      if (trial.origin === "written") {
        const reason = run
          ? `makes the solution fail: ${run.outcome.problems[0]?.message ?? run.outcome.status}`
          : "could not be run on the solution";
        this.faults.push({ line: trial.line!, reason });
      }
      return [];
    });
  }

  /** The least of no numbers is whatever an SDK makes it. Only a count or a sum of 0 is sure. */
  #makesSense({ run, expected }: Case): boolean {
    const leaves = expected.flatMap(({ datum }) => leavesOf(datum));
    if (leaves.some((leaf) => isNumeric(leaf) && !Number.isFinite(Number(leaf.text)))) return false;
    const isZero = expected.length === 1 && leaves.length === 1 && leaves[0].text === "0";
    return !run.usedDefault || isZero || this.given.run.usedDefault;
  }
}
