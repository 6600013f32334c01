import { Judge, type CheckResult } from "../check";
import { differing } from "../check/explain/example";
import type { Severity } from "../course/problems";
import type { KnownAnswer, Rules } from "../course/rules";
import { LANGUAGES } from "../languages";
import { Candidate, type Examination } from "./candidate";
import { checkMutants, type MutantTally } from "./check-mutants";
import { describeDifference } from "./difference";
import type { ExerciseTrial } from "./trials";

/** A solution must pass Check and a starter must not. Given a tally, mutants are tried too. */
export async function checkExercise(
  exercise: ExerciseTrial,
  examination: Examination,
  tally?: MutantTally,
): Promise<void> {
  const { sdks } = exercise;
  const starter = exercise.starter && new Candidate("starter", exercise.starter, sdks, examination);
  if (!exercise.solution) return starter && checkExample(starter);
  const solution = new Candidate("solution", exercise.solution, sdks, examination);
  if (!(await runsCleanly(solution, "error"))) return;

  const { runtime, conditions } = examination;
  const judge = new Judge(runtime, exercise, conditions);
  if (!(await passes(solution, judge, examination))) return;
  await checkRules(solution, judge, examination);
  if (starter) await checkStarter(starter, judge, examination);
  await checkKnownAnswers(exercise.rules, judge, examination);
  // A program in a file of its own is someone else's, and is taken as it is.
  if (tally && !solution.program.sourceFile)
    await checkMutants(exercise, solution, judge, examination, tally);
}

/** Without a solution, a starter is an example to play with. */
async function checkExample(starter: Candidate): Promise<void> {
  if ((await runsCleanly(starter, "warning")) && !starter.program.sourceFile) {
    const hint = "add a solution if it is meant as an exercise";
    starter.report(
      "info",
      starter.variants[0],
      "has no solution, so the lesson has no Check",
      hint,
    );
  }
}

async function runsCleanly(candidate: Candidate, severity: Severity): Promise<boolean> {
  // A program in a file of its own was written for real Beam, and may well not map.
  const isForeign = candidate.program.sourceFile && candidate.program.noEquivalent;
  for (const run of await candidate.run([1])) {
    if (run.outcome.status !== "finished") {
      candidate.reportFailure(isForeign ? "warning" : severity, run.variant, run.outcome);
      return false;
    }
    if (!candidate.givesOutput(run)) return false;
  }
  return true;
}

/** The solution is judged as an answer: it may fail under some seed, or in its own language. */
async function passes(
  solution: Candidate,
  judge: Judge,
  { signal }: Examination,
): Promise<boolean> {
  for (const variant of solution.variants) {
    const result = await judge.judge(variant.request, { signal, brief: true });
    if (result.verdict === "did-not-run") {
      solution.reportFailure("error", variant, result.outcome);
    } else if (result.verdict === "different") {
      const hint = result.example && 'if it is random, set "compare" in the front matter';
      solution.report("error", variant, `fails the check. ${describe(result)}`, hint);
    }
    if (result.verdict !== "passed") return false;
  }
  return true;
}

async function checkRules(
  solution: Candidate,
  judge: Judge,
  { problems, path }: Examination,
): Promise<void> {
  const { trials, cluster, hasResults } = await judge.remarks();
  const [variant] = solution.variants;
  for (const { line, reason } of trials) {
    problems
      .in(path)
      .error(
        { line, column: 1 },
        `This trial ${reason.replace(/\.$/, "")}`,
        "mend it, or remove it",
      );
  }
  if (cluster)
    solution.report(
      "warning",
      variant,
      `would go wrong on a cluster. ${cluster.message}`,
      cluster.hint,
    );
  if (!hasResults)
    solution.report(
      "warning",
      variant,
      "has no results, so Check has nothing to compare",
      "print some",
    );
}

/** It may be unfinished, and so fail or not even compile. */
async function checkStarter(
  starter: Candidate,
  judge: Judge,
  { signal }: Examination,
): Promise<void> {
  for (const variant of starter.variants) {
    const result = await judge.judge(variant.request, { signal, brief: true });
    if (result.verdict === "passed") {
      starter.report("error", variant, "already passes the check", "leave something to do");
    } else if (
      result.verdict === "did-not-run" &&
      !result.example &&
      result.outcome.status !== "failed"
    ) {
      starter.reportFailure(
        result.outcome.status === "timed-out" ? "warning" : "info",
        variant,
        result.outcome,
      );
    }
  }
}

async function checkKnownAnswers(
  { also = [], right = [], wrong = [] }: Rules,
  judge: Judge,
  { signal, problems, path }: Examination,
): Promise<void> {
  const report = (
    { line, language }: KnownAnswer,
    kind: string,
    what: string,
    hint: string,
  ): void => {
    const message = `This ${kind} answer, in ${LANGUAGES[language].name}, ${what}`;
    problems.in(path).error({ line, column: 1 }, message.replace(/\.$/, ""), hint);
  };
  const verdictOn = ({ source, language }: KnownAnswer): Promise<CheckResult> =>
    judge.judge({ source, language }, { signal, brief: true });

  for (const known of [...also, ...right]) {
    const result = await verdictOn(known);
    if (result.verdict !== "passed") {
      report(
        known,
        "right",
        `fails the check. ${describe(result)}`,
        'mend it, or narrow the trials with "vary"',
      );
    }
  }
  for (const known of wrong) {
    const result = await verdictOn(known);
    if (result.verdict === "passed") {
      report(known, "wrong", "passes the check", "add a trial that it fails, or require a step");
    } else if (result.verdict === "did-not-run" && !result.example) {
      report(
        known,
        "wrong",
        `does not run. ${describe(result)}`,
        "mend it, or its message is never shown",
      );
    }
  }
}

function describe(result: CheckResult): string {
  if (result.verdict === "did-not-run")
    return result.outcome.problems[0]?.message ?? result.message;
  const example = "example" in result ? result.example : undefined;
  if (!example) return result.message;
  const input = example.isGiven
    ? ""
    : ` Input: ${example.inputs.map(({ lines }) => `[${lines.join(", ")}]`).join(", ")}.`;
  return (
    result.message +
    input +
    describeDifference({
      missing: differing(example.expected),
      extra: differing(example.got ?? []),
    })
  );
}
