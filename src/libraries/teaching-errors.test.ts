import { describe, expect, it } from "vitest";
import { createNodeRuntime } from "../runtime/node";
import { runToEnd } from "../runtime/run-to-end";

// Each mistake is made on line 4 of a program in each flavour, and run as the page runs it.

const runtime = createNodeRuntime();
const LINE = 4;

const FLAVOURS = {
  java: {
    opening: `import { Create, FlatMapElements, GroupByKey, MapElements, ParDo, Pipeline, View } from "beam/java";
      const p = Pipeline.create();
      const rows = p.apply("Rows", Create.of({ name: "ab" }, { name: "cd" }));`,
    closing: "p.run();",
    string: "rows.apply(FlatMapElements.via((row) => row.name));",
    nonIterable: "rows.apply(FlatMapElements.via((row) => 7));",
    notPairs: "rows.apply(GroupByKey.create());",
    changedInput: `rows.apply(MapElements.via((row) => (row.name = "x")));`,
    changedOutput: "rows.apply(ParDo.of((row, c) => { const a = []; c.output(a); a.push(1); }));",
    duplicateLabel: `rows.apply("Rows", MapElements.via((row) => row));`,
    singleton:
      "const one = rows.apply(View.asSingleton()); rows.apply(ParDo.of((_, c) => c.sideInput(one)).withSideInputs(one));",
    async: "rows.apply(MapElements.via(async (row) => row));",
  },
  python: {
    opening: `import beam from "beam/python";
      const p = beam.Pipeline();
      const rows = p.apply("Rows", beam.Create([{ name: "ab" }, { name: "cd" }]));`,
    closing: "p.run();",
    string: "rows.apply(beam.FlatMap((row) => row.name));",
    nonIterable: "rows.apply(beam.FlatMap((row) => 7));",
    notPairs: "rows.apply(beam.GroupByKey());",
    changedInput: `rows.apply(beam.Map((row) => (row.name = "x")));`,
    changedOutput: "rows.apply(beam.FlatMap(function* () { const a = []; yield a; a.push(1); }));",
    duplicateLabel: `rows.apply("Rows", beam.Map((row) => row));`,
    singleton: "rows.apply(beam.Map((row, one) => one, beam.pvalue.AsSingleton(rows)));",
    async: "rows.apply(beam.Map(async (row) => row));",
  },
  go: {
    opening: `import { beam, beamx, context, typed } from "beam/go";
      const [p, s] = beam.NewPipelineWithRoot();
      const rows = beam.Create(s, { name: "ab" }, { name: "cd" }), words = beam.Create(s, "a", "b");`,
    closing: "beamx.Run(context.Background(), p);",
    notPairs: "beam.GroupByKey(s, rows);",
    changedInput: `beam.ParDo(s, (row) => (row.name = "x"), rows);`,
    changedOutput: "beam.ParDo(s, (row, emit) => { const a = []; emit(a); a.push(1); }, rows);",
    singleton: `beam.ParDo(s, typed("func(string, string) string", (_, one) => one), words, { Input: words });`,
    async: "beam.ParDo(s, async (row) => row, rows);",
  },
  "apache-beam": {
    opening: `import * as beam from "apache-beam"; import { groupByKey } from "apache-beam/transforms/internal";
      await beam.createRunner().run((root) => {
      const rows = root.apply(beam.withName("Rows", beam.create([{ name: "ab" }, { name: "cd" }])));`,
    closing: "});",
    string: "rows.flatMap((row) => row.name);",
    nonIterable: "rows.flatMap((row) => 7);",
    notPairs: "rows.apply(groupByKey());",
    changedInput: `rows.map((row) => (row.name = "x"));`,
    changedOutput: "rows.flatMap(function* late() { const a = []; yield a; a.push(1); });",
    duplicateLabel: `rows.apply(beam.withName("Rows", beam.countGlobally()));`,
    singleton: "rows.map((_, { one }) => one.lookup(), { one: beam.singletonSideInput(rows) });",
    async: "rows.map(async (row) => row);",
  },
  kio: {
    opening: `import { Kio } from "kio";
      const kio = Kio.fromArguments([]);
      const rows = kio.parallelize([{ name: "ab" }, { name: "cd" }]);`,
    closing: "kio.execute();",
    string: "rows.flatMap((row) => row.name);",
    nonIterable: "rows.flatMap((row) => 7);",
    notPairs: "rows.groupByKey();",
    changedInput: `rows.map((row) => (row.name = "x"));`,
    async: "rows.map(async (row) => row);",
  },
};

const MESSAGES = {
  string: /returned a string/,
  nonIterable: /not iterable/,
  notPairs: /pairs/,
  changedInput: /changed its input/,
  changedOutput: /changed an output/,
  duplicateLabel: /already in use/,
  singleton: /exactly one element/,
  async: /async function/,
};

/** All that the learner is told, as an error or as a warning. */
async function complaints(...lines) {
  const source = lines.join("\n");
  const { outcome, events } = await runToEnd(runtime, { source, language: "typescript", seed: 1 });
  return [
    ...outcome.problems,
    ...events.filter(({ type }) => type === "warning").map((e) => e.problem),
  ];
}

function complaint(message, details = {}) {
  return expect.objectContaining({
    message: expect.stringMatching(message),
    hint: expect.any(String),
    position: expect.objectContaining({ line: LINE }),
    step: expect.objectContaining({ name: expect.any(String) }),
    ...details,
  });
}

describe.each(Object.entries(FLAVOURS))("%s", (name, { opening, closing, ...mistakes }) => {
  it.each(Object.entries(mistakes))("%s names line and step, with a remedy", async (kind, code) => {
    expect(await complaints(opening, code, closing)).toContainEqual(complaint(MESSAGES[kind]));
  });

  it.each([
    ["printing a PCollection", "console.log(rows);", /prints the PCollection itself/],
    ["looping over a PCollection", "for (const row of rows) {}", /cannot be looped over/],
  ])("%s is explained", async (_, code, message) => {
    expect(await complaints(opening, code, closing)).toContainEqual(complaint(message));
  });

  // The npm package builds and runs in one call.
  if (name !== "apache-beam") {
    it("a pipeline that is never run is pointed out at its first step", async () => {
      const position = expect.objectContaining({ line: 3 });
      expect(await complaints(opening)).toEqual([complaint(/never run/, { position })]);
    });
  }
});
