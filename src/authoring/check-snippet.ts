import { MARKED_NORUN } from "../course/types";
import { Candidate, type Examination } from "./candidate";
import type { SnippetTrial } from "./trials";

/** `ran` is a snippet with no Output to match. */
export type SnippetVerdict = "matched" | "mismatched" | "notRun" | "ran";

/** Two, so that an Output which holds in one order only is likely to be caught. */
const SEEDS_FOR_AN_OUTPUT = [1, 2];

export async function checkSnippet(
  { snippet, sdks }: SnippetTrial,
  examination: Examination,
): Promise<SnippetVerdict> {
  const { output, notRunnable } = snippet;
  const candidate = new Candidate("snippet", snippet, sdks, examination);
  function notRun(reason: string, variant = candidate.variants[0]): SnippetVerdict {
    candidate.report(output ? "warning" : "info", variant, `was not run: ${reason}`);
    return "notRun";
  }
  if (notRunnable) return notRunnable === MARKED_NORUN ? "notRun" : notRun(notRunnable);

  for (const run of await candidate.run(output ? SEEDS_FOR_AN_OUTPUT : [1])) {
    const { outcome, variant } = run;
    if (outcome.status === "incomplete" || outcome.status === "invalid") {
      return notRun(outcome.problems[0]?.message ?? outcome.status, variant);
    }
    if (outcome.status !== "finished") {
      const mayShowAMistake = !output && outcome.status === "failed";
      candidate.reportFailure(mayShowAMistake ? "warning" : "error", variant, outcome);
      return output ? "mismatched" : "notRun";
    }
    if (!candidate.givesOutput(run)) return "mismatched";
  }
  return output ? "matched" : "ran";
}
