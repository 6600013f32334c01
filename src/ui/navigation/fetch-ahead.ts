import { currentCourse, lessonFile } from "../loading/course-files";
import { findLesson } from "./course-order";
import { pathOf } from "./route";

/** Starts to fetch a lesson when a link to it is pointed at or focused, so that it opens at once. */
export function fetchAhead({ target }: { target: EventTarget }): void {
  const link = target instanceof Element ? target.closest("a[href^='#/']") : null;
  const { page, id } = pathOf(link?.getAttribute("href") ?? "");
  const place = page === "lesson" && findLesson(currentCourse(), id);
  if (place) void lessonFile(place.lesson.file).load();
}
