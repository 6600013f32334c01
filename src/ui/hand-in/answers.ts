import type { CourseIndex } from "../../course/types";
import type { HandInAnswer } from "../../hand-in";
import { SDKS } from "../../languages";
import { allLessons } from "../navigation/course-order";
import { exerciseName, readDraft } from "../progress/drafts";

export interface AnsweredExercise {
  /** Names it among all of the course. */
  place: string;
  title: string;
  /** One for each SDK and language that has a draft. */
  answers: HandInAnswer[];
}

/** Each exercise whose starter the learner has changed, in the course's order. */
export function answeredExercises(course: CourseIndex): AnsweredExercise[] {
  return allLessons(course).flatMap(({ id: lesson, title, solvable }) => {
    const indexes = [...new Set(Object.values(solvable).flat())].sort((a, b) => a - b);
    return indexes.flatMap((index) => {
      const place = exerciseName(`lesson/${lesson}`, index);
      const exercise = index + 1;
      const answers = SDKS.filter((sdk) => solvable[sdk]?.includes(index)).flatMap((sdk) =>
        SDKS.flatMap((language) => {
          const source = readDraft({ place, sdk, language })?.source;
          return source === undefined ? [] : [{ lesson, exercise, sdk, language, source }];
        }),
      );
      const numbered = indexes.length > 1 ? `${title}, exercise ${exercise}` : title;
      return answers.length > 0 ? [{ place, title: numbered, answers }] : [];
    });
  });
}
