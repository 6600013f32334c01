import { useMemo, useSyncExternalStore } from "react";
import type { LessonSummary } from "../../course/types";
import type { Sdk } from "../../languages";
import { currentCourse } from "../loading/course-files";
import { allLessons } from "../navigation/course-order";
import { isBoolean, isText } from "../storage/setting";
import { askToKeepStorage, records, useRecord } from "../storage/storage";
import { courseKey } from "./course-key";
import { exerciseName } from "./drafts";

export function isDone(lesson: string, sdk: Sdk): boolean {
  return records.read(courseKey("done", lesson, sdk), isBoolean) === true;
}

export function useIsDone(lesson: string, sdk: Sdk): boolean {
  return useRecord(courseKey("done", lesson, sdk), isBoolean) === true;
}

/** Whether one exercise has its tick. A lesson from outside the course has none. */
export function useIsSolved(of: { lesson?: string; sdk: Sdk } | undefined, index: number): boolean {
  return useSyncExternalStore(
    records.subscribe,
    () => of?.lesson !== undefined && isDone(exerciseName(of.lesson, index), of.sdk),
  );
}

/** "1 of 3" for a lesson whose exercises are begun and not finished. */
export function usePartSolved({ id, solvable }: LessonSummary, sdk: Sdk): string | undefined {
  return useSyncExternalStore(records.subscribe, () => {
    const all = solvable[sdk] ?? [];
    const solved = all.filter((index) => isDone(exerciseName(id, index), sdk)).length;
    return solved > 0 && solved < all.length ? `${solved} of ${all.length}` : undefined;
  });
}

export function markDone(lesson: string, sdk: Sdk): void {
  records.write(courseKey("done", lesson, sdk), isBoolean, true);
  askToKeepStorage();
}

export function useDoneLessons(sdk: Sdk): ReadonlySet<string> {
  // A snapshot must be equal to the last while nothing changes, as text is.
  const snapshot = useSyncExternalStore(records.subscribe, () =>
    JSON.stringify(allLessons(currentCourse()).flatMap(({ id }) => (isDone(id, sdk) ? [id] : []))),
  );
  return useMemo(() => new Set<string>(JSON.parse(snapshot)), [snapshot]);
}

export function lastLesson(): string | undefined {
  return records.read(courseKey("last-lesson"), isText);
}

export function rememberLesson(lesson: string): void {
  records.write(courseKey("last-lesson"), isText, lesson);
}
