import { isMapped, LANGUAGES, type Sdk } from "../languages";
import { likelyLanguages } from "../languages/detect";
import { missingData } from "./data-reads";
import { excerpt, FILE_START, type Problems, type Report } from "./problems";
import { listSdks } from "./sdk-names";
import type { LessonPlan } from "./sources/plan";
import type { Template } from "./template/template";
import type { DataFile, Lesson, LessonView, Program } from "./types";
import { openingOf, programsOf, viewsOf } from "./walk";

/** Finds what is wrong with a compiled lesson, short of running it. */
export function validateLesson(
  lesson: Lesson,
  plan: LessonPlan,
  template: Template,
  problems: Problems,
): void {
  const reportFor = (program: Program): Report => problems.in(program.sourceFile ?? plan.text.path);
  const strangers = new Map<string, { program: Program; language: Sdk; readers: Sdk[] }>();

  checkContent(lesson, plan, template, problems.in(plan.declared.file));
  for (const [sdk, view] of viewsOf(lesson)) {
    for (const program of programsOf(view)) {
      checkDataFiles(program, lesson.data, reportFor(program));
      const language = writtenIn(program);
      if (!language || language === sdk) continue;
      const key = `${program.sourceFile}:${program.line}`;
      const readers = [...(strangers.get(key)?.readers ?? []), sdk];
      strangers.set(key, { program, language, readers });
    }
  }

  for (const { program, language, readers } of strangers.values()) {
    reportFor(program).warning(
      openingOf(program),
      `${LANGUAGES[language].name} code is shown to ${listSdks(readers)} readers`,
      `put it in an {{if (eq .Sdk "${language}")}} block, or set "sdk" in the front matter`,
    );
  }
}

/** Whether other SDKs have blocks of their own, and this one has neither a block nor any code. */
function lacksOwnContent(view: LessonView, sdk: Sdk, sdks: Sdk[], template: Template): boolean {
  const hasBlock = (other: Sdk): boolean => template.hasBlockFor(other);
  return sdks.some(hasBlock) && !hasBlock(sdk) && programsOf(view).length === 0;
}

function checkContent(
  lesson: Lesson,
  { declared, sdks }: LessonPlan,
  template: Template,
  report: Report,
): void {
  const hintFor = (lacking: Sdk[]): string =>
    `write some, or leave ${lacking.join(", ")} out of "sdk"`;
  const empty: Sdk[] = [];
  for (const [sdk, view] of viewsOf(lesson)) {
    const isEmpty = view.content.length === 0 && view.exercises.length === 0 && !view.notice;
    const what = `${LANGUAGES[sdk].name} is declared, but has no content`;
    if (!declared.sdk) {
      if (isEmpty) empty.push(sdk);
    } else if (isEmpty) {
      report.error(declared.sdk, what, hintFor([sdk]));
    } else if (lacksOwnContent(view, sdk, sdks, template)) {
      report.warning(declared.sdk, `${what} of its own`, hintFor([sdk]));
    }
  }
  if (empty.length > 0) {
    const hint = empty.length < sdks.length ? hintFor(empty) : "write some";
    report.warning(FILE_START, `The lesson has no content for ${listSdks(empty)}`, hint);
  }
}

/** The SDK whose readers a program is for. Kio, Spark and the mirror flavours are for any. */
function writtenIn({ text, language, sourceFile }: Program): Sdk | undefined {
  if (!isMapped(language)) {
    return new RegExp(`from ["']${LANGUAGES[language].flavour}`).test(text) ? language : undefined;
  }
  if (sourceFile && !sourceFile.endsWith(".md")) return language;
  const likely = likelyLanguages(text);
  return likely.length === 0 || likely.includes(language) ? language : likely[0];
}

function checkDataFiles(program: Program, data: DataFile[], report: Report): void {
  for (const { path, name, line } of missingData(program, data)) {
    const hint = `put ${excerpt(name)} in a data folder beside the lesson or above it`;
    report.error({ line, column: 1 }, `The data file ${excerpt(path)} is missing`, hint);
  }
}
