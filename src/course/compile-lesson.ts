import { LANGUAGES, type Sdk } from "../languages";
import { compileView, type CompiledView } from "./compile-view";
import { missingData } from "./data-reads";
import type { Equivalents } from "./equivalents";
import { addCheckBlocks, newExercise } from "./exercises";
import { reportGarbledText } from "./garbled";
import type { LinkTargets } from "./links";
import { highlight } from "./markdown/highlight";
import type { Problems } from "./problems";
import {
  titleFromName,
  type LessonPlan,
  type NamedProgram,
  type SourceFile,
  type UnitParts,
} from "./sources/plan";
import { Template } from "./template/template";
import { COURSE_FORMAT, type Lesson, type LessonView, type Program } from "./types";
import { validateLesson } from "./validate";
import { programsOf, snippetsOf, viewsOf } from "./walk";

export interface LessonContext {
  targets: LinkTargets;
  problems: Problems;
  /** Without them, code is shown with no TypeScript equivalent. */
  equivalents?: Equivalents;
}

export async function compileLesson(plan: LessonPlan, context: LessonContext): Promise<Lesson> {
  const { id, sdks, level, compare = "exact", unit } = plan;
  const text = prepare(plan.text, sdks, context);
  const hints = (unit?.hints ?? []).map((file) => prepare(file, sdks, context));
  const views: Lesson["views"] = {};
  let { title } = plan;

  for (const sdk of sdks) {
    const { view, heading, checkBlocks = [] } = text.compile(sdk, plan.title);
    title ??= heading;
    for (const hint of hints) {
      const hintView = hint.compile(sdk, null).view;
      for (const program of programsOf(hintView)) program.sourceFile = hint.path;
      if (hintView.content.length > 0) view.hints.push(hintView.content);
    }
    if (unit) addUnitExercise(view, unit, sdk);
    for (const { rules } of view.exercises) rules.compare = compare;
    addCheckBlocks(view.exercises, checkBlocks, context.problems.in(text.path));
    for (const { rules } of view.exercises) {
      for (const known of [...(rules.also ?? []), ...(rules.wrong ?? [])]) {
        known.typescript = await context.equivalents?.typescriptOf(known);
      }
    }
    for (const program of programsOf(view)) await context.equivalents?.addTo(program);
    views[sdk] = view;
  }

  const data = context.targets.assets.dataFor(plan);
  title ??= titleFromName(id);
  const lesson: Lesson = { format: COURSE_FORMAT, id, title, sdks, level, data, views };
  validateLesson(lesson, plan, text.template, context.problems);
  for (const [sdk, view] of viewsOf(lesson)) {
    view.notice ??= noticeFor(view, sdk, plan, lesson);
    for (const snippet of snippetsOf(view)) {
      const [missing] = missingData(snippet, data);
      if (missing) snippet.notRunnable = `It reads ${missing.path}, which the course lacks`;
    }
  }
  return lesson;
}

interface PreparedText {
  path: string;
  template: Template;
  compile(sdk: Sdk, title: string | undefined | null): CompiledView;
}

function prepare(
  { path, text }: SourceFile,
  sdks: Sdk[],
  { problems, targets }: LessonContext,
): PreparedText {
  const report = problems.in(path);
  reportGarbledText(text, report);
  const template = new Template(text, report);
  return {
    path,
    template,
    compile: (sdk, title) =>
      compileView(template.render(sdk), { sdk, sdks, report, path, targets, title }),
  };
}

function addUnitExercise(view: LessonView, unit: UnitParts, sdk: Sdk): void {
  const [exercise = { ...newExercise(), task: [0, view.content.length] }] = view.exercises;
  exercise.starter ??= unitProgram(unit.starter, sdk);
  exercise.solution ??= unitProgram(unit.solution, sdk);
  if (exercise.starter ?? exercise.solution) {
    exercise.hints.push(...view.hints.splice(0));
    view.exercises[0] = exercise;
  }
}

function unitProgram(named: NamedProgram | undefined, sdk: Sdk): Program | undefined {
  const file = named?.bySdk[sdk];
  if (!file) return undefined;
  const { path, text, line, args } = file;
  return { language: sdk, line, sourceFile: path, args, ...highlight(text, sdk) };
}

function noticeFor(
  view: LessonView,
  sdk: Sdk,
  { unit }: LessonPlan,
  lesson: Lesson,
): string | undefined {
  const name = LANGUAGES[sdk].name;
  const exercise = view.exercises.at(0);
  for (const role of ["starter", "solution"] as const) {
    const what = role === "starter" ? "program" : role;
    const refusal = exercise?.[role]?.noEquivalent;
    if (refusal) return `This lesson's ${name} ${what} cannot run here. ${refusal}.`;
    if (unit?.[role] && !exercise?.[role]) {
      return `This lesson's ${name} ${what}, ${unit[role].name}, is not included in the course.`;
    }
  }
  const [missing] = exercise?.starter ? missingData(exercise.starter, lesson.data) : [];
  if (missing) {
    const remedy = `To run it, add a file named ${missing.name} under Files`;
    return `This lesson's ${name} program reads ${missing.path}, which the course lacks. ${remedy}.`;
  }
  const hasCode = (candidate: LessonView): boolean => programsOf(candidate).length > 0;
  return !hasCode(view) && Object.values(lesson.views).some(hasCode)
    ? `This lesson has no ${name} code. Choose another SDK to see its examples.`
    : undefined;
}
