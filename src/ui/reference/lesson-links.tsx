import type { ReactNode } from "react";
import type { LessonSummary } from "../../course/types";
import type { Entry } from "../../reference/types";
import { currentCourse } from "../loading/course-files";
import { findLesson } from "../navigation/course-order";
import { lessonAddress, useSdk } from "../navigation/route";

/** Those of an entry's lessons that this course has. */
export function lessonsOf({ lessons }: Entry): LessonSummary[] {
  return lessons.flatMap((id) => findLesson(currentCourse(), id)?.lesson ?? []);
}

export function LessonLink({ lesson }: { lesson: LessonSummary }): ReactNode {
  return <a href={lessonAddress(lesson.id, useSdk())}>{lesson.title}</a>;
}
