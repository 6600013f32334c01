import { breaksSdkRule, host, PipelineError, type Problem } from "../../../../model";

type ExceptionName =
  | "CoderException"
  | "IllegalArgumentException"
  | "IllegalStateException"
  | "NotSerializableException"
  | "NullPointerException"
  | "RuntimeException"
  | "UnsupportedOperationException";

/** Fails a Java program as the SDK would. For TypeScript it only warns, and then returns. */
export function reject(exception: ExceptionName, problem: Problem): void {
  breaksSdkRule({ ...problem, message: `${exception}: ${problem.message}` });
}

/** For what fails in TypeScript too. Only a Java program is told the exception's name. */
export function rejection(
  exception: ExceptionName,
  { message, ...details }: Problem,
): PipelineError {
  return new PipelineError(host().enforcesSdkRules ? `${exception}: ${message}` : message, details);
}

export function requireArgument(holds: boolean, message: string, hint: string): void {
  if (!holds) {
    reject("IllegalArgumentException", { message, hint });
  }
}
