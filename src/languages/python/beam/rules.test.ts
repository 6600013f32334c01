import { describe, expect, test } from "vitest";
import { createNodeRuntime } from "../../../runtime/node";
import { runToEnd } from "../../../runtime/run-to-end";

// Whole programs are held to real Beam's records by tools/conformance. These are the cases in which
// Pipeschool must choose, and what a program in TypeScript is promised.

const runtime = createNodeRuntime();

async function run(source, language = "python") {
  const { outcome, events, lines } = await runToEnd(runtime, { source, language, seed: 1 });
  const warnings = events.filter(({ type }) => type === "warning");
  return {
    lines: lines.sort(),
    error: outcome.problems[0],
    warnings: warnings.map(({ problem }) => problem.message),
  };
}

const inPipeline = (body, options = "") => `import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions
from apache_beam.testing.test_stream import TestStream
from apache_beam.transforms.trigger import *
from apache_beam.transforms.window import *

with beam.Pipeline(options=PipelineOptions(${options})) as p:
${body.trim().replace(/^ */gm, "    ")}
`;

const lateReading = (watermark, lateness) => `
  stream = TestStream().add_elements([TimestampedValue(("a", 1), 20)]).advance_watermark_to(${watermark})
  stream.add_elements([TimestampedValue(("a", 2), 40)]).advance_watermark_to_infinity()
  windows = beam.WindowInto(FixedWindows(60), allowed_lateness=${lateness})
  p | stream | windows | beam.CombinePerKey(sum) | beam.Values() | beam.Map(print)`;

describe("what the SDK's own code decides", () => {
  test.for(["len(names)", "names[0]"])("AsIter does not allow %s", async (use) => {
    const { error } = await run(
      inPipeline(`names = beam.pvalue.AsIter(p | "Names" >> beam.Create(["Al"]))
        p | beam.Create([1]) | beam.Map(lambda n, names: ${use}, names)`),
    );
    expect(error.message).toMatch(/^TypeError/);
    expect(error.hint).toContain("AsList");
  });

  test("an empty singleton is an EmptySideInput", async () => {
    const { lines, warnings } = await run(
      inPipeline(`none = beam.pvalue.AsSingleton(p | "None" >> beam.Create([]))
        p | beam.Create([1]) | beam.Map(lambda n, side: print(type(side).__name__), none)`),
    );
    expect(lines).toEqual(["EmptySideInput"]);
    expect(warnings).toEqual([expect.stringContaining('"None" is empty')]);
  });

  test("Flatten takes inputs with unlike triggers", async () => {
    const { lines, warnings } = await run(
      inPipeline(`each = beam.WindowInto(GlobalWindows(), Repeatedly(AfterCount(1)), AccumulationMode.DISCARDING)
        (p | "A" >> beam.Create([1]) | each, p | beam.Create([2])) | beam.Flatten() | beam.Map(print)`),
    );
    expect(lines).toEqual(["1", "2"]);
    expect(warnings).toEqual([expect.stringContaining("unlike triggers")]);
  });

  test("from the global window, a side input in fixed windows is empty", async () => {
    const { lines, warnings } = await run(
      inPipeline(`side = p | "Side" >> beam.Create([TimestampedValue(1, 1)]) | beam.WindowInto(FixedWindows(10))
        p | beam.Create(["x"]) | beam.Map(print, beam.pvalue.AsList(side))`),
    );
    expect(lines).toEqual(["x []"]);
    expect(warnings).toEqual([expect.stringContaining("which is empty")]);
  });

  test("a written file is not found in another folder", async () => {
    const { error } = await run(
      inPipeline(`open("sales.csv", "w").close()
        p | beam.io.ReadFromText("archive/*.csv")`),
    );
    expect(error.message).toBe('OSError: No file matches "archive/*.csv".');
  });
});

describe("what is left to the runner", () => {
  test("a window has expired once the watermark is at its end plus the lateness", async () => {
    expect((await run(inPipeline(lateReading(89, 30), "streaming=True"))).lines).toEqual([
      "1",
      "2",
    ]);
    expect((await run(inPipeline(lateReading(90, 30), "streaming=True"))).lines).toEqual(["1"]);
  });

  test("a function is called once for each window of an element", async () => {
    const { lines } = await run(
      inPipeline(
        `p | beam.Create([TimestampedValue(7, 7)]) | beam.WindowInto(SlidingWindows(15, 5)) | beam.Map(print)`,
      ),
    );
    expect(lines).toEqual(["7", "7", "7"]);
  });
});

test.for([
  ["late data", lateReading(70, 30), "", true],
  ["late data and the option", lateReading(70, 30), "streaming=True", false],
  ["nothing early or late", lateReading(30, 30), "", false],
])("streaming=True is asked for only where it counts: %s", async ([, body, options, isAsked]) => {
  const { warnings } = await run(inPipeline(body, options));
  expect(warnings.some((text) => text.includes("streaming=True"))).toBe(isAsked);
});

test("a type error names both steps and both types, at the step's line", async () => {
  const { error } = await run(`import apache_beam as beam
def mean(group: tuple[str, list[int]]): pass
with beam.Pipeline() as p:
    groups = p | beam.Create([("a", 1)]) | beam.GroupByKey()
    groups | beam.Map(mean)
`);
  expect(error).toMatchObject({
    message:
      'TypeCheckError: "Map(mean)" takes elements of type tuple[str, list[int]], but "GroupByKey" gives tuple[str, Iterable[int]].',
    hint: expect.stringContaining("need not be a list"),
    position: { line: 5 },
  });
});

test.for(["[]", "[n] * 2 + ([n] if n else [])", "[{}, set(), ()]"])(
  "an empty container is inferred to hold anything: %s",
  async (result) => {
    const { error } = await run(
      inPipeline(`p | beam.Create([1]) | beam.FlatMap(lambda n: ${result})`),
    );
    expect(error).toBeUndefined();
  },
);

test("a None far into a large Create is not held to the type of the first elements", async () => {
  const body = `p | beam.Create([*range(300), None]) | beam.combiners.Count.Globally() | beam.Map(print)`;
  expect((await run(inPipeline(body))).lines).toEqual(["301"]);
});

test("a program in TypeScript is only warned, and keeps its own DoFn", async () => {
  const { lines, error, warnings } = await run(
    `import beam, { print } from "beam/python";
     class Tally extends beam.DoFn {
       seen = 0;
       process() { this.seen++; }
       *finish_bundle() { yield "done"; }
     }
     const tally = new Tally();
     const p = beam.Pipeline();
     p.apply(beam.Create([[1]])).apply(beam.Distinct()).apply(beam.ParDo(tally)).apply(beam.Map(print));
     p.run();
     print(tally.seen);`,
    "typescript",
  );
  expect(error).toBeUndefined();
  expect(lines).toEqual(["1", "done"]);
  expect(warnings).toEqual([
    expect.stringMatching(/^Real Beam would fail here. TypeError: unhashable type: 'list'/),
    expect.stringMatching(/^Real Beam would fail here. RuntimeError: finish_bundle/),
  ]);
});
