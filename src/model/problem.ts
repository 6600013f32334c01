import type { Rule } from "./rules";

/** A place in the source that the learner wrote. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** Something that went wrong: where, what, and what to do next. */
export interface Problem {
  message: string;
  /** What to do about it. */
  hint?: string;
  position?: Position;
  step?: StepReference;
  /** The element being processed, in its SDK's printed form. */
  element?: string;
}

export interface StepReference {
  /** The full name, such as `CountWords/Split`. */
  name: string;
  /** Which of the program's pipeline runs, counted from 0. Absent while it is being built. */
  pipeline?: number;
  /** Absent while the pipeline is being built. */
  id?: number;
}

/** An error that knows how to fix itself. The runner adds the step, element and line. */
export class PipelineError extends Error {
  override name = "PipelineError";
  hint?: string;
  position?: Position;
  step?: StepReference;
  element?: string;
  readonly rule?: Rule;

  constructor(
    message: string,
    details: Omit<Problem, "message"> & { cause?: unknown; rule?: Rule } = {},
  ) {
    super(message, { cause: details.cause });
    this.hint = details.hint;
    this.position = details.position;
    this.step = details.step;
    this.element = details.element;
    this.rule = details.rule;
  }
}
