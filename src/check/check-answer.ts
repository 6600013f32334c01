import { runToEnd, type FinishedRun } from "../runtime/run-to-end";
import type { RunOutcome, RunRequest, Runtime } from "../runtime/types";
import { compareLines, type Comparison } from "./compare-lines";
import { resultLines } from "./result-lines";

export type Program = Pick<RunRequest, "source" | "language">;

export interface CheckRequest extends Pick<RunRequest, "files" | "args" | "timeLimitMilliseconds"> {
  answer: Program;
  solution: Program;
  comparison?: Comparison;
}

export type TrialKind = "first-run" | "other-seed" | "changed-input";

export type CheckResult =
  | { verdict: "passed" }
  | {
      verdict: "different";
      trial: TrialKind;
      seed: number;
      message: string;
      missing: string[];
      extra: string[];
    }
  | {
      verdict: "did-not-run";
      program: "answer" | "solution";
      trial: TrialKind;
      seed: number;
      outcome: RunOutcome;
    }
  | { verdict: "stopped" };

interface Trial {
  kind: TrialKind;
  seed: number;
  inputVariation?: number;
}

// Fixed, so that an answer's verdict never changes from one press of Check to the next.
const SEEDS = [1, 2, 3, 4];
const VARIATIONS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Variations are tried until this many have changed the solution's result. */
const TELLING_VARIATIONS = 2;

/** An answer that never varies is suspect once the solution has given this many results. */
const VARIED_RESULTS = 3;

const MESSAGES: Record<TrialKind, string> = {
  "first-run": "The result is not the expected one yet.",
  "other-seed":
    "The result was right once, but not when the elements came in other bundles and another order.",
  "changed-input":
    "The result is right for this input, but not when some elements are dropped and others repeated. Compute it from the input as it was given.",
};

/** Judges an answer by its results alone: they must be the solution's, whatever the seed or input. */
export async function checkAnswer(
  runtime: Runtime,
  request: CheckRequest,
  signal?: AbortSignal,
): Promise<CheckResult> {
  const { answer, solution, comparison, ...settings } = request;
  const run = (program: Program, { seed, inputVariation }: Trial): Promise<FinishedRun> =>
    runToEnd(runtime, { ...settings, ...program, seed, inputVariation }, signal);

  const results = { answer: new Distinct(), solution: new Distinct() };
  let last: Trial | undefined;

  for await (const [trial, expected] of trials((trial) => run(solution, trial))) {
    if (expected.outcome.status !== "finished") {
      return didNotRun("solution", trial, expected);
    }
    const actual = await run(answer, trial);
    if (actual.outcome.status !== "finished") {
      return didNotRun("answer", trial, actual);
    }
    const { matches, ...difference } = compareLines(
      resultLines(expected),
      resultLines(actual),
      comparison,
    );
    if (ranPipeline(expected) && !ranPipeline(actual)) {
      const message = matches
        ? "The lines are right, but no pipeline ran to compute them."
        : "No pipeline ran. Build one, and run it at the end of the program.";
      return different(trial, message, difference);
    }
    if (!matches) {
      return different(trial, MESSAGES[trial.kind], difference);
    }
    results.answer.add(actual);
    results.solution.add(expected);
    last = trial;
  }

  // A loose comparison lets a printed constant through every trial, so it is caught here.
  return last && results.answer.size === 1 && results.solution.size >= VARIED_RESULTS
    ? different(last, "The result stays the same whatever the input. Compute it from the input.")
    : { verdict: "passed" };
}

/** Each trial with the solution's run under it. */
async function* trials(
  runSolution: (trial: Trial) => Promise<FinishedRun>,
): AsyncGenerator<[Trial, FinishedRun]> {
  const results = new Distinct();
  for (const seed of SEEDS) {
    const trial: Trial = { kind: seed === SEEDS[0] ? "first-run" : "other-seed", seed };
    const run = await runSolution(trial);
    results.add(run);
    yield [trial, run];
  }

  const enough = results.size + TELLING_VARIATIONS;
  for (const inputVariation of VARIATIONS) {
    const trial: Trial = { kind: "changed-input", seed: inputVariation, inputVariation };
    const run = await runSolution(trial);
    // A solution may rightly fail on other input, as one that needs a certain element does.
    if (run.outcome.status !== "failed") {
      results.add(run);
      yield [trial, run];
    }
    if (results.size >= enough) {
      return;
    }
  }
}

/** Counts the different results among some runs. */
class Distinct {
  readonly #results: string[][] = [];

  get size(): number {
    return this.#results.length;
  }

  add(run: FinishedRun): void {
    const result = resultLines(run);
    if (!this.#results.some((known) => compareLines(known, result).matches)) {
      this.#results.push(result);
    }
  }
}

function ranPipeline({ events }: FinishedRun): boolean {
  return events.some(({ type }) => type === "graph");
}

function different(
  { kind, seed }: Trial,
  message: string,
  { missing = [], extra = [] }: { missing?: string[]; extra?: string[] } = {},
): CheckResult {
  return { verdict: "different", trial: kind, seed, message, missing, extra };
}

function didNotRun(
  program: "answer" | "solution",
  { kind, seed }: Trial,
  { outcome }: FinishedRun,
): CheckResult {
  return outcome.status === "stopped"
    ? { verdict: "stopped" }
    : { verdict: "did-not-run", program, trial: kind, seed, outcome };
}
