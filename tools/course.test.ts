import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { checkCourse } from "../src/authoring/check-course";
import { dataReader } from "../src/authoring/trials";
import { loadCourse } from "../src/course/node";
import { MARKED_NORUN } from "../src/course/types";
import { programsOf, snippetsOf, textOf, viewsOf } from "../src/course/walk";
import { Judge } from "../src/check";
import { createNodeRuntime } from "../src/runtime/node";
import { runToEnd } from "../src/runtime/run-to-end";
import { editorDiagnostics } from "./editor-diagnostics";

const { lessons, assets, problems } = await loadCourse(
  fileURLToPath(new URL("../lessons", import.meta.url)),
);
const dataOf = dataReader(assets);
const runtime = createNodeRuntime();

const asRequest = ({ text, language }) => ({ source: text, language });
const typeScriptOf = (program) => (program.equivalent ?? program).text;
const wordsIn = (nodes) => textOf(nodes).split(/\s+/).length;

/** The TypeScript SDK has no Top, sketches, merging windows, triggers or state. */
const NOT_IN_TYPESCRIPT = [
  "top-and-sample",
  "approximate-answers",
  "sessions",
  "watermarks",
  "triggers",
  "state-and-timers",
];

/** `pipeschool check lessons` tries the mutants of all, which takes minutes. */
const WITH_MUTANTS = ["min-and-max", "watermarks", "spark-sql"];

test("the course compiles without a remark", () => {
  expect(problems).toEqual([]);
  expect(lessons.length).toBeGreaterThanOrEqual(36);
});

describe.for(lessons.map((compiled) => [compiled.path, compiled]))("%s", ([, compiled]) => {
  const { lesson } = compiled;
  const views = viewsOf(lesson).map(([, view]) => view);
  const files = dataOf(lesson);

  // A fence outside the SDK blocks is in every view.
  const once = (programs) => [...new Map(programs.map((each) => [each.line, each])).values()];
  const exercises = views
    .flatMap((view) => view.exercises)
    .filter((each, index, all) => all[index - 1]?.solution.line !== each.solution.line);

  test("is whole and short in every SDK that has its feature", () => {
    const others = NOT_IN_TYPESCRIPT.includes(lesson.id) ? [] : ["typescript"];
    expect(lesson.sdks).toEqual(["java", "python", "go", ...others]);
    for (const { content, exercises } of views) {
      const [{ starter, solution, hints, rules }] = exercises;
      expect([starter, solution, hints[0]]).not.toContain(undefined);
      expect([rules.right?.[0], rules.wrong?.[0].message]).not.toContain(undefined);
      expect(wordsIn(content)).toBeGreaterThan(70);
      expect(wordsIn(content)).toBeLessThan(350);
    }
  });

  test("gives its Outputs; its right answers pass Check, and its starters and wrong answers do not", async () => {
    const report = await checkCourse({ lessons: [compiled], assets, problems: [] }, runtime, {
      timeLimitSeconds: 100,
      concurrency: 2,
      triesMutants: WITH_MUTANTS.includes(lesson.id),
    });
    const snippets = once(views.flatMap(snippetsOf));
    expect(report.problems).toEqual([]);
    expect(report.mutants.caught > 0).toBe(WITH_MUTANTS.includes(lesson.id));
    expect(report.snippets).toEqual({
      matched: snippets.filter(({ output }) => output).length,
      mismatched: 0,
      notRun: snippets.filter(({ notRunnable }) => notRunnable === MARKED_NORUN).length,
    });
  });

  test("has starters that run", async () => {
    for (const { starter } of exercises) {
      const { outcome } = await runToEnd(runtime, { ...asRequest(starter), files, seed: 1 });
      expect(outcome).toMatchObject({ status: "finished", problems: [] });
    }
  });

  test("is not solved by a pipeline that only prints the answer", async () => {
    const exercise = exercises.at(-1);
    const { lines } = await runToEnd(runtime, { ...asRequest(exercise.solution), files, seed: 1 });
    const source = `import beam, { print } from "beam/python";
        const p = beam.Pipeline();
        p.apply(beam.Create(${JSON.stringify(lines)})).apply(beam.Map(print));
        p.run();`;
    const judge = new Judge(runtime, exercise, { files });
    const { verdict } = await judge.judge({ source, language: "typescript" }, { brief: true });
    expect(verdict).toBe("different");
  });

  test("shows only TypeScript that the editor finds no fault in", () => {
    const shown = once(views.flatMap(programsOf)).filter(
      ({ notRunnable }) => notRunnable !== MARKED_NORUN,
    );
    const faults = shown.flatMap((program) =>
      editorDiagnostics(typeScriptOf(program)).map(
        ({ message, position }) => `line ${program.line}, at ${position.line}: ${message}`,
      ),
    );
    expect(faults).toEqual([]);
  });
});
