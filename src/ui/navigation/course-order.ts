import type { CourseIndex, CourseModule, LessonSummary } from "../../course/types";

export interface LessonPlace {
  module: CourseModule;
  lesson: LessonSummary;
  previous?: LessonSummary;
  next?: LessonSummary;
}

export function allLessons(course: CourseIndex): LessonSummary[] {
  return course.modules.flatMap((module) => module.lessons);
}

export function findLesson(course: CourseIndex, id: string): LessonPlace | undefined {
  const module = course.modules.find(({ lessons }) => lessons.some((lesson) => lesson.id === id));
  if (!module) return undefined;
  const lessons = allLessons(course);
  const index = lessons.findIndex((lesson) => lesson.id === id);
  return { module, lesson: lessons[index], previous: lessons[index - 1], next: lessons[index + 1] };
}
