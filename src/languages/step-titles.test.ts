import { expect, test } from "vitest";
import { createNodeRuntime } from "../runtime/node";
import { runToEnd } from "../runtime/run-to-end";

const runtime = createNodeRuntime();

async function run(source) {
  const { events, lines, outcome } = await runToEnd(runtime, {
    source,
    language: "typescript",
    seed: 1,
  });
  const transforms = events.find(({ type }) => type === "graph")?.graph.transforms ?? [];
  const titles = transforms.filter(({ parent }) => parent === undefined).map(({ label }) => label);
  return { titles, lines, problem: outcome.problems[0] };
}

const PYTHON = `import beam, { print } from "beam/python";
const { Count, Mean, Top } = beam.combiners;
const p = beam.Pipeline();
const numbers = p.apply(beam.Create([1]));`;

test("Python's steps show as written, and the program sees Beam's own labels", async () => {
  const { titles, lines } = await run(`${PYTHON}
    print(Count.Globally().default_label(), Top.Largest(2).default_label());
    numbers.apply(Count.Globally().without_defaults()).apply("Mine", Mean.Globally()).apply(Top.Largest(2));
    p.run();`);
  expect(titles).toEqual(["Create", "Count.Globally", "Mine", "Top.Largest(2)"]);
  expect(lines).toEqual(["Globally Largest(2)"]);
});

test("two steps with one label still clash in Python, whatever they show as", async () => {
  const { problem } = await run(
    `${PYTHON} numbers.apply(Count.Globally()); numbers.apply(Mean.Globally());`,
  );
  expect(problem.message).toContain('"Globally" is already in use');
});

test("Java's steps show as written, and the program sees Beam's own labels", async () => {
  const { titles, lines } = await run(`import { Count, Create, Pipeline, Sum } from "beam/java";
    const p = Pipeline.create();
    console.log(Count.globally().getName());
    p.apply(Create.of(1)).apply(Sum.integersGlobally()).apply(Count.globally()).apply(Count.globally());
    p.run();`);
  expect(titles).toEqual([
    "Create.of",
    "Sum.integersGlobally",
    "Count.globally",
    "Count.globally 2",
  ]);
  expect(lines).toEqual(["Combine.globally(Count)"]);
});
