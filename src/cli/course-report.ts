import { existsSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { isInside } from "../course/node-files";
import { describeProblem, type CourseProblem } from "../course/problems";
import { InputError } from "./report";

/** With paths that an editor or a terminal can open: from here if below it, else whole. */
export function located(problems: CourseProblem[], root: string): CourseProblem[] {
  return problems.map((problem) => {
    const path = join(root, problem.file);
    const file = isInside(".", path) ? relative(".", path) || "." : path;
    return { ...problem, file };
  });
}

export function asWarnings(problems: CourseProblem[]): CourseProblem[] {
  return problems.map((problem) =>
    problem.severity === "error" ? { ...problem, severity: "warning" } : problem,
  );
}

export function printProblems(problems: CourseProblem[]): void {
  for (const problem of problems) console.error(describeProblem(problem));
}

export function requirePath(path: string, kind?: "file" | "folder"): void {
  const refuse = (message: string, hint: string): never => {
    throw new InputError(path, [{ message, hint }]);
  };
  if (!existsSync(path)) refuse(`There is no such ${kind ?? "file or folder"}`, "check the path");
  const isFolder = statSync(path).isDirectory();
  if (kind === "folder" && !isFolder) refuse("This is a file", "name a folder");
  if (kind === "file" && isFolder) refuse("This is a folder", "name a file in it");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
