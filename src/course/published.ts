import { TARGET } from "../languages";
import type { KnownAnswer } from "./rules";
import type { Exercise, Lesson } from "./types";
import { viewsOf } from "./walk";

/** A lesson as a site has it: without what is hidden, and without what only its author needs. */
export function published(lesson: Lesson): Lesson {
  const views = viewsOf(lesson).map(([sdk, view]) => [
    sdk,
    { ...view, exercises: view.exercises.map(publishedExercise) },
  ]);
  return { ...lesson, views: Object.fromEntries(views) };
}

function publishedExercise(exercise: Exercise): Exercise {
  const { trials, also, wrong, right: _right, ...settings } = exercise.rules;
  // Known answers are mostly small changes to the solution, and trials are no use without it.
  if (exercise.hidden) return { ...exercise, solution: undefined, rules: settings };

  const rules = {
    ...settings,
    trials: trials?.filter(({ hidden }) => !hidden),
    also: also?.map(inTypeScript),
    wrong: wrong?.filter(({ hidden }) => !hidden).map(inTypeScript),
  };
  return { ...exercise, rules };
}

function inTypeScript({ typescript, ...answer }: KnownAnswer): KnownAnswer {
  return typescript === undefined ? answer : { ...answer, source: typescript, language: TARGET };
}
