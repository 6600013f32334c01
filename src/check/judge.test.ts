import { describe, expect, test } from "vitest";
import { compileCourse } from "../course/compile";
import { memoryFiles } from "../course/files";
import { equivalents } from "../course/node";
import { published } from "../course/published";
import { fence } from "../course/testing";
import { createNodeRuntime } from "../runtime/node";
import { Judge } from "./judge";

const runtime = createNodeRuntime();
const PRINT = " | beam.Map(print)";

const program = (input, steps) =>
  `import apache_beam as beam\nwith beam.Pipeline() as p:\n    data = p | beam.Create(${input})\n    data${steps}`;

/** Gives a function that judges other steps on the same input. */
async function exercise(
  input,
  steps,
  { starter, block, front = "", role = "solution", files } = {},
) {
  const markdown = [
    `---\nsdk: python\n${front}\n---\nDo it.\n`,
    starter === undefined ? "" : fence("python starter", program(input, starter)),
    fence(`python ${role}`, program(input, steps)),
    block ? fence("yaml check", block) : "",
  ].join("");
  const { lessons, problems } = await compileCourse(memoryFiles({ "a.md": markdown }), {
    equivalents,
  });
  expect(problems).toEqual([]);
  const judge = new Judge(runtime, published(lessons[0].lesson).views.python.exercises[0], {
    files,
  });
  return (own, { data = input, ...options } = {}) =>
    judge.judge({ source: program(data, own), language: "python" }, options);
}

const solved = { verdict: "passed" };
const saying = (words) => ({ verdict: "different", message: expect.stringContaining(words) });
const texts = (lines) => lines.map(({ text }) => text);

describe("a sum for each key", async () => {
  const input = '[("a", 1), ("b", 5), ("a", 3), ("b", 20)]';
  const SUM = " | beam.CombinePerKey(sum)";
  const check = await exercise(input, SUM + PRINT, { starter: PRINT });

  test.each([
    ["other transforms", " | beam.GroupByKey() | beam.MapTuple(lambda k, v: (k, sum(v)))" + PRINT],
    [
      "a sum that is made as it is printed",
      ' | beam.GroupByKey() | beam.MapTuple(lambda k, v: print(f"{k} has {sum(v)}"))',
    ],
    ["results that are printed as one dictionary", SUM + " | beam.combiners.ToDict()" + PRINT],
    [
      "a heading and a remark",
      `${SUM + PRINT}\n    print("Totals")\n    data | "Seen" >> beam.Map(lambda x: print("seen", x))`,
    ],
  ])("accepts %s", async (_, steps) => {
    expect(await check(steps)).toMatchObject(solved);
  });

  test("accepts the input in another shape", async () => {
    const data = '[(1, "a"), (5, "b"), (3, "a"), (20, "b")]';
    expect(await check(" | beam.KvSwap()" + SUM + PRINT, { data })).toMatchObject(solved);
  });

  test.each([
    [
      "a float where a whole number belongs",
      SUM + " | beam.MapTuple(lambda k, v: (k, float(v)))" + PRINT,
    ],
    ["a string where a number belongs", SUM + " | beam.MapTuple(lambda k, v: (k, str(v)))" + PRINT],
    ["one for each key was asked", PRINT],
    ["one result for everything", " | beam.Values() | beam.CombineGlobally(sum)" + PRINT],
    ["changed places", SUM + " | beam.KvSwap()" + PRINT],
    ["no step prints them", SUM],
    [
      "should not be among",
      `${SUM + PRINT}\n    data | "Again" >> beam.MapTuple(lambda k, v: (k + k, v)) | "Too" >> beam.Map(print)`,
    ],
    [
      "stay the same whatever the input",
      '\n    p | "Own" >> beam.Create([("a", 4), ("b", 25)])' + PRINT,
    ],
  ])("says: %s", async (words, steps) => {
    expect(
      await check(steps, { brief: words !== "stay the same whatever the input" }),
    ).toMatchObject(saying(words));
  });

  test("rejects an input that was added up by hand", async () => {
    expect(await check(PRINT, { data: '[("a", 4), ("b", 25)]' })).toMatchObject(
      saying("put it back"),
    );
  });

  test("shrinks a failure to the smallest input that shows it", async () => {
    const { example, asGiven } = await check(" | beam.CombinePerKey(max)" + PRINT);
    expect(example.inputs[0].lines).toHaveLength(2);
    expect(asGiven).toEqual({
      missing: ["('a', 4)", "('b', 25)"],
      extra: ["('a', 3)", "('b', 20)"],
    });
  });

  test("shows the input on which an answer fails", async () => {
    const result = await check(
      " | beam.GroupByKey() | beam.MapTuple(lambda k, v: (k, sum(v) + 0 * list(v)[1]))" + PRINT,
    );
    expect(result).toMatchObject({ verdict: "did-not-run", example: { isGiven: false } });
    expect(result.example.inputs[0].lines).toHaveLength(1);
  });

  test("says that an answer does not compile, and can be stopped", async () => {
    expect(await check(" | (")).toMatchObject({
      program: "answer",
      outcome: { status: "invalid" },
    });
    expect(await check(PRINT, { signal: AbortSignal.abort() })).toMatchObject({
      verdict: "stopped",
    });
  });
});

