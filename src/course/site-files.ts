import { createHash } from "node:crypto";
import { siteAddress } from "./assets";
import type { CompiledCourse } from "./compile";
import { published } from "./published";
import type { LessonPlan } from "./sources/plan";
import {
  COURSE_FORMAT,
  COURSE_INDEX_FILE,
  type ContentNode,
  type CourseIndex,
  type Lesson,
  type LessonSummary,
  type SearchEntry,
  type SearchText,
} from "./types";
import { descendants, viewsOf } from "./walk";

export interface SiteFiles {
  index: CourseIndex;
  /** By address, the index among them. */
  files: Map<string, Uint8Array>;
}

const SEARCH_FILE = siteAddress("search.json");

/** All that a site holds of its course. */
export function siteFiles({ plan, lessons, assets }: CompiledCourse): SiteFiles {
  const files = new Map(assets);
  const byId = new Map(lessons.map(({ lesson }) => [lesson.id, lesson]));
  const search: SearchText = { format: COURSE_FORMAT, lessons: [] };

  const modules = plan.modules.map(({ id, title, lessons: plans }) => {
    const summaries = plans.flatMap((lessonPlan) => {
      const lesson = byId.get(lessonPlan.id);
      if (!lesson) return [];
      const summary = summarise(lesson, lessonPlan);
      files.set(summary.file, json(published(lesson)));
      search.lessons.push(searchEntry(lesson, title));
      return [summary];
    });
    return { id, title, lessons: summaries };
  });
  files.set(SEARCH_FILE, json(search));

  const unrevised = {
    format: COURSE_FORMAT,
    id: plan.id,
    title: plan.title,
    description: plan.description,
    modules: modules.filter((module) => module.lessons.length > 0),
    searchFile: SEARCH_FILE,
    files: [...files.keys()],
  } as const;
  const hash = createHash("sha256").update(json(unrevised));
  for (const content of files.values()) hash.update(content);
  const index = {
    ...unrevised,
    files: [...files.keys()],
    revision: hash.digest("hex").slice(0, 16),
  };
  return { index, files: files.set(COURSE_INDEX_FILE, json(index)) };
}

function summarise(lesson: Lesson, { groups }: LessonPlan): LessonSummary {
  const { id, title, sdks, level } = lesson;
  const solvable: LessonSummary["solvable"] = {};
  for (const [sdk, view] of viewsOf(lesson)) {
    const places = view.exercises.flatMap(({ solution, hidden }, index) =>
      solution && !solution.noEquivalent && !hidden ? index : [],
    );
    if (places.length > 0) solvable[sdk] = places;
  }
  const exercises = sdks.filter((sdk) => sdk in solvable);
  const file = siteAddress("lessons", `${id}.json`);
  return { id, title, sdks, level, groups, exercises, solvable, file };
}

function searchEntry(lesson: Lesson, module: string): SearchEntry {
  const headings = new Set<string>();
  const paragraphs = new Set<string>();
  for (const node of viewsOf(lesson).flatMap(([, { content }]) => content)) {
    if (typeof node === "string" || node.type !== "element") continue;
    (/^h\d$/.test(node.tag) ? headings : paragraphs).add(spacedText(node));
  }
  const { id, title, sdks } = lesson;
  return { id, title, module, sdks, headings: [...headings], text: [...paragraphs].join("\n") };
}

/** Cells and items have no white space between them, so each gets some. */
function spacedText(node: ContentNode): string {
  const pieces = [...descendants([node])].map((part) => {
    if (typeof part === "string") return part;
    return part.type === "element" && /^(td|th|li|br|p|dt|dd)$/.test(part.tag) ? " " : "";
  });
  return pieces.join("").replace(/\s+/g, " ").trim();
}

function json(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}
