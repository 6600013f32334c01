import { currentCourse } from "../loading/course-files";
import { keyPart } from "../storage/saved-records";

/** The key of a record of this course. Its folder and id keep it apart from others on the origin. */
export function courseKey(...parts: string[]): string {
  const folder = new URL(".", location.href).pathname;
  return ["pipeschool:course", ...[folder, currentCourse().id, ...parts].map(keyPart)].join(":");
}

/** The parts that follow `kind` in a key that `courseKey` made. */
export function partsOf(key: string, kind: string): string[] {
  return key.slice(courseKey(kind, "").length).split(":").map(decodeURIComponent);
}