test("finds a boundary that the given input is far from, and gives the author's message", async () => {
  const filter = (test) => ` | beam.Filter(lambda n: ${test})${PRINT}`;
  const block =
    "wrong:\n  - message: Forty is enough.\n    code: |\n      - n >= 40\n      + n > 40";
  const check = await exercise("[3, 90, 70]", filter("n >= 40"), { block });
  const { message, example } = await check(filter("n >= 30"));
  expect(message).toBe("Look at the boundary: 39 falls on the wrong side of it.");
  expect([example.inputs[0].lines, texts(example.expected), texts(example.got)]).toEqual([
    ["39"],
    [],
    ["39"],
  ]);
  expect(await check(filter("n >= 41"))).toMatchObject({ message: "Forty is enough." });
});

test("a check that is stopped does not stop the one that follows it at once", async () => {
  const check = await exercise("[3, 9]", PRINT);
  const controller = new AbortController();
  const first = check(PRINT, { signal: controller.signal });
  controller.abort();
  expect(await Promise.all([first, check(PRINT)])).toMatchObject([{ verdict: "stopped" }, solved]);
});

test("the order in a ranking counts, and that in a group does not", async () => {
  const input = '[("a", 1), ("a", 7), ("a", 3), ("a", 5)]';
  const sorted = " | beam.GroupByKey() | beam.MapTuple(lambda k, v: (k, sorted(v)";
  const top = await exercise(input, " | beam.combiners.Top.LargestPerKey(2)" + PRINT);
  expect(await top(`${sorted}[-2:]))${PRINT}`, { brief: true })).toMatchObject(
    saying("order inside each list"),
  );
  const group = await exercise(input, " | beam.GroupByKey()" + PRINT);
  expect(await group(`${sorted}))${PRINT}`)).toMatchObject(solved);
});

test("a tie may go either way", async () => {
  const longest = (key) => ` | beam.combiners.Top.Of(1, key=${key})${PRINT}`;
  const check = await exercise('["ox", "gull", "puffin", "tern"]', longest("len"));
  expect(await check(longest("lambda word: (len(word), word)"))).toMatchObject(solved);
});

test("a solution that prints nothing is judged by its last collection", async () => {
  const check = await exercise("[3, 9, 5]", " | beam.CombineGlobally(max)", { starter: PRINT });
  expect(await check(" | beam.CombineGlobally(max)" + PRINT)).toMatchObject(solved);
  expect(await check(" | beam.CombineGlobally(max)")).toMatchObject(solved);
  expect(await check(" | beam.CombineGlobally(min)")).toMatchObject({ verdict: "different" });
});

test("printing counts where it is all that the starter has left to do", async () => {
  const labelled = (label) => ` | beam.Map(lambda n: print("${label}", n))`;
  const check = await exercise("[3, 9]", labelled("depth:"), { starter: PRINT });
  expect(await check(labelled("depth:"))).toMatchObject(solved);
  expect(await check(labelled("size:"), { brief: true })).toMatchObject({ verdict: "different" });
});

test("a line that holds every value does not pass for the right one", async () => {
  const check = await exercise("[3, 9, 5]", " | beam.CombineGlobally(max)" + PRINT);
  const all = " | beam.combiners.ToList() | beam.Map(lambda ns: print(*sorted(ns)))";
  expect(await check(all, { brief: true })).toMatchObject({ verdict: "different" });
});

test("a side input is changed too, and a lookup table keeps its keys", async () => {
  const priced = (price) =>
    `\n    prices = p | "Prices" >> beam.Create([("bun", 2), ("pie", 5)])
    data | beam.Map(lambda item, known: ${price}, beam.pvalue.AsDict(prices))${PRINT}`;
  const check = await exercise('["bun", "pie", "bun"]', priced("known.get(item, 0)"));
  expect(await check(priced("known[item]"))).toMatchObject(solved);
  expect(await check(priced('2 if item == "bun" else 5'), { brief: true })).toMatchObject({
    verdict: "different",
  });
});

test("empty input is tried where its result is plain", async () => {
  const check = await exercise("[3, 9, 5]", " | beam.CombineGlobally(sum)" + PRINT);
  const result = await check(
    " | beam.combiners.ToList() | beam.Map(lambda ns: sum(ns[1:]) + ns[0])" + PRINT,
  );
  expect(result).toMatchObject({ verdict: "did-not-run", example: { inputs: [{ lines: [] }] } });
});

test("a loose comparison accepts another random result, but not a constant", async () => {
  const sample = " | beam.combiners.Sample.FixedSizeGlobally(2)" + PRINT;
  const check = await exercise("[1, 2, 3, 4, 10]", sample, { front: "compare: shape" });
  expect(await check(" | beam.Reshuffle()" + sample)).toMatchObject(solved);
  const constant = " | beam.combiners.ToList() | beam.Map(lambda ns: [1, 2][: len(ns)])" + PRINT;
  expect(
    await check(" | beam.combiners.ToList() | beam.Map(lambda _: [1, 2])" + PRINT),
  ).toMatchObject({ verdict: "different" });
  expect(await check(constant.replace("[1, 2][", "[1, 2, 3]["), { brief: true })).toMatchObject({
    verdict: "different",
  });
});

test("with its solution hidden, a site can refuse an answer but not confirm one", async () => {
  const options = { role: "solution hidden", block: "require: grouping" };
  const check = await exercise("[3, 9]", " | beam.CombineGlobally(max)" + PRINT, options);
  expect(await check(PRINT)).toMatchObject(saying("asks for a grouping"));
  expect(await check(" | beam.CombineGlobally(min)" + PRINT)).toMatchObject({
    verdict: "unconfirmed",
  });
});
