import { expect, test } from "vitest";
import { createNodeRuntime } from "../runtime/node";
import { checkAnswer } from "./check-answer";

const runtime = createNodeRuntime();

function program(steps, input = "[1, 2, 3, 4, 10, 40]") {
  const source = `import beam, { assert_that, equal_to, print, tuple } from "beam/python";
    const total = (values) => [...values].reduce((a, b) => a + b, 0);
    const p = beam.Pipeline();
    const last = p.apply(beam.Create(${input}))${steps};
    p.run();`;
  return { source, language: "typescript" };
}

const PRINT = ".apply(beam.Map(print))";
const sum = program(`.apply(beam.CombineGlobally(total))${PRINT}`);

const check = (answer, solution = sum, comparison) =>
  checkAnswer(runtime, { answer, solution, comparison });

test("accepts a different correct solution", async () => {
  const byGrouping = program(`
    .apply("Key", beam.Map((n) => tuple("all", n)))
    .apply(beam.GroupByKey())
    .apply("Add", beam.Map(([, values]) => total(values)))${PRINT}`);
  expect(await check(byGrouping)).toEqual({ verdict: "passed" });
});

test("shows what is missing and what is extra", async () => {
  const count = program(`.apply(beam.combiners.Count.Globally())${PRINT}`);
  expect(await check(count)).toMatchObject({ trial: "first-run", missing: ["60"], extra: ["6"] });
});

test("rejects a hard-coded print, with or without a pipeline beside it", async () => {
  expect(await check(program("; print(60)"))).toMatchObject({ trial: "changed-input" });
  const bare = { source: "console.log(60)", language: "typescript" };
  expect(await check(bare)).toMatchObject({ message: expect.stringContaining("no pipeline") });
});

test("rejects a hard-coded maximum, which most changes of input leave alone", async () => {
  const max = program(`.apply(beam.CombineGlobally((all) => Math.max(...all)))${PRINT}`);
  expect(await check(program("; print(40)"), max)).toMatchObject({ trial: "changed-input" });
});

test("rejects an input cut down by hand to what a filter should keep", async () => {
  const filter = program(`.apply(beam.Filter((n) => n > 2))${PRINT}`);
  expect(await check(program(PRINT, "[3, 4, 10, 40]"), filter)).toMatchObject({
    trial: "changed-input",
  });
});

test("rejects a combiner that is right by luck", async () => {
  // However 4 and 8 are split, the average of their averages is 6.
  const input = "[4, 8]";
  const mean = program(`.apply(beam.combiners.Mean.Globally())${PRINT}`, input);
  const lucky = program(
    `.apply(beam.CombineGlobally((all) => total(all) / [...all].length))${PRINT}`,
    input,
  );
  const result = await check(lucky, mean);
  expect(result.verdict).toBe("different");
  expect(result.trial).not.toBe("first-run");
});

test("a loose comparison accepts another random result, but not a constant", async () => {
  const sample = (before) =>
    program(`${before}.apply(beam.combiners.Sample.FixedSizeGlobally(2))${PRINT}`);
  const reshuffled = sample(".apply(beam.Reshuffle())");
  expect(await check(reshuffled, sample(""), "shape")).toEqual({ verdict: "passed" });
  expect((await check(program("; print([1, 2])"), sample(""), "shape")).verdict).toBe("different");
});

test("an assertion about the input as written neither fails an answer nor shields a constant", async () => {
  const asserting = (printed) =>
    program(`.apply(beam.CombineGlobally(total));
      assert_that(last, equal_to([60]));
      last.apply(beam.Map((n) => print(${printed})))`);
  expect(await check(asserting("n"))).toEqual({ verdict: "passed" });
  expect(await check(asserting("60"), asserting("n"))).toMatchObject({ trial: "changed-input" });
});

test("files that are written are part of the result", async () => {
  const write = (before) => program(`${before}.apply(beam.io.WriteToText("out"))`);
  expect((await check(write(""), write(""))).verdict).toBe("passed");
  const fewer = write(".apply(beam.Filter((n) => n > 1))");
  expect(await check(fewer, write(""))).toMatchObject({ missing: ["out: 1"], extra: [] });
});

test("says so if the pipeline was never run", async () => {
  const unrun = { ...sum, source: sum.source.replace("p.run();", "") };
  expect(await check(unrun)).toMatchObject({
    message: expect.stringContaining("No pipeline ran"),
    missing: ["60"],
  });
});

test("says so if an answer fails only on changed input", async () => {
  const fragile = program(`.apply(beam.CombineGlobally(total))
    .apply(beam.Map((n) => print(n === 60 ? n : null.x)))`);
  expect(await check(fragile)).toMatchObject({ verdict: "did-not-run", trial: "changed-input" });
});

test("says which program did not run, and can be stopped", async () => {
  const broken = program(".apply(");
  expect(await check(broken)).toMatchObject({ verdict: "did-not-run", program: "answer" });
  expect(await check(sum, broken)).toMatchObject({ verdict: "did-not-run", program: "solution" });
  expect(await checkAnswer(runtime, { answer: sum, solution: sum }, AbortSignal.abort())).toEqual({
    verdict: "stopped",
  });
});
