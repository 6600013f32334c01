import { expect, it } from "vitest";
import { compileCourse } from "../course/compile";
import { memoryFiles } from "../course/files";
import { describeProblem } from "../course/problems";
import { fence } from "../course/testing";
import { createNodeRuntime } from "../runtime/node";
import { checkCourse } from "./check-course";

const nodeRuntime = createNodeRuntime();

/** Cuts only the endless loop short, so that a busy machine cannot fail the other programs. */
const runtime = {
  run: (request, onEvents) => {
    const timeLimitMilliseconds = request.source.includes("for (;;)") ? 200 : 100_000;
    return nodeRuntime.run({ ...request, timeLimitMilliseconds }, onEvents);
  },
};

async function check(markdown, options) {
  const files = memoryFiles({ "a.md": markdown, "data/words.txt": "a\nb\n" });
  const { snippets, problems } = await checkCourse(await compileCourse(files), runtime, options);
  return { ...snippets, problems: problems.map(describeProblem) };
}

const IMPORTS = 'import { Create, Log, Max, Pipeline, Sum, TextIO } from "beam/java";';
const pipeline = (steps) =>
  `${IMPORTS}\nconst p = Pipeline.create();\np${steps}.apply(Log.ofElements());\np.run();`;
const combine = (name) => pipeline(`.apply(Create.of(3, 9, 5)).apply(${name}.integersGlobally())`);
const withOutput = (code, output, info = "ts") =>
  `${fence(info, code)}\nOutput\n${fence("", output)}`;

it("matches an Output in any order, with the lesson's data, once for all SDKs", async () => {
  const read = pipeline('.apply(TextIO.read().from("data/words.txt"))');
  expect(await check(withOutput(read, "b\na"))).toEqual({
    matched: 1,
    mismatched: 0,
    notRun: 0,
    problems: [],
  });
});

it("counts a fragment once, and runs it in the flavour of each of its readers", async () => {
  const plain = withOutput("console.log(1)", "1");
  const javaOnly = fence("ts", "Pipeline.create().apply(Create.of(1));");
  expect(await check(plain + javaOnly)).toMatchObject({
    matched: 1,
    notRun: 1,
    problems: [expect.stringContaining("snippet, as Python readers run it,")],
  });
});

it("shows the difference at the Output's line, unless the comparison is loose", async () => {
  const result = await check(
    withOutput(combine("Sum"), "18") + withOutput(combine("Sum"), "19", "ts compare=shape"),
  );
  expect(result).toMatchObject({ matched: 1, mismatched: 1 });
  expect(result.problems).toEqual([
    expect.stringMatching(/^a.md:11:1: .* Missing: "18". Extra: "17"/),
  ]);
});

it("puts an exception on the lesson's own line", async () => {
  const { problems } = await check(withOutput(`${IMPORTS}\n\nthrow new Error("Oops");`, "1"));
  expect(problems).toEqual([
    expect.stringMatching(/^a.md:5:\d+: The TypeScript snippet fails: .*Oops/),
  ]);
});

it("counts what cannot run alone as not run, which is no error", async () => {
  const result = await check(
    fence("ts", `${IMPORTS}\n.apply(...)`) + fence("ts norun", `${IMPORTS}\nfor (;;) {}`),
  );
  expect(result).toMatchObject({
    notRun: 2,
    problems: [expect.stringMatching(/^a.md:2:1: info: .* not run: ./)],
  });
});

it("goes on after an endless loop", async () => {
  const lesson = fence("ts", `${IMPORTS}\nfor (;;) {}`) + withOutput(combine("Sum"), "17");
  const result = await check(lesson);
  expect(result).toMatchObject({
    matched: 1,
    problems: [expect.stringContaining("a.md:2:1: The TypeScript snippet timed out")],
  });
});

it.each([
  ["a sound exercise", combine("Sum"), combine("Max"), []],
  [
    "a starter that passes",
    combine("Max"),
    combine("Max"),
    ["2:1: The TypeScript starter already passes"],
  ],
  ["an unfinished starter", "null.x", combine("Max"), []],
  ["a starter that does not compile", "p.apply(", combine("Max"), ["info: The TypeScript starter"]],
  ["a solution that fails", combine("Sum"), "null.x", ["The TypeScript solution fails"]],
])("judges %s", async (_, starter, solution, messages) => {
  const { problems } = await check(fence("ts starter", starter) + fence("ts solution", solution));
  expect(problems).toEqual(messages.map((message) => expect.stringContaining(message)));
});

const atLeast = (least, input = "3, 9, 5") =>
  pipeline(`\n.apply(Create.of(${input}))\n.apply(Filter.by((n) => n >= ${least}))`).replace(
    "Create,",
    "Create, Filter,",
  );
const exercise = (block) => fence("ts solution", atLeast(7)) + fence("yaml check", block);

it("reports a mutant that passes although it differs, until a trial catches it", async () => {
  const options = { triesMutants: true };
  expect((await check(exercise("vary: values"), options)).problems).toEqual([]);
  expect((await check(exercise("vary: none"), options)).problems).toEqual([
    expect.stringMatching(/^a.md:7:1: warning: .* ">=" changed to ">", .* differs on \[7\]/),
    expect.stringMatching(/^a.md:7:1: warning: .* "7" changed to "8"/),
  ]);
  const mended = exercise("vary: none\ntrials:\n  - input: [7]");
  expect((await check(mended, options)).problems).toEqual([]);
});

it("reports a wrong answer that passes, a right one that fails, and a trial that does not fit", async () => {
  const edit = (to) => `\n  - code: |\n      - n >= 7\n      + ${to}`;
  const block = `wrong:${edit("n > 6")}\nright:${edit("n > 7")}\ntrials:\n  - input: [seven]`;
  expect((await check(exercise(block))).problems).toEqual([
    expect.stringMatching(/^a.md:13:1: This wrong answer, in TypeScript, passes the check/),
    expect.stringMatching(/^a.md:17:1: This right answer, .* fails the check.* Input: \[7\]/),
    expect.stringMatching(/^a.md:21:1: This trial has "seven" where .* has a number/),
  ]);
});

it("notes a starter that has no solution", async () => {
  const { problems } = await check(fence("ts starter", combine("Sum")));
  expect(problems).toEqual([expect.stringMatching(/info: .* so the lesson has no Check/)]);
});
