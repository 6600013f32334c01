import { describeProblem, FILE_START, type Severity } from "../course/problems";
import type { Problem } from "../model/problem";

export const EXIT_FAULTY_INPUT = 1;
export const EXIT_WRONG_CALL = 2;

/** A fault in what a command was given. `main` prints it and exits with status 1. */
export class InputError extends Error {
  override name = "InputError";

  constructor(file: string, problems: Problem[]) {
    super(problems.map((problem) => formatProblem(file, problem)).join("\n"));
  }
}

/** `file:line:column: what is wrong; what to do`, with the step and element where there are any. */
export function formatProblem(
  file: string,
  { message, hint, position = FILE_START, step, element }: Problem,
  severity: Severity = "error",
): string {
  const context = [step && `in step ${step.name}`, element !== undefined && `on element ${element}`]
    .filter(Boolean)
    .join(", ");
  const what = context || hint ? message.replace(/\.$/, "") : message;
  return describeProblem({
    file,
    ...position,
    severity,
    message: context ? `${what} (${context})` : what,
    hint,
  });
}
