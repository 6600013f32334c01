import type { Compiled } from "../course/compile";
import { Problems, type CourseProblem } from "../course/problems";
import type { Runtime } from "../runtime/types";
import { checkExercise } from "./check-exercise";
import type { MutantTally } from "./check-mutants";
import { checkSnippet } from "./check-snippet";
import { dataReader, trialsOf } from "./trials";

/** A lesson's code should take a moment; this only keeps an endless loop from holding up the rest. */
export const CHECK_TIME_LIMIT_SECONDS = 10;

export interface CheckOptions {
  timeLimitSeconds?: number;
  /** How many programs may run at once. */
  concurrency?: number;
  /** Data that every lesson may read, beside its own. */
  files?: Record<string, string>;
  /** Whether to test each exercise with mutants of its solution, which takes several times as long. */
  triesMutants?: boolean;
  signal?: AbortSignal;
}

export interface CheckReport {
  lessons: number;
  /** A snippet that runs and has no Output is in none of these. */
  snippets: { matched: number; mismatched: number; notRun: number };
  mutants: MutantTally;
  problems: CourseProblem[];
}

/** Runs all the code of some compiled lessons, and adds what it finds to their other faults. */
export async function checkCourse(
  { lessons, assets, problems: known }: Compiled,
  runtime: Runtime,
  {
    timeLimitSeconds = CHECK_TIME_LIMIT_SECONDS,
    concurrency = 1,
    files,
    triesMutants,
    signal,
  }: CheckOptions = {},
): Promise<CheckReport> {
  const problems = new Problems();
  for (const problem of known) problems.add(problem);
  const timeLimitMilliseconds = timeLimitSeconds * 1000;
  const dataOf = dataReader(assets, files);

  const snippets = { matched: 0, mismatched: 0, notRun: 0 };
  const mutants: MutantTally = { tried: 0, caught: 0, alike: [] };
  const queue = lessons.flatMap(trialsOf).values();
  async function work(): Promise<void> {
    for (const trial of queue) {
      signal?.throwIfAborted();
      const args = "snippet" in trial ? undefined : (trial.starter ?? trial.solution)?.args;
      const conditions = { files: dataOf(trial.lesson), args, timeLimitMilliseconds };
      const examination = { runtime, conditions, signal, problems, path: trial.path };
      if ("snippet" in trial) {
        const verdict = await checkSnippet(trial, examination);
        if (verdict !== "ran") snippets[verdict]++;
      } else {
        await checkExercise(trial, examination, triesMutants ? mutants : undefined);
      }
    }
  }
  await Promise.all(Array.from({ length: concurrency }, work));
  signal?.throwIfAborted();
  return { lessons: lessons.length, snippets, mutants, problems: problems.list() };
}
