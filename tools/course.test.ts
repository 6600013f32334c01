import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { checkCourse } from "../src/authoring/check-course";
import { dataReader } from "../src/authoring/trials";
import { loadCourse } from "../src/course/node";
import { MARKED_NORUN } from "../src/course/types";
import { programsOf, snippetsOf, textOf, viewsOf } from "../src/course/walk";
import { checkAnswer, compareLines } from "../src/check";
import { resultLines } from "../src/check/result-lines";
import { createNodeRuntime } from "../src/runtime/node";
import { runToEnd } from "../src/runtime/run-to-end";
import { editorDiagnostics } from "./editor-diagnostics";

const { lessons, assets, problems } = await loadCourse(
  fileURLToPath(new URL("../lessons", import.meta.url)),
);
const dataOf = dataReader(assets);
const runtime = remembering(createNodeRuntime());

/** One seed always gives one run, and the tests below ask for many of the same runs. */
function remembering(inner) {
  const runs = new Map();
  return {
    run(request, onEvents) {
      const { source, language, seed, snippet, inputVariation } = request;
      const key = JSON.stringify([source, language, seed, snippet, inputVariation]);
      if (!runs.has(key)) runs.set(key, runToEnd(inner, request));
      const outcome = runs.get(key).then((run) => {
        onEvents(run.events);
        return run.outcome;
      });
      return { outcome, stop() {} };
    },
  };
}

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
  const solutions = once(views.map((view) => view.exercises[0].solution));

  async function resultOf(program, seed) {
    return resultLines(await runToEnd(runtime, { ...program, files, seed }));
  }

  test("is whole and short in every SDK that has its feature", () => {
    const others = NOT_IN_TYPESCRIPT.includes(lesson.id) ? [] : ["typescript"];
    expect(lesson.sdks).toEqual(["java", "python", "go", ...others]);
    for (const { content, exercises } of views) {
      const [{ starter, solution, hints }] = exercises;
      expect([starter, solution, hints[0]]).not.toContain(undefined);
      expect(wordsIn(content)).toBeGreaterThan(70);
      expect(wordsIn(content)).toBeLessThan(350);
    }
  });

  test("gives its Outputs; its solutions pass Check, and its starters run and fail it", async () => {
    const report = await checkCourse({ lessons: [compiled], assets, problems: [] }, runtime, {
      timeLimitSeconds: 100,
      concurrency: 2,
    });
    const snippets = once(views.flatMap(snippetsOf));
    expect(report.problems).toEqual([]);
    expect(report.snippets).toEqual({
      matched: snippets.filter(({ output }) => output).length,
      mismatched: 0,
      notRun: snippets.filter(({ notRunnable }) => notRunnable === MARKED_NORUN).length,
    });
  });

  test("has solutions whose result depends on neither the seed nor the editor's language", async () => {
    for (const solution of solutions) {
      const expected = await resultOf(asRequest(solution), 1);
      const shown = { source: typeScriptOf(solution), language: "typescript" };
      const others = [
        await resultOf(asRequest(solution), 2),
        await resultOf(asRequest(solution), 3),
        await resultOf(shown, 4),
      ];
      expect(expected).not.toEqual([]);
      for (const lines of others) {
        expect(compareLines(expected, lines)).toMatchObject({ matches: true });
      }
    }
  });

  test("is not solved by a pipeline that only prints the answer", async () => {
    const solution = asRequest(solutions.at(-1));
    const source = `import beam, { print } from "beam/python";
        const p = beam.Pipeline();
        p.apply(beam.Create(${JSON.stringify(await resultOf(solution, 1))})).apply(beam.Map(print));
        p.run();`;
    const answer = { source, language: "typescript" };
    expect(await checkAnswer(runtime, { answer, solution, files })).toMatchObject({
      verdict: "different",
      trial: "changed-input",
    });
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
