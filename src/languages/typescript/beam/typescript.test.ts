import Long from "long";
import { describe, expect, it } from "vitest";
import { runAsyncProgram } from "../../../runner/testing";
import * as beam from "./index";
import { readFromText, writeToText } from "./text-io";
import * as combiners from "./transforms/combiners";
import { groupByKey } from "./transforms/internal";

// What the real package can run in its own process is tested in tools/conformance/corpus.

async function run(build, options = {}) {
  const seen = [];
  const keep = (element) => void seen.push(element);
  const result = await runAsyncProgram(
    () => beam.createRunner().run(async (root) => (await build(root))?.map(keep)),
    options,
  );
  return { ...result, seen: seen.sort() };
}

const numbers = (root) => root.apply(beam.create([1, 2, 30]));

describe("what the real package hands to a Python service", () => {
  it("reads and writes text", async () => {
    const { files, seen } = await run(
      async (root) => {
        const lines = await root.applyAsync(readFromText("gs://bucket/in.txt"));
        const written = await lines.applyAsync(
          writeToText("out", { fileNameSuffix: ".txt", header: "fish" }),
        );
        return written.filesWritten;
      },
      { files: { "data/in.txt": "eel\n" } },
    );
    expect(files).toEqual({ "out-00000-of-00001.txt": "fish\neel\n" });
    expect(seen).toEqual(["out-00000-of-00001.txt"]);
  });

  it("merges sessions", async () => {
    const { seen } = await run((root) =>
      numbers(root)
        .apply(beam.assignTimestamps((second) => Long.fromValue(second * 1000)))
        .apply(beam.windowInto(beam.sessions(10)))
        .apply(beam.groupGlobally().combining((n) => n, combiners.sum, "sum"))
        .map(({ sum }, { window }) => `${sum} until ${window.lookup().end}`, {
          window: beam.windowParam(),
        }),
    );
    expect(seen).toEqual(["3 until 12000", "30 until 40000"]);
  });
});

it("sends the value of an unknown tag to the renamed output", async () => {
  const options = { unknownTagBehavior: "rename", unknownTagName: "rest" };
  const { seen } = await run(
    (root) => root.apply(beam.create([{ a: 1 }, { b: 2 }])).apply(beam.split(["a"], options)).rest,
  );
  expect(seen).toEqual([2]);
});

it("gives varying answers for a combiner that is not associative", async () => {
  const halve = beam.groupGlobally().combining(
    (n) => n,
    (a, b) => (a + b) / 2,
    "mean",
  );
  const answers = new Set();
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    answers.add((await run((root) => numbers(root).apply(halve), { seed })).seen[0].mean);
  }
  expect(answers.size).toBeGreaterThan(1);
});

describe("warnings", () => {
  it.each([
    [
      /cannot name a function this long/,
      (root) => numbers(root).map((n) => `${n} is a number with a rather long function around it`),
    ],
    [
      /empty the second time/,
      (root) => {
        const all = numbers(root);
        return all.map((_, { side }) => [...side.lookup()], { side: beam.iterableSideInput(all) });
      },
    ],
    [/gives undefined/, (root) => numbers(root).apply(beam.groupGlobally())],
    [/each character/, (root) => numbers(root).flatMap(String)],
  ])("say %s, and the run goes on", async (message, build) => {
    const { warnings, problem, seen } = await run(build);
    expect(warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
    expect(problem).toBeUndefined();
    expect(seen).not.toEqual([]);
  });
});

describe("mistakes", () => {
  const unbound = beam.counter("seen");

  it.each([
    [/already in use.*withName/, (root) => numbers(root).map(String).map(String)],
    [/needs key-value pairs/, (root) => numbers(root).apply(groupByKey())],
    [/not iterable/, (root) => numbers(root).flatMap((n) => n)],
    [/async function/, (root) => numbers(root).map(async (n) => n)],
    [/async function/, (root) => numbers(root).apply(beam.parDo({ process: async (n) => [n] }))],
    [/is an async transform.*applyAsync/, (root) => root.apply(readFromText("in.txt"))],
    [/needs a transform.*parDo/, (root) => numbers(root).apply({ process: () => [] })],
    [/needs an object with a process/, (root) => numbers(root).apply(beam.parDo(String))],
    [/needs a function, but was given none/, (root) => numbers(root).map()],
    [/needs a function, but was given 2/, () => beam.partition(2, (n) => n)],
    [/has no filter.*flatMap/, (root) => numbers(root).filter((n) => n > 1)],
    [/makes a transform.*Call it/, (root) => numbers(root).apply(beam.countPerElement)],
    [/makes a transform.*Call it/, (root) => numbers(root).apply(beam.groupGlobally)],
    [/takes no input/, (root) => numbers(root).apply(beam.withName("more", beam.create([1])))],
    [/needs one PCollection/, (root) => root.apply(beam.countGlobally())],
    [/must be a Long/, (root) => numbers(root).apply(beam.assignTimestamps((n) => n))],
    [/not in the step's context/, (root) => numbers(root).map(() => unbound.increment())],
    [/lacks createAccumulator/, () => beam.groupGlobally().combining("n", undefined, "n")],
    [/cannot be looped over/, (root) => [...numbers(root)]],
    [/"flink" is not available/, () => beam.createRunner({ runner: "flink" })],
  ])("say %s", async (message, build) => {
    const { problem } = await run(build);
    expect(`${problem.message} ${problem.hint}`).toMatch(message);
  });
});
