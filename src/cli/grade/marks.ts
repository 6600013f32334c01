import type { Sdk } from "../../languages";

/** From best to worst. An exercise with several answers gets the best of their verdicts. */
export const VERDICTS = [
  "solved",
  /** The fault is the course's or this machine's, so the answer may be right. */
  "not-judged",
  "wrong",
  "failed",
  "invalid",
  "timed-out",
  "out-of-memory",
  "too-much-output",
  "missing",
] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface ExerciseName {
  lesson: string;
  /** From 1. */
  exercise: number;
}

export interface Mark extends ExerciseName {
  verdict: Verdict;
  /** Of the answer that got this verdict. */
  sdk?: Sdk;
  language?: Sdk;
  /** Why it is not solved. It may quote the learner's program. */
  message?: string;
}

export interface Row {
  name: string;
  file: string;
  /** `solved` if every mark is. */
  verdict: "solved" | "not-solved" | "unreadable";
  /** How many of the marks are. */
  solved: number;
  marks: Mark[];
  notes: string[];
}

export interface Sheet {
  /** All that any row has a mark for, in the course's order. */
  exercises: ExerciseName[];
  rows: Row[];
}

export function labelOf({ lesson, exercise }: ExerciseName): string {
  return exercise === 1 ? lesson : `${lesson}#${exercise}`;
}
