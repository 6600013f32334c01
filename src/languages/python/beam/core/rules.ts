import * as model from "../../../../model";
import * as errors from "../../stdlib/language/errors";

/** The SDK's own errors, and Python's. */
export type ErrorName =
  | Exclude<keyof typeof errors, "caught" | "hintOf" | "raising" | "TYPES_HINT" | "withHint">
  | "PicklingError"
  | "SideInputError"
  | "TypeCheckError";

/** An error of the SDK's, under its own name, which an `except` clause for that name catches. */
export function sdkError(name: ErrorName, message: string, hint: string): model.PipelineError {
  const Kind = (errors as unknown as Record<string, typeof errors.Exception | undefined>)[name];
  return new model.PipelineError(`${name}: ${message}`, { hint, cause: Kind && new Kind(message) });
}

/** As `sdkError`, for what a program in TypeScript gets away with: it is warned, and goes on. */
export function breaksRule(name: ErrorName, message: string, hint: string): void {
  if (model.host().enforcesSdkRules) {
    throw sdkError(name, message, hint);
  }
  model.breaksSdkRule({ message: `${name}: ${message}`, hint });
}

const CHECKED_FIRST = 500;
const CHECK_INTERVAL = 4096;

/** Makes a check cheap on a large input: it sees the first values, and then only a few. */
export function sampled<T>(check: (value: T) => void): (value: T) => void {
  let count = 0;
  return (value) => {
    if (count++ < CHECKED_FIRST || count % CHECK_INTERVAL === 0) {
      check(value);
    }
  };
}
