import { SDKS } from "../../languages";
import { baseName, DATA_FOLDER, entriesOf, joinPath, type CourseFiles } from "../files";
import { FILE_START, type Problems } from "../problems";
import { readFrontMatter } from "./front-matter";
import { idField, readMetadata, textField } from "./metadata";
import { titleFromName, withoutOrder, type CoursePlan, type LessonPlan } from "./plan";
import { OUTSIDE_THE_COURSE, readText } from "./read-text";

export const COURSE_SETTINGS = "course.yaml";
export const MODULE_SETTINGS = "module.yaml";
/** Marks a folder that `pipeschool build` made. */
export const SITE_MARKER = ".pipeschool-site";

export const MARKDOWN_EXTENSION = /\.(md|markdown)$/i;
const NOT_A_LESSON = /^(readme|licen[cs]e|contributing|changelog)\./i;

const COURSE_FIELDS = { id: idField, title: textField, description: textField };

/** A course is a folder, a module is a subfolder, and a lesson is a markdown file. */
export function planFolders(files: CourseFiles, problems: Problems): CoursePlan {
  const settingsText = (path: string): string =>
    (files.stat(path) && readText(files, path, problems.in(path))) ?? "";

  function titleOf(folder: string): string {
    const path = joinPath(folder, MODULE_SETTINGS);
    const { values } = readMetadata(settingsText(path), { title: textField }, problems.in(path));
    return values.title ?? titleFromName(baseName(folder));
  }

  /** Folders inside a module are its groups. */
  function lessonsIn(folder: string, groups: string[]): LessonPlan[] {
    return partsOf(files, folder, problems).flatMap(({ path, isFolder }) =>
      isFolder
        ? lessonsIn(path, [...groups, titleOf(path)])
        : (planLesson(files, path, problems, groups) ?? []),
    );
  }

  const report = problems.in(COURSE_SETTINGS);
  const { values } = readMetadata(settingsText(COURSE_SETTINGS), COURSE_FIELDS, report);
  const title = values.title ?? titleFromName(files.name);
  const parts = partsOf(files, "", problems);
  const loose = parts.flatMap(({ path, isFolder }) =>
    isFolder ? [] : (planLesson(files, path, problems) ?? []),
  );
  const modules = parts
    .filter(({ isFolder }) => isFolder)
    .map(({ path }) => ({ id: path, title: titleOf(path), lessons: lessonsIn(path, []) }));

  return {
    id: values.id ?? files.name,
    title,
    description: values.description,
    modules: [{ id: ".", title, lessons: loose }, ...modules],
    imported: false,
  };
}

export function planLesson(
  files: CourseFiles,
  path: string,
  problems: Problems,
  groups: string[] = [],
): LessonPlan | undefined {
  const report = problems.in(path);
  const text = readText(files, path, report);
  if (text === undefined) return undefined;
  const { values, places, body } = readFrontMatter(text, report);
  return {
    id: values.id ?? lessonIdOf(path),
    title: values.title,
    sdks: values.sdk?.length ? values.sdk : [...SDKS],
    level: values.level,
    compare: values.compare,
    groups,
    text: { path, text: body },
    declared: { file: path, id: places.id, sdk: values.sdk && places.sdk },
  };
}

export function lessonIdOf(path: string): string {
  return withoutOrder(baseName(path).replace(MARKDOWN_EXTENSION, ""));
}

/** The lessons in a folder, and the subfolders that may hold more. */
function partsOf(
  files: CourseFiles,
  folder: string,
  problems: Problems,
): { path: string; isFolder: boolean }[] {
  return entriesOf(files, folder).flatMap(({ name, kind }) => {
    const path = joinPath(folder, name);
    const isFolder = kind === "folder";
    const isLesson = MARKDOWN_EXTENSION.test(name) && !NOT_A_LESSON.test(name);
    if (kind === "outside" && !isLesson) {
      const { message, hint } = OUTSIDE_THE_COURSE;
      problems.in(path).warning(FILE_START, `This ${message}, and is left out`, hint);
    }
    const isPart = isFolder
      ? name !== DATA_FOLDER && !files.stat(joinPath(path, SITE_MARKER))
      : isLesson;
    return isPart ? [{ path, isFolder }] : [];
  });
}
