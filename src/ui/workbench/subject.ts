import type {
  Code,
  DataFile,
  Exercise as LessonExercise,
  Program,
  Snippet,
} from "../../course/types";
import { type Sdk, TARGET } from "../../languages";

/** What a workbench is set up for: one lesson in one SDK, or the playground. */
export interface Subject {
  /** Names its drafts: `lesson/count`, `lesson/count#2` for a second exercise, or `playground`. */
  place: string;
  sdk: Sdk;
  /** A snippet here is run as one, with its missing parts supplied. */
  starter: Program | Snippet;
  data: DataFile[];
  exercise?: Exercise;
}

/** One that has a Check. */
export interface Exercise extends LessonExercise {
  onSolved?(): void;
  /** Set if its lesson has another exercise after it. Puts that in the workbench. */
  onNext?(): void;
}

/** A program as one language has it. */
export type Version = Code & { language: Sdk };

/** The program in the wanted language if it has that, and else as it was written. */
export function versionOf(program: Program, language: Sdk): Version {
  const { equivalent } = program;
  return language === TARGET && equivalent ? { ...equivalent, language } : program;
}
