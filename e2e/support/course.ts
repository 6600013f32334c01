import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { COURSE_INDEX_FILE, type CourseIndex, type Lesson } from "../../src/course/types";
import { SITE_FOLDER } from "./site";

function readBuilt<T>(file: string): T {
  return JSON.parse(readFileSync(join(SITE_FOLDER, file), "utf8"));
}

export function builtIndex(): CourseIndex {
  return readBuilt(COURSE_INDEX_FILE);
}

export function lessonFileOf(id: string): string {
  const lessons = builtIndex().modules.flatMap((module) => module.lessons);
  return lessons.find((lesson) => lesson.id === id)!.file;
}

export function builtLesson(id: string): Lesson {
  return readBuilt(lessonFileOf(id));
}

/** From now on the page is given this lesson with a change, as if it had been published again. */
export async function changeLesson(
  page: Page,
  id: string,
  change: (lesson: Lesson) => void,
): Promise<void> {
  const lesson = builtLesson(id);
  change(lesson);
  await page.route(`**/${lessonFileOf(id)}`, (route) => route.fulfill({ json: lesson }));
}
