import type { Exercise } from "../course/types";
import { TARGET } from "../languages";
import type { RunRequest, Runtime } from "../runtime/types";
import { checkAnswer, type CheckResult, type Program } from "./check-answer";

export type Conditions = Pick<RunRequest, "files" | "timeLimitMilliseconds">;

export interface JudgeOptions {
  /** Where the answer runs, if not where the lesson's own code does. */
  runtime?: Runtime;
  signal?: AbortSignal;
  /** Leave out the runs that only improve the explanation. */
  brief?: boolean;
}

/** Judges the answers to one exercise. */
export class Judge {
  constructor(
    private readonly runtime: Runtime,
    private readonly exercise: Exercise,
    private readonly conditions: Conditions = {},
  ) {}

  judge(
    answer: Program,
    { runtime = this.runtime, signal }: JudgeOptions = {},
  ): Promise<CheckResult> {
    const { starter, solution = starter!, rules } = this.exercise;
    const { text, equivalent, language } = solution;
    const request = {
      ...this.conditions,
      answer,
      solution: equivalent
        ? ({ source: equivalent.text, language: TARGET } as const)
        : { source: text, language },
      args: (starter ?? solution).args,
      comparison: rules.compare,
    };
    return checkAnswer(runtime, request, signal);
  }
}
