import {
  COURSE_FORMAT,
  COURSE_INDEX_FILE,
  type CourseIndex,
  type Lesson,
} from "../../course/types";
import { resource, resources } from "./resource";

/** A server that has not begun to answer by now is not going to. */
const PATIENCE_MILLISECONDS = 30_000;

async function fetchFile(file: string): Promise<Response> {
  const request = new AbortController();
  const giveUp = (): void => request.abort(new Error(`The server did not answer for ${file}.`));
  const timer = setTimeout(giveUp, PATIENCE_MILLISECONDS);
  // Course files keep their names from one deployment to the next, so a cached copy is checked.
  const response = await fetch(file, { cache: "no-cache", signal: request.signal }).finally(() =>
    clearTimeout(timer),
  );
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  return response;
}

export async function fetchCompiled<T extends { format: number }>(file: string): Promise<T> {
  const response = await fetchFile(file);
  const content: T | undefined = await response.json().catch(() => undefined);
  if (content?.format !== COURSE_FORMAT) {
    throw new Error(`${file} is damaged, or made for another version of this page. Try a reload.`);
  }
  return content;
}

export const courseIndex = resource(() => fetchCompiled<CourseIndex>(COURSE_INDEX_FILE));

export const lessonFile = resources((file: string) => fetchCompiled<Lesson>(file));

export const dataFile = resources(async (file: string) => (await fetchFile(file)).text());

/** The index. No view is shown before it has loaded. */
export function currentCourse(): CourseIndex {
  const { value } = courseIndex.store.getState();
  if (!value) throw new Error("The course has not loaded yet.");
  return value;
}
