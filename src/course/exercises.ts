import { TARGET, type Sdk } from "../languages";
import type { Report } from "./problems";
import { addCheckBlock, type CheckBlock } from "./sources/check-block";
import type { ContentNode, Exercise, Program } from "./types";
import { openingOf } from "./walk";

export interface ExerciseFence {
  role: "starter" | "solution";
  program: Program;
  isHidden: boolean;
}

export interface PlacedHint {
  content: ContentNode[];
  line: number;
}

/** Pairs starters with solutions. A second fence of either kind opens the next exercise. */
export function pairFences(fences: ExerciseFence[], sdk: Sdk): Exercise[] {
  const exercises: Exercise[] = [];
  for (const { role, program, isHidden } of fences.filter(isFor(sdk, fences))) {
    const open = exercises.at(-1);
    const exercise = open && !open[role] ? open : newExercise();
    if (exercise !== open) exercises.push(exercise);
    exercise[role] = program;
    if (isHidden) exercise.hidden = { output: program.output };
  }
  return exercises;
}

export function newExercise(): Exercise {
  return { task: [0, 0], hints: [], rules: { compare: "exact" } };
}

/** The reader's own language if there is a choice, so these fences need no SDK block. */
function isFor(sdk: Sdk, fences: ExerciseFence[]): (fence: ExerciseFence) => boolean {
  return ({ role, program }) => {
    const offered = fences
      .filter((each) => each.role === role)
      .map((each) => each.program.language);
    const preferred: Sdk[] = [sdk, TARGET];
    return program.language === (preferred.find((each) => offered.includes(each)) ?? offered[0]);
  };
}

/**
 * Gives each exercise its part of the text, and the hints in that part. It starts at the last
 * heading before its code, or else where the code of the exercise before it ends.
 */
export function shareOutText(
  exercises: Exercise[],
  content: ContentNode[],
  hints: PlacedHint[],
): void {
  const lines = content.map((node) => (typeof node === "string" ? 0 : (node.line ?? 0)));
  const countBefore = (line: number): number => lines.findLastIndex((each) => each < line) + 1;
  const startLines: number[] = [];

  for (const [index, exercise] of exercises.entries()) {
    const previous = exercises[index - 1];
    const [opening] = fenceLines(exercise);
    const earliest = previous ? countBefore(fenceLines(previous).at(-1)!) : 0;
    const heading = content.slice(0, countBefore(opening)).findLastIndex(isHeading);
    const from = Math.max(earliest, heading);
    exercise.task = [from, content.length];
    if (previous) previous.task[1] = from;
    startLines.push(previous ? Math.min(lines[from] ?? opening, opening) : 0);
  }
  for (const hint of hints) {
    exercises[startLines.findLastIndex((line) => line <= hint.line)]?.hints.push(hint.content);
  }
}

/** A block belongs to the exercise whose code is before it, or else to the first. */
export function addCheckBlocks(exercises: Exercise[], blocks: CheckBlock[], report: Report): void {
  for (const block of blocks) {
    const isBefore = (exercise: Exercise): boolean => fenceLines(exercise)[0] < block.line;
    const exercise = exercises.findLast(isBefore) ?? exercises.at(0);
    if (exercise?.solution) {
      addCheckBlock(exercise.rules, block, exercise.solution, report);
    } else if (exercise) {
      report.warning(
        openingOf(block),
        "This check block has no solution before it",
        "put it after one",
      );
    }
  }
}

/** Where its starter and solution are, in order. */
function fenceLines({ starter, solution }: Exercise): number[] {
  return [starter, solution].flatMap((program) => program?.line ?? []).sort((a, b) => a - b);
}

function isHeading(node: ContentNode): boolean {
  return typeof node !== "string" && node.type === "element" && /^h\d$/.test(node.tag);
}
