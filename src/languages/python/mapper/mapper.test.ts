import { describe, expect, test } from "vitest";
import { createNodeRuntime } from "../../../runtime/node";
import { runToEnd } from "../../../runtime/run-to-end";
import { formatTypeScript } from "../../shared/mapper/format";
import { nodeMapper } from "../../node";

// What whole programs print is held to real Beam by tools/conformance/corpus/python.

const runtime = createNodeRuntime();
const run = (source) => runToEnd(runtime, { source, language: "python", seed: 1 });

async function map(source) {
  const result = await nodeMapper.map(source, "python");
  expect(result.problems).toBeUndefined();
  return formatTypeScript(result.code);
}

describe("the equivalent", () => {
  test("keeps names, comments and order", async () => {
    const source = `# Doubles numbers.

import apache_beam as beam

def double(n):
    """Twice as much."""
    return n * 2  # no more

with beam.Pipeline() as p:
    # The input
    numbers = p | "Start" >> beam.Create([1, 2])
    numbers | beam.Map(double)
`;
    expect(await map(source)).toBe(`// Doubles numbers.

import beam from "beam/python";

/** Twice as much. */
function double(n: number) {
  return n * 2; // no more
}

const p = beam.Pipeline();
// The input
const numbers = p.apply("Start", beam.Create([1, 2]));
numbers.apply(beam.Map(double));
p.run();
`);
  });

  test.for([
    ['p | beam.Create(["a"]) | beam.Map(lambda s: s.upper() + "!")', 's.toUpperCase() + "!"'],
    ["p | beam.Create([1]) | beam.Filter(lambda n: n % 2 == 0)", "n % 2 === 0"],
    ["p | beam.Create([1, 2.5]) | beam.Map(lambda n: n + 1)", "add(n, 1)"],
    ["p | beam.Create([4000000000]) | beam.Map(lambda n: n * n)", "mul(n, n)"],
    ["def f(n):\n  return n + 1\nf(1)\nf('a')", "add(n, 1)"],
    ["def f(n):\n  return n + 1\nf(1)\nprint(list(map(f, [])))", "add(n, 1)"],
    ["def f(a, b=1, c=2): pass\nf(0, c=3)", "f(0, undefined, 3)"],
    ["sum = 1\nprint([sum], list())", "const sum = 1"],
  ])("of %j has %s", async ([source, expected]) => {
    expect(await map(source)).toContain(expected);
  });
});

describe("the grammar's slips are mended", () => {
  test.for([
    ["x = 'a b'\ny = *x.split(), 1\nprint(y)", "('a', 'b', 1)"],
    ["print((y := 1 if False else 2), y)", "2 2"],
    [String.raw`print(r'\'', r"\\")`, String.raw`\' \\`],
  ])("%j", async ([source, expected]) => {
    expect((await run(source)).lines).toEqual([expected]);
  });
});

describe("what JavaScript would let pass raises Python's error", () => {
  test.for([
    ["def f(pair): return pair.key\nlist(map(f, [(1, 2)]))", "AttributeError"],
    ["def f(row): return row.name\nlist(map(f, [{'name': 1}]))", "AttributeError"],
    ["def f(age): return age < 5\nf('3')", "TypeError"],
    ["a, b = [1, 2, 3]", "ValueError"],
    ["d = {1: 1}\nfor k in d: d[2] = 2", "RuntimeError"],
  ])("%j", async ([source, expected]) => {
    expect((await run(source)).outcome.problems[0].message).toContain(expected);
  });
});

test("a value is worked out before its target", async () => {
  const source = "it = iter([0, 1])\nrow = [9, 9]\nrow[next(it)] = next(it)\nprint(row)";
  expect((await run(source)).lines).toEqual(["[9, 0]"]);
});

test("an error in a fragment points at its own line", async () => {
  const source =
    "numbers = p | beam.Create([0])\n\ndef f(n):\n  return 1 / n\n\nnumbers | beam.Map(f)";
  expect((await run(source)).outcome.problems[0]).toMatchObject({ position: { line: 4 } });
});
