import { expect, test } from "vitest";
import { createNodeRuntime } from "../../runtime/node";
import { tryOnCluster } from "./index";

const runtime = createNodeRuntime();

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
