import { expect, test } from "vitest";
import { nodeMapper } from "../../../node";

const complete = (source) => nodeMapper.complete(source, "python");

test("a fragment gets its imports, its pipeline, a print and a run", async () => {
  const { source } = await complete("  roots = p | beam.Create([4]) | beam.Map(math.sqrt)");
  expect(source).toBe(`import apache_beam as beam
import math

p = beam.Pipeline()

roots = p | beam.Create([4]) | beam.Map(math.sqrt)
roots | "Print" >> beam.Map(print)

p.run().wait_until_finish()
`);
});

test.for(["beam.Map(print)", "beam.LogElements()", "Output()"])(
  "one that ends in %s gets no print",
  async (ending) => {
    expect((await complete(`p | beam.Create([1]) | ${ending}`)).source).not.toContain('"Print"');
  },
);

test("one that asserts gets no print", async () => {
  const { source } = await complete("one = p | beam.Create([1])\nassert_that(one, equal_to([1]))");
  expect(source).toContain("from apache_beam.testing.util import assert_that");
  expect(source).not.toContain('"Print"');
});

test("a whole program stays as it is, even if it never runs", async () => {
  const source = "import apache_beam as beam\np = beam.Pipeline()\np | beam.Create([1])\n";
  expect(await complete(source)).toEqual({ ok: true, source });
});

test("a fragment that lacks its input has an equivalent, but cannot run", async () => {
  const result = await nodeMapper.map("input | beam.Map(lambda row: row.age)", "python");
  expect(result.incomplete).toContain("`input`");
  expect(result.code).toContain("declare const input");
});
