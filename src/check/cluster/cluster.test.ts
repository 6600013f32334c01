import { expect, test } from "vitest";
import { runToEnd } from "../../runtime/run-to-end";
import { tryOnCluster } from "./index";
import { runtime } from "./testing";

function tryOrders(steps) {
  const source = `import beam, { print, tuple } from "beam/python";
    const total = (values) => [...values].reduce((a, b) => a + b, 0);
    const p = beam.Pipeline();
    const numbers = p.apply(beam.Create([0.1, 0.2, 0.3, 4, 10, 40, 77]));
    ${steps};
    p.run();`;
  return tryOnCluster(runtime, { source, language: "typescript" });
}

const AVERAGE = `numbers.apply("Average", beam.CombineGlobally((all) => total(all) / [...all].length))`;
const SAMPLE = `numbers.apply("Pick", beam.combiners.Sample.FixedSizeGlobally(2)).apply("Show", beam.Map(print))`;

test("a float sum and a grouping are cleared", async () => {
  const result = await tryOrders(`
    numbers.apply(beam.CombineGlobally(total)).apply("Sum", beam.Map(print));
    numbers.apply(beam.Map((n) => tuple(n > 1, n))).apply(beam.GroupByKey()).apply(beam.Map(print))`);
  expect(result).toMatchObject({ verdict: "steady" });
});

test("an average of averages is caught at its step", async () => {
  const result = await tryOrders(`${AVERAGE}.apply(beam.Map(print))`);
  expect(result).toMatchObject({
    verdict: "order",
    step: { name: expect.stringMatching(/^Average/), position: { line: 5 } },
  });
  expect(result.runs[0].lines).not.toEqual(result.runs[1].lines);
});

test("a sample is random by design", async () => {
  expect(await tryOrders(SAMPLE)).toMatchObject({
    verdict: "random",
    step: { name: expect.stringMatching(/^Pick/) },
  });
});

test("a sample does not hide a bug on another branch, even one that prints nothing", async () => {
  expect(await tryOrders(`${SAMPLE}; ${AVERAGE}`)).toMatchObject({
    verdict: "order",
    step: { name: expect.stringMatching(/^Average/) },
  });
});

test("a difference that a later step evens out is not blamed", async () => {
  const numbered = `let count = 0;
    numbers.apply("Number", beam.Map((n) => tuple(count++, n))).apply(beam.Values()).apply("All", beam.Map(print))`;
  expect(await tryOrders(`${numbered}; ${AVERAGE}`)).toMatchObject({
    step: {
      name: expect.stringMatching(/^Average/),
    },
  });
});

test("random batches that are taken apart again do not excuse a bug after them", async () => {
  const rejoined = `numbers.apply(beam.BatchElements()).apply(beam.FlatMap((batch) => batch))`;
  expect(await tryOrders(AVERAGE.replace("numbers", rejoined))).toMatchObject({
    verdict: "order",
    step: { name: expect.stringMatching(/^Average/) },
  });
});

test("a sample does not excuse a bug in the steps that read it", async () => {
  const sampled = `numbers.apply(beam.combiners.Sample.FixedSizeGlobally(5)).apply(beam.FlatMap((all) => all))`;
  expect(await tryOrders(AVERAGE.replace("numbers", sampled))).toMatchObject({
    verdict: "order",
    step: { name: "Average" },
  });
});

test("a program that fails anyway gets its ordinary error", async () => {
  expect(await tryOrders(`numbers.apply(beam.Map((n) => n.missing.field))`)).toMatchObject({
    verdict: "did-not-run",
    outcome: { status: "failed", problems: [{ position: { line: 5 } }] },
  });
});

const COLLECTING = `import apache_beam as beam
found = []
with beam.Pipeline() as p:
    p | beam.Create(range(20)) | "Collect" >> beam.Map(found.append)
print(len(found))`;

test("a finding is shrunk, and each of its runs replays as it was shown", async () => {
  const request = { source: COLLECTING, language: "python" };
  const finding = await tryOnCluster(runtime, request);
  expect(finding).toMatchObject({
    verdict: "shared-state",
    step: { name: "Collect", position: { line: 4 } },
    input: { elements: ["0", "1"], isShrunk: true },
    runs: [{ lines: ["2"] }, { lines: ["0"] }],
  });
  for (const { plan, lines } of finding.runs) {
    expect((await runToEnd(runtime, { ...request, seed: 9, cluster: plan })).lines).toEqual(lines);
  }
});

test.for([
  ["python", COLLECTING, "0"],
  [
    "java",
    `import java.util.*; import org.apache.beam.sdk.Pipeline; import org.apache.beam.sdk.transforms.*;
    public class Main {
      static List<Integer> shared = new ArrayList<>();
      public static void main(String[] args) {
        List<Integer> found = new ArrayList<>();
        Pipeline p = Pipeline.create();
        p.apply(Create.of(1, 2)).apply(Filter.by(n -> found.add(n) && shared.add(n)));
        p.run().waitUntilFinish();
        System.out.println(found.size() + " " + shared.size());
      }
    }`,
    "0 2",
  ],
])(
  "in an ordinary %s run, main does not see a captured list change",
  async ([language, source, line]) => {
    const { lines, events } = await runToEnd(runtime, { source, language, seed: 1 });
    expect(lines).toEqual([line]);
    expect(events.filter(({ type }) => type === "warning")).toMatchObject([
      { problem: { message: expect.stringContaining("A step changed `found`") } },
    ]);
  },
);
