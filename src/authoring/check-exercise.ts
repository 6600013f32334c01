import type { Severity } from "../course/problems";
import type { Comparison } from "../course/rules";
import { Candidate, type Examination } from "./candidate";
import { describeDifference } from "./difference";
import type { ExerciseTrial } from "./trials";

/** A solution must pass Check. A starter must run cleanly, and fail it. */
export async function checkExercise(trial: ExerciseTrial, examination: Examination): Promise<void> {
  const { sdks, rules } = trial;
  const starter = trial.starter && new Candidate("starter", trial.starter, sdks, examination);
  const solution = trial.solution && new Candidate("solution", trial.solution, sdks, examination);

  // Without a solution, a starter is an example to play with.
  const starterRuns = starter && (await runsCleanly(starter, solution ? "error" : "warning"));
  if (!solution || !(await runsCleanly(solution, "error"))) return;
  await checkSolution(solution, rules.compare);
  if (!starterRuns) return;

  for (const variant of starter.variants) {
    const { verdict } = await solution.judge(variant, rules.compare);
    if (verdict === "passed") {
      starter.report("error", variant, "already passes the check", "leave something to do");
    }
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

/** Judges its hand-written equivalent, or else itself: it may fail under some seed or input. */
async function checkSolution(solution: Candidate, compare: Comparison): Promise<void> {
  const [written, answer = written] = solution.variants;
  const result = await solution.judge(answer, compare);
  if (result.verdict === "did-not-run") {
    solution.reportFailure("error", result.program === "answer" ? answer : written, result.outcome);
  } else if (result.verdict === "different") {
    const what = `fails the check. ${result.message}${describeDifference(result)}`;
    solution.report("error", answer, what, 'if it is random, set "compare" in the front matter');
  }
}
