import type { Position } from "../model/problem";
import type { RunOutcome } from "../runtime/types";

export interface ExampleLine {
  text: string;
  /** It is expected and was not got, or the reverse. */
  differs: boolean;
}

/** One input, and what came of it. */
export interface Example {
  /** Whether it is the exercise's own input, rather than one that Check tried. */
  isGiven: boolean;
  inputs: { name: string; lines: string[] }[];
  expected: ExampleLine[];
  /** Absent if the answer failed on it. */
  got?: ExampleLine[];
}

export interface Mistake {
  verdict: "different";
  /** What to look at, in one sentence. */
  message: string;
  /** What to do about it. */
  hint?: string;
  position?: Position;
  example?: Example;
  /** What differs on the exercise's own input, if the example is a smaller one. */
  asGiven?: { missing: string[]; extra: string[] };
  /** Two runs on a cluster that should have agreed. */
  runs?: { title: string; lines: string[] }[];
}

export interface Breakdown {
  verdict: "did-not-run";
  message: string;
  program: "answer" | "solution";
  outcome: RunOutcome;
  /** Set if it runs on the given input, and not on this one. */
  example?: Example;
}

/** Only `passed` is solved. `unconfirmed` is the best that can be had without the solution. */
export type CheckResult =
  { verdict: "passed" | "unconfirmed" | "stopped"; message: string } | Mistake | Breakdown;

/** Ends a check early, from however deep inside it. */
export class Halt extends Error {
  constructor(readonly result: CheckResult) {
    super(result.message);
  }
}

export const STOPPED: CheckResult = { verdict: "stopped", message: "Check was stopped." };

export function breakdown(program: Breakdown["program"], outcome: RunOutcome): Breakdown {
  const subject = program === "answer" ? "Your program" : "The lesson's own solution";
  const what: Partial<Record<RunOutcome["status"], string>> = {
    invalid: "does not compile",
    incomplete: "is not a whole program",
    "timed-out": "did not end in time",
    "out-of-memory": "ran out of memory",
    unavailable: "could not be started",
  };
  const message = `${subject} ${what[outcome.status] ?? "fails before its end"}.`;
  return { verdict: "did-not-run", message, program, outcome };
}
