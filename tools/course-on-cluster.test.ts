import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { dataReader } from "../src/authoring/trials";
import { tryOnCluster } from "../src/check/cluster";
import { loadCourse } from "../src/course/node";
import { viewsOf } from "../src/course/walk";
import { createNodeRuntime } from "../src/runtime/node";

const { lessons, assets } = await loadCourse(fileURLToPath(new URL("../lessons", import.meta.url)));
const dataOf = dataReader(assets);
const runtime = createNodeRuntime();

/** Each lesson is tried in one of its languages. CLUSTER_SEEDS=N tries all, with N sets of seeds. */
const seedSets = Number(process.env.CLUSTER_SEEDS ?? 0);

test.for(lessons.map(({ lesson }, index) => [lesson.id, lesson, index]))(
  "the solutions of %s would survive a cluster",
  { timeout: 600_000 },
  async ([, lesson, index]) => {
    const views = viewsOf(lesson).map(([, view]) => view);
    const tried = seedSets > 0 ? views : [views[index % views.length]];
    const solutions = tried.flatMap(({ exercises }) =>
      exercises.flatMap((each) => each.solution ?? []),
    );
    expect(solutions).not.toEqual([]);
    for (const { text, language, args } of new Map(
      solutions.map((each) => [each.text, each]),
    ).values()) {
      for (let set = 0; set < Math.max(1, seedSets); set++) {
        const request = { source: text, language, args, files: dataOf(lesson) };
        const { verdict, message } = await tryOnCluster(runtime, request, { seed: 1 + 100 * set });
        expect(["steady", "random"], `${language}: ${message}`).toContain(verdict);
      }
    }
  },
);
