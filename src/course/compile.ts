import { Assets } from "./assets";
import { compileLesson } from "./compile-lesson";
import type { Equivalents } from "./equivalents";
import type { CourseFiles } from "./files";
import type { LinkTargets } from "./links";
import { FILE_START, Problems, type CourseProblem } from "./problems";
import { planFolders, planLesson } from "./sources/folders";
import type { CoursePlan, LessonPlan } from "./sources/plan";
import { planTourOfBeam, TOUR_OF_BEAM_SETTINGS } from "./sources/tour-of-beam";
import type { Lesson } from "./types";

export interface CompiledLesson {
  lesson: Lesson;
  /** Its markdown file in the course's folder. */
  path: string;
}

export interface Compiled {
  lessons: CompiledLesson[];
  /** Images and data, by their address in the site. */
  assets: Map<string, Uint8Array>;
  problems: CourseProblem[];
}

export interface CompiledCourse extends Compiled {
  plan: CoursePlan;
}

export interface CompileOptions {
  /** Without them, code is shown with no TypeScript equivalent. */
  equivalents?: Equivalents;
  /** Compile only the lessons at or below this path. They may still link to the others. */
  only?: string;
  /** Compile only the lesson with this id. */
  lesson?: string;
}

export type AloneOptions = Pick<CompileOptions, "equivalents"> & Pick<LinkTargets, "withoutFolder">;

/** Compiles a course of either kind. A fault in it is reported, and the rest is still compiled. */
export async function compileCourse(
  files: CourseFiles,
  { equivalents, only = "", lesson: onlyId }: CompileOptions = {},
): Promise<CompiledCourse> {
  const problems = new Problems();
  const plan = (files.stat(TOUR_OF_BEAM_SETTINGS) ? planTourOfBeam : planFolders)(files, problems);
  const plans = plan.modules.flatMap(({ lessons }) => lessons);
  makeIdsUnique(plans, problems);

  const isChosen = (path: string): boolean => !only || `${path}/`.startsWith(`${only}/`);
  const chosen = plans.filter(({ id, text }) => isChosen(text.path) && id === (onlyId ?? id));
  if (chosen.length === 0) {
    problems.in(only).error(FILE_START, "There is no lesson here", "add a markdown file");
  }

  const assets = new Assets(files, problems);
  const idByPath = new Map(plans.map(({ id, text }) => [text.path, id]));
  const targets = { files, assets, lessons: { idByPath, ids: new Set(idByPath.values()) } };
  const lessons: CompiledLesson[] = [];
  for (const lessonPlan of chosen) {
    const lesson = await compileLesson(lessonPlan, { targets, problems, equivalents });
    lessons.push({ lesson, path: lessonPlan.text.path });
  }
  const found = problems.list().filter(({ file }) => isChosen(file));
  return { plan, lessons, assets: assets.contents, problems: found };
}

/** Compiles a lesson that belongs to no known course. */
export async function compileAlone(
  files: CourseFiles,
  path: string,
  { equivalents, withoutFolder }: AloneOptions = {},
): Promise<Compiled> {
  const problems = new Problems();
  const assets = new Assets(files, problems);
  const plan = planLesson(files, path, problems);
  const context = { targets: { files, assets, withoutFolder }, problems, equivalents };
  const lessons = plan ? [{ lesson: await compileLesson(plan, context), path }] : [];
  return { lessons, assets: assets.contents, problems: problems.list() };
}

/** Ids name files, and some file systems ignore case. */
function makeIdsUnique(plans: LessonPlan[], problems: Problems): void {
  const owners = new Map<string, string>();
  for (const plan of plans) {
    const { id, declared } = plan;
    const owner = owners.get(id.toLowerCase());
    if (owner) {
      const message = `The id "${id}" is a duplicate: ${owner} has it too`;
      const hint = 'rename the file, or give it an "id" of its own';
      problems.in(declared.file).error(declared.id ?? FILE_START, message, hint);
    }
    for (let copy = 2; owners.has(plan.id.toLowerCase()); copy++) plan.id = `${id}-${copy}`;
    owners.set(plan.id.toLowerCase(), declared.file);
  }
}
