import type { Exercise } from "../course/types";
import type { Observation } from "../model/observation";
import { compareLines } from "./compare-lines";
import { Flow, missingStep, unmetRequirement } from "./requirements";
import { itemsOf } from "./results/items";
import type { CheckResult, ExampleLine, Mistake } from "./verdict";

export const UNCONFIRMED: CheckResult = {
  verdict: "unconfirmed",
  message: "It runs, and nothing was found against it; its results are judged when you hand it in.",
};

/** What can be told of an answer with no solution to hold it against. */
export function faultWithoutSolution(
  { hidden, rules }: Exercise,
  run: Observation,
): Mistake | undefined {
  if (!run.ranPipeline) {
    return {
      verdict: "different",
      message: "No pipeline ran: build one, and run it at the end of the program.",
    };
  }
  const flow = new Flow(run.survey?.steps ?? [], itemsOf(run.emissions));
  const lacking = unmetRequirement(rules.require, flow, flow);
  if (lacking) return missingStep(lacking);
  if (!hidden?.output) return undefined;

  const expected = hidden.output.text.split("\n").filter(Boolean);
  const got = run.emissions.flatMap(({ text, file }) =>
    file === undefined ? text.split("\n") : [],
  );
  const { matches, missing, extra } = compareLines(expected, got, hidden.output.compare);
  const marked = (lines: string[], differing: string[]): ExampleLine[] =>
    lines.map((text) => ({ text, differs: differing.includes(text) }));
  const example = {
    isGiven: true,
    inputs: [],
    expected: marked(expected, missing),
    got: marked(got, extra),
  };
  return matches
    ? undefined
    : {
        verdict: "different",
        message: "Your program does not print the Output that the task shows.",
        example,
      };
}
