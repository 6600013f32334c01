import { expect, test } from "vitest";
import { createNodeRuntime } from "./node";
import { runToEnd } from "./run-to-end";
import { explainSilence } from "./silence";

const runtime = createNodeRuntime();

async function said(...lines) {
  const source = ["import apache_beam as beam", "p = beam.Pipeline()", ...lines].join("\n");
  const { events } = await runToEnd(runtime, { source, language: "python", seed: 1 });
  const of = (type) => events.filter((event) => event.type === type);
  const advice = of("warning").map(({ problem }) => problem);
  const pipelines = of("graph").map(({ graph }, id) => ({ graph, trace: of("trace")[id].trace }));
  return [...advice, explainSilence({ pipelines, wasAdvised: advice.length > 0 })]
    .filter(Boolean)
    .map(({ position, message, hint }) => `${position?.line}: ${message} ${hint}`);
}

test.each([
  [["p | beam.Create([1]) | beam.Map(print)"], /^3: This pipeline was built but never run/],
  [
    ["p | beam.Create([1])", "p.run()"],
    /^3: The pipeline ran, but printed nothing\..*Map\(print\)/,
  ],
  [["p | beam.Create([]) | beam.Map(print)", "p.run()"], /ran.*no element came out of Create/],
  [
    [
      "a = p | beam.Create([1])",
      "b = a | 'Big' >> beam.Filter(lambda n: n > 1)",
      "b | beam.Map(print)",
      "p.run()",
    ],
    /^4: The pipeline ran.*no element came out of Big/,
  ],
  [["def main():", "  p | beam.Create([1])"], /without running a pipeline/],
])("a silent run says one thing (%#)", async (lines, expected) => {
  expect(await said(...lines)).toEqual([expect.stringMatching(expected)]);
});
