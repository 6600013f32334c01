import { Command, InvalidArgumentError, Option } from "commander";
import { compileCourse } from "../../course/compile";
import { nodeFiles } from "../../course/node-files";
import type { CoursePlan } from "../../course/sources/plan";
import { LIMITS } from "../../model/limits";
import { parseSeconds } from "../arguments";
import { asWarnings, counted, located, printProblems, requirePath } from "../course-report";
import { EXIT_FAULTY_INPUT, formatProblem, InputError } from "../report";
import { Examiner } from "./examiner";
import { findUploads } from "./find-uploads";
import { gradeClass, sandboxes } from "./grade-class";
import type { ExerciseName } from "./marks";
import { asCsv, asJson, asTable, oneLine } from "./print-sheet";
import { submissionsOf, type Submission } from "./submission";

const MOST_SKIPPED_NAMED = 50;

interface Options {
  lesson?: string;
  exercise?: number;
  csv?: boolean;
  json?: boolean;
  timeLimit: number;
}

export const gradeCommand = new Command("grade")
  .description("judge a class's hand-ins as Check does, giving their code no rights")
  .argument("<course>", "the course's folder")
  .argument("<paths...>", "hand-ins, or with --lesson programs; folders and zips of them")
  .option("--lesson <id>", "mark only this lesson, which plain programs answer")
  .option("--exercise <n>", "which exercise of that lesson (default: 1)", parseExercise)
  .addOption(new Option("--csv", "print a sheet for a spreadsheet").conflicts("json"))
  .option("--json", "print every mark as JSON")
  .option("--time-limit <seconds>", "for each run", parseSeconds, LIMITS.runMilliseconds / 1000)
  .action(grade);

function parseExercise(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, counting from 1.");
}

async function grade(folder: string, paths: string[], options: Options): Promise<void> {
  const { lesson, exercise = 1 } = options;
  if (lesson === undefined && options.exercise !== undefined) {
    gradeCommand.error("error: --exercise needs --lesson, to say whose exercise it is");
  }
  requirePath(folder, "folder");
  for (const path of paths) requirePath(path);

  const runtimes = sandboxes();
  // The sandbox starts while the course is read. If it cannot, each run says so.
  runtimes[0].warm().catch(() => {});
  const course = await compileCourse(nodeFiles(folder), { lesson });
  const examiner = new Examiner(course, runtimes[0], options.timeLimit * 1000);
  const only = lesson === undefined ? undefined : { lesson, exercise };
  requireExercise(examiner, course.plan, folder, only);
  const errors = course.problems.filter(({ severity }) => severity === "error");
  printProblems(located(asWarnings(errors), folder));

  const submissions = await readSubmissions(paths);
  if (!only && submissions.every((each) => "program" in each)) {
    gradeCommand.error("error: these are plain programs; say what they answer with --lesson ID");
  }

  const onRow = (done: number): void => showProgress(done, submissions.length);
  const grading = { examiner, runtimes, course: course.plan.id, only, onRow };
  const sheet = await gradeClass(submissions, grading);
  if (sheet.rows.some(({ verdict }) => verdict !== "solved")) process.exitCode = EXIT_FAULTY_INPUT;
  process.stdout.write((options.csv ? asCsv : options.json ? asJson : asTable)(sheet));
}

function requireExercise(
  { exercises }: Examiner,
  plan: CoursePlan,
  folder: string,
  only?: ExerciseName,
): void {
  const ids = plan.modules.flatMap(({ lessons }) => lessons.map(({ id }) => id));
  if (only ? ids.length === 0 : exercises.length === 0) {
    const hint = "name the folder of the course's markdown, and not a built site";
    throw new InputError(folder, [{ message: "There is no exercise with a solution here", hint }]);
  }
  const numbers = exercises.map(({ exercise }) => exercise);
  if (!only || numbers.includes(only.exercise)) return;
  if (!ids.includes(only.lesson)) {
    gradeCommand.error(`error: there is no lesson "${only.lesson}"; give one of ${ids.join(", ")}`);
  }
  const hint = numbers.length > 0 ? `give --exercise ${numbers.join(" or ")}` : "give it one";
  gradeCommand.error(
    `error: exercise ${only.exercise} of "${only.lesson}" has no solution; ${hint}`,
  );
}

async function readSubmissions(paths: string[]): Promise<Submission[]> {
  const { uploads, skipped } = await findUploads(paths);
  const warn = (file: string, message: string, hint: string): void =>
    console.error(formatProblem(oneLine(file), { message, hint }, "warning"));

  for (const file of skipped.slice(0, MOST_SKIPPED_NAMED)) {
    warn(file, "This is no hand-in, program or zip, so it has no row", "if it is one, rename it");
  }
  if (skipped.length > MOST_SKIPPED_NAMED) {
    const rest = counted(skipped.length - MOST_SKIPPED_NAMED, "more file");
    warn(paths[0], `Left out ${rest} like those`, "compare the rows with your class list");
  }
  if (uploads.length === 0) {
    const hint = "name hand-ins or programs, or a folder or a zip of them";
    throw new InputError(paths[0], [{ message: "There is nothing to grade here", hint }]);
  }
  return submissionsOf(uploads);
}

function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${done < total ? `Graded ${done} of ${total}` : ""}`);
  }
}
