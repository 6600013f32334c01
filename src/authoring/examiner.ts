import type { Problems, Report, Severity } from "../course/problems";
import { MARKED_NORUN, type ExpectedOutput, type Lesson, type Program } from "../course/types";
import { openingOf } from "../course/walk";
import { SDK_NAMES } from "../model/sdk";
import { checkAnswer, compareLines, type CheckResult } from "../runtime/check";
import { runToEnd, type FinishedRun } from "../runtime/run-to-end";
import type { RunOutcome, RunRequest, Runtime } from "../runtime/types";
import {
  variantsOf,
  type ExerciseTrial,
  type SnippetTrial,
  type Trial,
  type Variant,
} from "./trials";
import { describeDifference, describeFailure } from "./wording";

/** `ran` is a snippet with no Output to match. */
export type SnippetVerdict = "matched" | "mismatched" | "notRun" | "ran";

export interface ExaminerSettings {
  runtime: Runtime;
  problems: Problems;
  dataOf(lesson: Lesson): Record<string, string>;
  timeLimitMilliseconds: number;
  signal?: AbortSignal;
}

/** Two, so that an Output which holds in one order only is likely to be caught. */
const SEEDS = [1, 2];

/** Runs a lesson's snippets and exercises, and reports what is wrong with them. */
export class Examiner {
  constructor(private readonly settings: ExaminerSettings) {}

  async snippet(trial: SnippetTrial): Promise<SnippetVerdict> {
    const { snippet } = trial;
    const report = this.#reportFor(trial, snippet);
    if (snippet.notRunnable) {
      if (snippet.notRunnable !== MARKED_NORUN) notRun(snippet, snippet.notRunnable, report);
      return "notRun";
    }

    let verdict: SnippetVerdict = snippet.output ? "matched" : "ran";
    for (const [variant, run] of await this.#runEach(
      trial,
      snippet,
      snippet.output ? SEEDS : [1],
    )) {
      const { status, problems } = run.outcome;
      const cannotRunAlone = status === "incomplete" || (status === "invalid" && !snippet.output);
      if (cannotRunAlone) {
        notRun(snippet, problems[0]?.message ?? status, report);
        return "notRun";
      }
      if (status !== "finished") {
        // With no Output, it may be a fragment, or be meant to show a mistake.
        const severity = snippet.output || status !== "failed" ? "error" : "warning";
        failed("snippet", variant, run.outcome, report, severity);
        return snippet.output ? "mismatched" : "notRun";
      }
      if (verdict === "matched" && !givesOutput(snippet.output, variant, run, report)) {
        verdict = "mismatched";
      }
    }
    return verdict;
  }

  async exercise(trial: ExerciseTrial): Promise<void> {
    const { starter, solution, lesson } = trial;
    // Without a solution, a starter is an example to play with.
    const starts =
      starter && (await this.#runsCleanly(trial, "starter", solution ? "error" : "warning"));
    if (!solution || !(await this.#runsCleanly(trial, "solution", "error"))) return;

    const [written, equivalent = written] = variantsOf(solution, trial.sdk);
    const judge = (answer: Variant): Promise<CheckResult> => {
      const request = {
        ...this.#conditions(trial),
        answer,
        solution: written,
        comparison: lesson.compare,
      };
      return checkAnswer(this.settings.runtime, request, this.settings.signal);
    };
    const report = this.#reportFor(trial, solution);
    const result = await judge(equivalent);
    if (result.verdict === "did-not-run")
      failed("solution", written, result.outcome, report, "error");
    if (result.verdict === "different") {
      const what = equivalent === written ? "solution" : "solution's equivalent";
      const message = `The ${what} fails its own check. ${result.message}${describeDifference(result)}`;
      report.error(
        openingOf(equivalent),
        message,
        'if its result is random, set "compare" in the front matter',
      );
    }

    for (const variant of starts ? variantsOf(starter, trial.sdk) : []) {
      if (!starter || (await judge(variant)).verdict !== "passed") continue;
      const message = `The ${SDK_NAMES[variant.language]} starter already passes the check`;
      this.#reportFor(trial, starter).error(
        openingOf(variant),
        message,
        "leave something for the learner to do",
      );
    }
  }

  async #runsCleanly(
    trial: ExerciseTrial,
    role: "starter" | "solution",
    severity: Severity,
  ): Promise<boolean> {
    const program = trial[role];
    if (!program) return false;
    const report = this.#reportFor(trial, program);
    return (await this.#runEach(trial, program, [1])).every(([variant, run]) => {
      if (run.outcome.status === "finished")
        return givesOutput(program.output, variant, run, report);
      // A program from a file of its own was written for real Beam, and may well not map.
      const isForeign = program.sourceFile && program.noEquivalent;
      failed(role, variant, run.outcome, report, isForeign ? "warning" : severity);
      return false;
    });
  }

  /** Stops at the first run that does not finish, so an endless loop is waited for only once. */
  async #runEach(
    trial: Trial,
    program: Program,
    seeds: number[],
  ): Promise<[Variant, FinishedRun][]> {
    const { runtime, signal } = this.settings;
    const runs: [Variant, FinishedRun][] = [];
    for (const variant of variantsOf(program, trial.sdk)) {
      const { source, language, snippet } = variant;
      for (const seed of seeds) {
        const request = { ...this.#conditions(trial), source, language, snippet, seed };
        const run = await runToEnd(runtime, request, signal);
        runs.push([variant, run]);
        if (run.outcome.status !== "finished") return runs;
      }
    }
    return runs;
  }

  #conditions({ lesson }: Trial): Pick<RunRequest, "files" | "timeLimitMilliseconds"> {
    const { dataOf, timeLimitMilliseconds } = this.settings;
    return { files: dataOf(lesson), timeLimitMilliseconds };
  }

  #reportFor({ path }: Trial, { sourceFile }: Program): Report {
    return this.settings.problems.in(sourceFile ?? path);
  }
}

function givesOutput(
  output: ExpectedOutput | undefined,
  variant: Variant,
  run: FinishedRun,
  report: Report,
): boolean {
  if (!output) return true;
  const difference = compareLines(output.text.split("\n"), run.lines, output.compare);
  if (difference.matches) return true;
  report.error(
    { line: output.line, column: 1 },
    `The Output is not what the ${SDK_NAMES[variant.language]} on line ${variant.line} prints.${describeDifference(difference)}`,
    "mend the one that is wrong",
  );
  return false;
}

function notRun(snippet: Program, reason: string, report: Report): void {
  const severity = snippet.output ? "warning" : "info";
  report[severity](openingOf(snippet), `This snippet was not run: ${reason.replace(/\.$/, "")}`);
}

function failed(
  what: string,
  variant: Variant,
  outcome: RunOutcome,
  report: Report,
  severity: Severity,
): void {
  const { message, hint, position } = describeFailure(outcome);
  const place = position
    ? { line: variant.line + position.line - 1, column: position.column }
    : openingOf(variant);
  report[severity](place, `The ${SDK_NAMES[variant.language]} ${what} ${message}`, hint);
}
