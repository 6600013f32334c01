import { isMapped } from "../languages";
import type { Observation } from "../model/observation";
import type { RunOutcome } from "../runtime/types";
import { Feeder } from "./inputs/feeder";
import { rowsOf, sizeOf } from "./inputs/input";
import { hasEnded, type Attempt, type Lab, type Program } from "./lab";
import type { Case, Yardstick } from "./yardstick";
import { Flow } from "./requirements";
import { isMatch, Matcher, type Difference } from "./results/matcher";
import { isNumeric, leavesOf } from "./results/values";

/** Not the solution's seeds, so that an answer is never right by sharing its luck. */
export const ANSWER_SEED = 501;

/** An answer that never varies is suspect once the solution has given this many results. */
const VARIED_RESULTS = 3;

export interface Failure {
  tried: Case;
  /** How the results differ, or else how the answer broke down. */
  difference?: Difference;
  outcome?: RunOutcome;
}

/** One answer, held against the solution in one trial after another. */
export class Examination {
  readonly feeder: Feeder;
  readonly flow: Flow;
  /** On the input as the answer has it. */
  readonly asWritten: Difference;
  /** What it gave in each trial that it failed, and nothing for the others, in order. */
  readonly behaviour: string[] = [];
  readonly failures: Failure[] = [];
  readonly #matcher: Matcher;
  readonly #distinct = { expected: new Set<string>(), got: new Set<string>() };

  /** `marksFloats` is whether the solution was written in a language that tells `5.0` from `5`. */
  constructor(
    readonly yardstick: Yardstick,
    readonly program: Program,
    readonly given: Observation,
    private readonly lab: Lab,
    marksFloats: boolean,
  ) {
    const { standard, inputs, reader } = yardstick;
    const { steps = [], sources = [] } = given.survey ?? {};
    // A whole number that is put among fractions would not be marked as one of them.
    const cells = inputs.flatMap(({ entries }) => rowsOf(entries).flatMap((row) => row.cells));
    const hasFractions = cells.some((cell) => typeof cell === "number" && !Number.isInteger(cell));
    this.#matcher = new Matcher(
      standard,
      marksFloats && isMapped(program.language) && !hasFractions,
    );
    this.feeder = new Feeder(inputs, sources, this.#isTest);
    this.asWritten = this.#matcher.learn(yardstick.given.expected, given, reader.isSilent);
    this.flow = new Flow(steps, this.asWritten.got);
    if (!this.#hasOwnCases) this.#note(yardstick.given, this.#failureOf(yardstick.given, given));
  }

  /** A loose comparison lets a constant through every trial. */
  get isConstant(): boolean {
    const { expected, got } = this.#distinct;
    return got.size === 1 && expected.size >= VARIED_RESULTS;
  }

  async tryAll(): Promise<void> {
    const { cases, given, inputs } = this.yardstick;
    const contents = inputs.map(({ entries }) => entries);
    const all = this.#hasOwnCases
      ? [{ ...given, trial: { ...given.trial, contents } }, ...cases]
      : cases;
    const failures = await this.try(all);
    all.forEach((tried, place) => this.#note(tried, failures[place]));
  }

  /** Gives nothing for a case that the answer passes. */
  async try(cases: Case[]): Promise<(Failure | undefined)[]> {
    const options = { seed: ANSWER_SEED + 1, keepsEnds: this.yardstick.reader.isSilent };
    const attempts = await this.lab.try(
      this.program,
      this.feeder,
      cases.map(({ trial }) => trial),
      options,
    );
    return attempts.map((attempt, place) => attempt && this.#failureOf(cases[place], attempt));
  }

  /** The smallest first, but an input of nothing last: it shows least of what is wrong. */
  bySize(failures: Failure[]): Failure[] {
    const size = ({ tried }: Failure): number =>
      sizeOf(tried.trial, this.yardstick.inputs) || Number.MAX_VALUE;
    return failures.toSorted((a, b) => size(a) - size(b));
  }

  get #isTest(): boolean {
    return this.yardstick.brief.rules.require?.includes("assertion") ?? false;
  }

  /** A test may try more cases than it was given, and then has more results too. */
  get #hasOwnCases(): boolean {
    const { extra, missing } = this.asWritten;
    const sources = this.given.survey?.sources ?? [];
    const exact = new Feeder(this.yardstick.inputs, sources);
    return (
      this.#isTest &&
      missing.length === 0 &&
      extra.length > 0 &&
      exact.missing.length > this.feeder.missing.length
    );
  }

  #note(tried: Case, failure?: Failure): void {
    if (failure) this.failures.push(failure);
    const { labelWords } = this.yardstick.standard;
    const got = failure?.difference?.got.map(({ lineage: [seen], text, file }) => {
      const label = labelWords.filter((word) => text.toLowerCase().includes(word));
      return JSON.stringify([seen?.datum ?? text, seen?.window, label, file]);
    });
    this.behaviour.push(failure ? `${tried.trial.origin} ${got?.sort()}` : "");
  }

  #failureOf(tried: Case, attempt: Attempt): Failure | undefined {
    const isDerived = tried.trial.origin === "derived";
    if (!hasEnded(attempt)) {
      // Unless the solution has to combine nothing too, the task has not said that this can happen.
      const isExcused =
        isDerived && attempt.usedDefault && !this.yardstick.flow.has("global-combine");
      return isExcused ? undefined : { tried, outcome: attempt.outcome };
    }
    const difference = this.#matcher.compare(tried.expected, attempt);
    const { expected, got } = difference;
    this.#distinct.expected.add(String(expected.map(({ item }) => item.text).sort()));
    this.#distinct.got.add(String(got.map(({ text }) => text).sort()));

    // Of a very long output only the start is known, which differs from run to run.
    const isLong = tried.run.omitted > 0 && tried.run.omitted === attempt.omitted;
    const isRight = isLong || (isMatch(difference) && attempt.omitted === 0);
    return isRight || (isDerived && differsOnlyInDefault(tried.run, attempt, difference))
      ? undefined
      : { tried, difference };
  }
}

/** The count of nothing is 0 in some transforms, and no result at all in others. */
function differsOnlyInDefault(
  solution: Observation,
  answer: Observation,
  { expected, got }: Difference,
): boolean {
  if (solution.usedDefault) return expected.length === 1 && got.length === 0;
  const leaves = got.flatMap(({ lineage }) => (lineage[0] ? leavesOf(lineage[0].datum) : []));
  const isZero = leaves.filter(isNumeric).every(({ text }) => text === "0");
  return answer.usedDefault && expected.length === 0 && got.length === 1 && isZero;
}
