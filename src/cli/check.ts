import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Command } from "commander";
import { CHECK_TIME_LIMIT_SECONDS, checkCourse, type CheckReport } from "../authoring/check-course";
import { loadPart } from "../course/node";
import type { CourseProblem, Severity } from "../course/problems";
import { MARKDOWN_EXTENSION } from "../course/sources/folders";
import { createNodeRuntime } from "../runtime/node";
import { parseSeconds } from "./arguments";
import { counted, located, printProblems, requirePath } from "./course-report";
import { EXIT_FAULTY_INPUT, InputError } from "./report";

const MOST_RUNS_AT_ONCE = 4;

interface Options {
  json?: boolean;
  strict?: boolean;
  mutants: boolean;
  verbose?: boolean;
  timeLimit: number;
}

export const checkCommand = new Command("check")
  .description("validate a lesson or a course, and run its snippets and exercises")
  .argument("<path>", "a lesson's file, or the folder of a module or a course")
  .option("--json", "print the report as JSON")
  .option("--strict", "fail on warnings too")
  .option("--no-mutants", "do not test the exercises with mutants of their solutions")
  .option("--verbose", "list the mutants that give the same results as their solutions")
  .option("--time-limit <seconds>", "for each run", parseSeconds, CHECK_TIME_LIMIT_SECONDS)
  .action(check);

async function check(path: string, options: Options): Promise<void> {
  const { json, strict, mutants, verbose, timeLimit } = options;
  requirePath(path);
  if (!statSync(path).isDirectory() && !MARKDOWN_EXTENSION.test(path)) {
    const hint = "name a markdown file or a folder, or give a program to `pipeschool run`";
    throw new InputError(path, [{ message: "This is not a lesson", hint }]);
  }
  const part = await loadPart(path);
  const concurrency = Math.min(availableParallelism(), MOST_RUNS_AT_ONCE);
  const found = await checkCourse(part, createNodeRuntime(), {
    timeLimitSeconds: timeLimit,
    concurrency,
    triesMutants: mutants,
  });
  const problems = [...found.problems, ...(verbose ? found.mutants.alike : [])];
  const report = { ...found, problems: located(problems, part.root) };

  if (json) {
    const { lessons, snippets } = report;
    console.log(
      JSON.stringify({ lessons, snippets, problems: report.problems.map(asJson) }, null, 2),
    );
  } else {
    printProblems(report.problems);
    console.log(summary(report));
    if (found.mutants.tried > 0) console.log(mutantSummary(report));
  }
  const failing: Severity[] = strict ? ["error", "warning"] : ["error"];
  if (report.problems.some(({ severity }) => failing.includes(severity))) {
    process.exitCode = EXIT_FAULTY_INPUT;
  }
}

function asJson({ file, line, severity, message, hint }: CourseProblem): object {
  return { file, line, severity, message: hint ? `${message}; ${hint}` : message };
}

function mutantSummary({ mutants: { tried, caught, alike } }: CheckReport): string {
  const missed = tried - caught - alike.length;
  return `Mutants: ${caught} of ${tried} caught, ${alike.length} like their solutions, ${missed} missed.`;
}

function summary({ lessons, snippets, problems }: CheckReport): string {
  const count = (wanted: Severity): string =>
    counted(problems.filter(({ severity }) => severity === wanted).length, wanted);
  return [
    `${counted(lessons, "lesson")}: ${count("error")}, ${count("warning")}.`,
    `Snippets: ${snippets.matched} matched, ${snippets.mismatched} mismatched, ${snippets.notRun} not run.`,
  ].join(" ");
}
