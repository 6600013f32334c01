import type { CheckResult } from "../../check";
import type { Problem } from "../../model/problem";
import type { RunOutcome, RunStatus } from "../../runtime/types";
import type { Mark, Verdict } from "./marks";

const LONGEST_MESSAGE = 300;

const VERDICT_OF: Record<RunStatus, Verdict> = {
  finished: "wrong",
  invalid: "invalid",
  incomplete: "invalid",
  failed: "failed",
  "timed-out": "timed-out",
  "out-of-memory": "out-of-memory",
  stopped: "not-judged",
  unavailable: "not-judged",
};

type Finding = Pick<Mark, "verdict" | "message">;

/** Check's result, in the words of a sheet of marks. */
export function verdictOf(result: CheckResult): Finding {
  switch (result.verdict) {
    case "passed":
      return { verdict: "solved" };
    case "different":
      return { verdict: "wrong", message: short(result.message) };
    case "stopped":
    case "unconfirmed":
      return { verdict: "not-judged", message: result.message };
    case "did-not-run":
      return result.program === "answer"
        ? answerFault(result.outcome)
        : courseFault(result.outcome);
  }
}

function answerFault({ status, problems, omittedLines }: RunOutcome): Finding {
  if (omittedLines > 0) {
    return { verdict: "too-much-output", message: "The program printed more than a console holds" };
  }
  return { verdict: VERDICT_OF[status], message: describe(problems[0]) };
}

function courseFault({ problems }: RunOutcome): Finding {
  const message = `The lesson's solution does not run (${describe(problems[0])}); try pipeschool check`;
  return { verdict: "not-judged", message };
}

function describe({ message, position }: Problem = { message: "It gave no reason" }): string {
  return short(position ? `line ${position.line}: ${message}` : message);
}

function short(text: string): string {
  return text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
}
