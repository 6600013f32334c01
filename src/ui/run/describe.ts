import type { Problem } from "../../model/problem";
import type { RunOutcome, RunStatus } from "../../runtime/types";
import { counted } from "../widgets/wording";
import type { ConsoleLine } from "./run-record";

export const STATUS_WORDS: Record<RunStatus, string> = {
  finished: "Finished",
  invalid: "Did not compile",
  incomplete: "Cannot run alone",
  failed: "Failed",
  stopped: "Stopped",
  "timed-out": "Timed out",
  "out-of-memory": "Out of memory",
  unavailable: "Could not start",
};

const SPOKEN_LINES = 5;
const SPOKEN_CHARACTERS = 300;

/** A run's result in a breath, for a screen reader: the first problem, or the first few lines. */
export function describeRun(
  { status, problems, omittedLines }: RunOutcome,
  lines: ConsoleLine[],
): string {
  const total = lines.length + omittedLines;
  const first = lines.slice(0, SPOKEN_LINES).map(({ text }) => text);
  const detail =
    problems.length > 0
      ? describeProblem(problems[0])
      : `${total > SPOKEN_LINES ? "It begins: " : ""}${first.join("; ")}`;
  const summary = `${STATUS_WORDS[status]}, ${counted(total, "line")} of output.`;
  return `${summary} ${detail.slice(0, SPOKEN_CHARACTERS)}`.trim();
}

export function describeProblem({ position, message, step, element, hint }: Problem): string {
  return [
    position ? `Line ${position.line}: ${message}` : message,
    step && `Step: ${step.name}`,
    element !== undefined && `Element: ${element}`,
    hint,
  ]
    .filter(Boolean)
    .join("\n");
}
