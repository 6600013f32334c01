import { compileCourse, type CompileOptions } from "./compile";
import { memoryFiles } from "./files";
import { describeProblem } from "./problems";
import type { Lesson } from "./types";

export interface TestCourse {
  lessons: Lesson[];
  assets: Map<string, Uint8Array>;
  /** As the command line prints them. */
  problems: string[];
}

/** For tests: compiles a course that is given as its files. */
export async function courseOf(
  contents: Record<string, string | Uint8Array>,
  options?: CompileOptions,
): Promise<TestCourse> {
  const { lessons, assets, problems } = await compileCourse(memoryFiles(contents), options);
  return {
    lessons: lessons.map(({ lesson }) => lesson),
    assets,
    problems: problems.map(describeProblem),
  };
}

/** For tests: compiles one lesson, `a.md`. */
export async function lessonOf(
  markdown: string | Uint8Array,
): Promise<{ lesson: Lesson; problems: string[] }> {
  const { lessons, problems } = await courseOf({ "a.md": markdown });
  return { lesson: lessons[0], problems };
}

/** For tests: a fenced block, with a blank line on each side. */
export function fence(info: string, code: string): string {
  return `\n\`\`\`${info}\n${code}\n\`\`\`\n`;
}
