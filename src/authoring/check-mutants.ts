import { Judge, type CheckResult } from "../check";
import { hasEnded, Lab } from "../check/lab";
import type { CourseProblem } from "../course/problems";
import type { Exercise } from "../course/types";
import type { Candidate, Examination } from "./candidate";
import { mutantsOf } from "./mutants";

/** A mutant that passes is tried on this many sets of trials, where Check tries one. */
const ROUNDS_OF_SEARCH = 8;

export interface MutantTally {
  /** Those that compile. */
  tried: number;
  caught: number;
  /** Those that pass Check, and that no input was found to tell from the solution. */
  alike: CourseProblem[];
}

/** Tests the test: a solution with one thing changed should not pass. */
export async function checkMutants(
  exercise: Exercise,
  solution: Candidate,
  judge: Judge,
  { runtime, conditions, signal, path }: Examination,
  tally: MutantTally,
): Promise<void> {
  const [variant] = solution.variants;
  const { source, language } = variant.request;
  const run = await new Lab(runtime, conditions, signal).survey({ source, language }, 1);
  const steps = (hasEnded(run) && run.survey?.steps) || [];
  // Where only the author's trials are tried, other inputs may still show one that is lacking.
  const freely = { ...exercise, rules: { ...exercise.rules, vary: "values" as const } };
  const searcher = new Judge(runtime, freely, conditions, ROUNDS_OF_SEARCH);

  for (const { program, change, line } of mutantsOf({ source, language }, steps)) {
    const result = await judge.judge(program, { signal, brief: true });
    if (result.verdict === "stopped" || doesNotCompile(result)) continue;
    tally.tried++;
    if (result.verdict !== "passed") {
      tally.caught++;
      continue;
    }
    // A variant's line is the one after the opening of its fence.
    const place = { ...variant, line: variant.line + line };
    const second = await searcher.judge(program, { signal, brief: true });
    if (second.verdict === "passed") {
      const message = `With ${change}, the solution gives the same results`;
      const file = solution.program.sourceFile ?? path;
      tally.alike.push({ file, line: place.line - 1, column: 1, severity: "info", message });
    } else if (second.verdict !== "stopped") {
      const what = `still passes Check with ${change}, though it then differs${inputOf(second)}`;
      solution.report("warning", place, what, 'add such an input under "trials" in a check block');
    }
  }
}

function doesNotCompile(result: CheckResult): boolean {
  return result.verdict === "did-not-run" && result.outcome.status === "invalid";
}

function inputOf(result: CheckResult): string {
  const inputs = ("example" in result && result.example?.inputs) || [];
  return inputs.length > 0
    ? ` on ${inputs.map(({ lines }) => `[${lines.join(", ")}]`).join(" and ")}`
    : "";
}
