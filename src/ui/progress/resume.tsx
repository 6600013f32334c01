import { useLayoutEffect } from "react";
import { currentCourse } from "../loading/course-files";
import { allLessons } from "../navigation/course-order";
import { lessonAddress, replaceAddress, useSdk } from "../navigation/route";
import { lastLesson } from "./progress";

/** The site's root leads to the lesson that was open last, or else to the first. */
export function Resume(): null {
  const sdk = useSdk();
  useLayoutEffect(() => {
    const lessons = allLessons(currentCourse());
    const lesson = lessons.find(({ id }) => id === lastLesson()) ?? lessons.at(0);
    replaceAddress(lesson ? lessonAddress(lesson.id, sdk) : "#/playground");
  }, [sdk]);
  return null;
}
