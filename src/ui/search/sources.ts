import type { SearchText } from "../../course/types";
import { currentCourse, fetchCompiled } from "../loading/course-files";
import type { SearchDocument } from "./search-index";

/** All that search looks through. A new kind of page is one more entry. */
export const SEARCH_SOURCES: (() => Promise<SearchDocument[]>)[] = [
  lessonDocuments,
  async () => (await import("../reference/search-documents")).referenceDocuments(),
];

async function lessonDocuments(): Promise<SearchDocument[]> {
  const { lessons } = await fetchCompiled<SearchText>(currentCourse().searchFile);
  return lessons.map(({ id, title, module, headings, text }) => ({
    address: `#/lesson/${encodeURIComponent(id)}`,
    title,
    section: module,
    keywords: headings.join(" "),
    text,
  }));
}
