import type { ReactNode } from "react";
import type { ContentNode, Exercise, Snippet } from "../../course/types";
import { BLANK_STARTERS } from "../playground/starters";
import { exerciseName } from "../progress/drafts";
import { markDone } from "../progress/progress";
import type { Subject } from "../workbench/subject";
import { Workspace } from "../workbench/workspace";
import { ExerciseContext, useExerciseChoice } from "./exercise-choice";
import { LessonText, type LessonTextProps } from "./lesson-text";
import { findTask, hasWords } from "./task";
import { TaskReminder } from "./task-card";

interface Props extends LessonTextProps {
  /** Names its drafts, and so must differ from that of any other lesson. */
  place: string;
  /** Only a lesson of the course gets ticks. */
  isInCourse?: boolean;
}

/** A lesson beside its workbench. The lesson may come from anywhere: a course, a link, an editor. */
export function LessonWorkspace({ place, isInCourse, ...text }: Props): ReactNode {
  const { lesson, sdk } = text;
  const { exercises = [], content = [] } = lesson.views[sdk] ?? {};
  const count = exercises.length;
  const choice = useExerciseChoice(place, {
    count,
    sdk,
    lesson: isInCourse ? lesson.id : undefined,
  });
  const { index } = choice;
  const exercise = exercises.at(index);

  function onSolved(): void {
    if (!isInCourse) return;
    markDone(exerciseName(lesson.id, index), sdk);
    // The lesson's own tick is its first exercise's, and that may be an example with no Check.
    if (index === exercises.findIndex(canBeChecked)) markDone(lesson.id, sdk);
  }
  const onNext = index + 1 < count ? () => choice.choose(index + 1) : undefined;

  const subject: Subject = {
    place: exerciseName(place, index),
    sdk,
    starter: exercise?.starter ?? content.find(isRunnable) ?? BLANK_STARTERS[sdk],
    data: lesson.data,
    exercise: exercise && canBeChecked(exercise) ? { ...exercise, onSolved, onNext } : undefined,
  };
  const stretch = exercise && findTask(content, exercise);
  const task = stretch ? content.slice(stretch.start, stretch.end) : [];
  return (
    <ExerciseContext value={choice}>
      <Workspace subject={subject} reminder={hasWords(task) && <TaskReminder task={task} />}>
        <LessonText {...text} />
      </Workspace>
    </ExerciseContext>
  );
}

function canBeChecked({ solution, hidden }: Exercise): boolean {
  return Boolean(solution ?? hidden);
}

function isRunnable(node: ContentNode): node is Snippet {
  return typeof node !== "string" && node.type === "snippet" && node.notRunnable === undefined;
}
