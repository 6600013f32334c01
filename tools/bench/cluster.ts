// How long the cluster's verdict takes on the course's programs. Alone: npm run bench -- cluster
import { fileURLToPath } from "node:url";
import { dataReader } from "../../src/authoring/trials";
import { tryOnCluster } from "../../src/check/cluster";
import { loadCourse } from "../../src/course/node";
import type { Lesson, Program } from "../../src/course/types";
import { viewsOf } from "../../src/course/walk";
import { SDKS } from "../../src/languages";
import { createNodeRuntime } from "../../src/runtime/node";
import { runToEnd } from "../../src/runtime/run-to-end";
import type { Figure } from "./figure";

const COURSE = fileURLToPath(new URL("../../lessons", import.meta.url));

/** Its starter counts in a global, so the search goes on to find the variable and to shrink. */
const FAULTY_LESSON = "no-order";

interface Timing {
  name: string;
  verdict: number;
  ordinary: number;
}

/** Each verdict is timed once, on a warm runtime, beside one ordinary run of the same program. */
export async function* clusterFigures(): AsyncGenerator<Figure> {
  const { lessons, assets } = await loadCourse(COURSE);
  const dataOf = dataReader(assets);
  const runtime = createNodeRuntime();
  await Promise.all(SDKS.map((sdk) => runtime.warm(sdk)));
  await tryOnCluster(runtime, { source: "", language: SDKS.at(-1)! });

  async function time(lesson: Lesson, { text, language, args }: Program): Promise<Timing> {
    const request = { source: text, language, args, files: dataOf(lesson) };
    const name = `${lesson.id} in ${language}`;
    const start = performance.now();
    const { verdict } = await tryOnCluster(runtime, request);
    const milliseconds = performance.now() - start;
    if (verdict === "did-not-run") throw new Error(`${name} did not run.`);
    const { outcome } = await runToEnd(runtime, { ...request, seed: 1 });
    return { name, verdict: milliseconds, ordinary: outcome.milliseconds };
  }

  const solutions: Timing[] = [];
  const findings: Timing[] = [];
  for (const { lesson } of lessons) {
    for (const { starter, solution } of viewsOf(lesson).flatMap(([, view]) => view.exercises)) {
      if (solution) solutions.push(await time(lesson, solution));
      if (starter && lesson.id === FAULTY_LESSON) findings.push(await time(lesson, starter));
    }
  }
  solutions.sort((left, right) => left.verdict - right.verdict);
  findings.sort((left, right) => left.verdict - right.verdict);
  yield figure(`median of ${solutions.length} solutions`, solutions[solutions.length >> 1]);
  yield figure("slowest solution", solutions.at(-1)!);
  yield figure("slowest finding, shrunk", findings.at(-1)!);
}

function figure(which: string, { name, verdict, ordinary }: Timing): Figure {
  return {
    name: `the cluster's verdict, ${which}`,
    value: verdict,
    unit: " ms",
    goal: { atMost: 2000 },
    detail: `${name}: ${(verdict / ordinary).toFixed(1)}x an ordinary run`,
  };
}
