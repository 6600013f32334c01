// How a build grows with its course. Alone: npx tsx tools/bench/course.ts
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeSite } from "../../src/cli/site/write-site";
import { loadCourse } from "../../src/course/node";
import { describeProblem } from "../../src/course/problems";
import { programsOf, viewsOf } from "../../src/course/walk";

export interface CourseBuildFigures {
  /** For 50 lessons: the mean of a build before the large one and a build after it. */
  smallMilliseconds: number;
  /** For 500. */
  largeMilliseconds: number;
  ratio: number;
}

const SAMPLE = new URL("../../src/ui/studio/sample-lesson.md", import.meta.url);
const LESSONS_IN_A_MODULE = 10;

let lessonsWritten = 0;

/** Times compiling, mapping and writing, once warm. Start-up and the app's own files are left out. */
export async function measureCourseBuild(): Promise<CourseBuildFigures> {
  await timeBuild(50);
  const [before, largeMilliseconds, after] = [
    await timeBuild(50),
    await timeBuild(500),
    await timeBuild(50),
  ];
  const smallMilliseconds = (before + after) / 2;
  return { smallMilliseconds, largeMilliseconds, ratio: largeMilliseconds / smallMilliseconds };
}

async function timeBuild(lessons: number): Promise<number> {
  const root = mkdtempSync(join(tmpdir(), "pipeschool-bench-"));
  try {
    const [source, app, out] = ["course", "app", "site"].map((name) => join(root, name));
    writeCourse(source, lessons);
    mkdirSync(app);

    const start = performance.now();
    const course = await loadCourse(source);
    writeSite(course, app, out);
    const milliseconds = performance.now() - start;

    const programs = course.lessons.flatMap(({ lesson }) =>
      viewsOf(lesson).flatMap(([, view]) => programsOf(view)),
    );
    const fault =
      course.problems.map(describeProblem)[0] ??
      programs.find((each) => each.noEquivalent)?.noEquivalent;
    if (fault) throw new Error(`The benchmark's course did not compile fully: ${fault}`);
    return milliseconds;
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** No two lessons have the same code, so nothing comes from the cache of equivalents. */
function writeCourse(folder: string, lessons: number): void {
  const sample = readFileSync(SAMPLE, "utf8");
  for (let index = 0; index < lessons; index++) {
    const module = join(folder, `${Math.floor(index / LESSONS_IN_A_MODULE)}-module`);
    const text = `${sample.replaceAll("3, ", `${++lessonsWritten}, `)}\n[First](#/lesson/lesson0)\n`;
    mkdirSync(module, { recursive: true });
    writeFileSync(join(module, `${index}-lesson${index}.md`), text);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await measureCourseBuild());
