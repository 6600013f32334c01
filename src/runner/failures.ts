import { host, PipelineError, type Dialect, type Position, type Problem } from "../model";

/** Finds the learner's own line in an error's stack. */
export type Locate = (error: unknown) => Position | undefined;

const LONGEST_ELEMENT = 500;

/** Says what was thrown, where, and what else is known of it. */
export function describeError(error: unknown, locate: Locate, dialect?: Dialect): Problem {
  if (error instanceof PipelineError) {
    const { hint, step, element, rule } = error;
    const name = rule && host().enforcesSdkRules && dialect?.errorNames?.[rule];
    const message = name ? `${name}: ${error.message}` : error.message;
    return { message, hint, step, element, position: error.position ?? locate(error) };
  }
  return { message: messageOf(error), ...rewording?.(error), position: locate(error) };
}

/** Puts an error of JavaScript's into the words of the language that the program was written in. */
export type Rewording = (error: unknown) => Problem | undefined;

let rewording: Rewording | undefined;

export function rewordErrors(next: Rewording | undefined): void {
  rewording = next;
}

function messageOf(error: unknown): string {
  if (error instanceof Error) {
    return error.message ? `${error.name}: ${error.message}` : error.name;
  }
  return `Uncaught ${safely(() => (typeof error === "object" ? JSON.stringify(error) : String(error)))}`;
}

/** The text that `print` gives, cut short, even if the learner's `toString` throws. */
export function safely(print: () => string): string {
  try {
    const text = print();
    return text.length > LONGEST_ELEMENT ? `${text.slice(0, LONGEST_ELEMENT)}…` : text;
  } catch {
    return "(cannot be printed)";
  }
}
