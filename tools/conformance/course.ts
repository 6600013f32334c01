import { join } from "node:path";
import { compileCourse, type CompiledLesson } from "../../src/course/compile";
import { nodeFiles } from "../../src/course/node-files";
import type { Program } from "../../src/course/types";
import { snippetsOf, viewsOf } from "../../src/course/walk";
import { linesOf } from "./lines";
import { ROOT } from "./system";
import type { Case } from "./types";

const COURSE = "lessons";

/** Kio and Spark are not Beam, and mirror flavours are proved through their own languages. */
const IMPORTS_APACHE_BEAM = /["']apache-beam/;

/** Every snippet, starter and solution of the course that real Beam could run. */
export async function courseCases(): Promise<Case[]> {
  const { lessons, assets } = await compileCourse(nodeFiles(join(ROOT, COURSE)));
  return lessons
    .flatMap((lesson) => casesOf(lesson, assets))
    .filter(
      ({ language, source }) => language !== "typescript" || IMPORTS_APACHE_BEAM.test(source),
    );
}

function casesOf({ lesson, path }: CompiledLesson, assets: Map<string, Uint8Array>): Case[] {
  const files = Object.fromEntries(
    lesson.data.map(({ name, file }) => [name, new TextDecoder().decode(assets.get(file))]),
  );
  const caseOf = ({ line, language, text }: Program): Omit<Case, "comparison"> => ({
    name: `${COURSE}/${path}:${line}`,
    language,
    source: text,
    files,
  });

  const cases = viewsOf(lesson).flatMap(([, view]): Case[] => [
    ...snippetsOf(view)
      .filter((snippet) => !snippet.notRunnable)
      .map((snippet) => ({
        ...caseOf(snippet),
        comparison: snippet.output?.compare ?? "exact",
        // Its TypeScript snippets are whole programs, to which the export adds no print.
        isSnippet: snippet.language !== "typescript",
        statedOutput: snippet.output && linesOf(snippet.output.text),
      })),
    // Some starters are wrong in that they depend on order, so only their length can be compared.
    ...view.exercises.flatMap(({ starter, solution, rules }) => [
      ...(starter ? [{ ...caseOf(starter), comparison: "count" as const }] : []),
      ...(solution ? [{ ...caseOf(solution), comparison: rules.compare }] : []),
    ]),
  ]);
  // A fence outside the SDK blocks is in every view.
  return [...new Map(cases.map((each) => [each.name, each])).values()];
}
