import { Command } from "commander";
import { loadCourse } from "../course/node";
import { hasErrors } from "../course/problems";
import { parsePath } from "./arguments";
import { asWarnings, counted, located, printProblems, requirePath } from "./course-report";
import { EXIT_FAULTY_INPUT } from "./report";
import { appFolder } from "./site/app";
import { earlierBuild, writeSite } from "./site/write-site";

export const buildCommand = new Command("build")
  .description("write a course as a static site")
  .argument("<dir>", "the course's folder")
  .option("--out <out>", "a new or empty folder, or that of an earlier build", parsePath, "site")
  .action(build);

async function build(folder: string, { out }: { out: string }): Promise<void> {
  requirePath(folder, "folder");
  const app = appFolder();
  // A wrong folder is refused before the work, not after it.
  earlierBuild(out);

  const course = await loadCourse(folder);
  const isTakenAsItIs = course.plan.imported && course.lessons.length > 0;
  const problems = isTakenAsItIs ? asWarnings(course.problems) : course.problems;
  printProblems(located(problems, folder));
  if (hasErrors(problems)) {
    console.error("Nothing was written: mend the errors above.");
    process.exitCode = EXIT_FAULTY_INPUT;
    return;
  }
  writeSite(course, app, out);
  console.log(`Built ${counted(course.lessons.length, "lesson")} into ${out}`);
}
