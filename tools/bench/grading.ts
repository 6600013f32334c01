// How grading grows with a class. Alone: npx tsx tools/bench/grading.ts [SMALL LARGE]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";
import type { Sheet } from "../../src/cli/grade/marks";
import { compileCourse, type CompiledCourse } from "../../src/course/compile";
import { nodeFiles } from "../../src/course/node-files";
import { writeHandIn } from "../../src/hand-in";
import { LANGUAGES, SDKS } from "../../src/languages";
import { describeFigure, timeRatio, type Figure } from "./figure";

const COURSE = fileURLToPath(new URL("../../lessons", import.meta.url));
const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));

/** Each hand-in solves the first, and leaves the starter of the second as it is. */
const LESSONS = ["sum", "count"];

/** Times the whole command, start-up included, on a zip of hand-ins in all four languages. */
export async function* gradingFigures(small = 30, large = 300): AsyncGenerator<Figure> {
  const course = await compileCourse(nodeFiles(COURSE));
  const [before, larger, after] = [small, large, small].map((size) => timeGrading(course, size));
  const smaller = (before + after) / 2;
  const name = `grading ${large} hand-ins / ${small} hand-ins`;
  yield { ...timeRatio(name, larger, smaller), goal: { atMost: 12 } };
  const each = (larger - smaller) / (large - small);
  yield { name: "grading one more hand-in, of two answers", value: each, unit: " ms" };
}

function timeGrading(course: CompiledCourse, size: number): number {
  const folder = mkdtempSync(join(tmpdir(), "pipeschool-bench-"));
  try {
    const zip = join(folder, "class.zip");
    const files = Array.from({ length: size }, (_, learner) => [
      `Learner ${learner}_${learner}_assignsubmission_file_/hand-in.json`,
      strToU8(handInOf(course, learner)),
    ]);
    writeFileSync(zip, zipSync(Object.fromEntries(files)));

    const start = performance.now();
    const call = ["--import", "tsx", MAIN, "grade", COURSE, zip, "--json"];
    const { stdout, stderr } = spawnSync(process.execPath, call, {
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const milliseconds = performance.now() - start;

    const rows = stdout ? (JSON.parse(stdout) as Sheet).rows : [];
    const asExpected = rows.filter(
      ({ marks }) => String(marks.map(({ verdict }) => verdict).sort()) === "solved,wrong",
    );
    if (asExpected.length !== size) {
      throw new Error(`The benchmark's class was misjudged: ${stderr || stdout.slice(0, 2_000)}`);
    }
    return milliseconds;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** No two learners have the same text, so no mapping comes from a cache. */
function handInOf({ plan, lessons }: CompiledCourse, learner: number): string {
  const sdk = SDKS[learner % SDKS.length];
  const answers = LESSONS.map((id, index) => {
    const view = lessons.find(({ lesson }) => lesson.id === id)!.lesson.views[sdk]!;
    const { text, language } = view.exercises[0][index === 0 ? "solution" : "starter"]!;
    const source = `${LANGUAGES[language].lineComment} By learner ${learner}\n${text}`;
    return { lesson: id, exercise: 1, sdk, language, source };
  });
  return writeHandIn({ course: plan.id, name: `Learner ${learner}`, answers });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for await (const figure of gradingFigures(...process.argv.slice(2).map(Number))) {
    console.log(describeFigure(figure));
  }
}
