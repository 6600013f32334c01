import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UNEXPECTED_FAILURE } from "../../mapper";
import { nodeMapper } from "../../node";

const WHOLE = "import apache_beam as beam\np = beam.Pipeline()\n";

async function problemsOf(source) {
  const { problems = [] } = await nodeMapper.map(WHOLE + source, "python");
  return problems.map(({ kind, position, message }) => ({
    kind,
    message,
    at: `${position.line - 2}:${position.column}`,
  }));
}

test.for([
  ["import numpy\nnumpy.zeros(3)", "2:1", "`numpy.zeros`"],
  ["p | beam.io.ReadFromParquet()", "1:5", "ReadFromParquet"],
  ["x = 2j", "1:5", "complex"],
  ["async def f(): pass", "1:1", "async"],
  ["print(eval('1'))", "1:7", "`eval`"],
  ["class A(dict): pass", "1:9", "Extending `dict`"],
  ["class A:\n  def __getattr__(self, name): pass", "2:7", "__getattr__"],
  ["print('a'.expandtabs())", "1:11", "expandtabs"],
  ["print(1 ^ 3 & 2)", "1:7", "Mixing"],
  ["fs = [lambda: i for i in range(2)]", "1:15", "share the loop variable"],
  ["def f(g): g(x=1)", "1:13", "by keyword"],
  ["def f(a, b): pass\nf(b=print(1), a=print(2))", "2:15", "order"],
  [
    "n = 1\nclass F(beam.DoFn):\n  def process(self, x): yield n\nbeam.ParDo(F())\nn = 2",
    "3:31",
    "while it changes outside",
  ],
])("%j is valid but unsupported", async ([source, at, words]) => {
  expect(await problemsOf(source)).toEqual([
    { kind: "unsupported", at, message: expect.stringContaining(words) },
  ]);
});

test.for([
  ["x = 1\n  y = 2", "2:3", "unexpected indent"],
  ["def f():\nreturn 1", "2:1", "indented block"],
  ["x = p |\n  beam.Create([1])", "1:7", "SyntaxError"],
  ["print 'a'", "1:1", "Missing parentheses"],
  ["break", "1:1", "outside a loop"],
  ["print(re.split)", "1:7", "name 're' is not defined"],
  ["def f(a=1, b): pass", "1:12", "needs a default"],
  ["def f(a): pass\nf()", "2:1", "missing 1 required positional argument: 'a'"],
  ["def f(a): pass\nf(1, b=2)", "2:6", "unexpected keyword argument 'b'"],
  ["beam.Map(lambda k, v: k)", "1:10", "required positional argument: 'v'"],
])("%j is invalid", async ([source, at, words]) => {
  expect((await problemsOf(source))[0]).toEqual({
    kind: "invalid",
    at,
    message: expect.stringContaining(words),
  });
});

test("all refusals come at once", async () => {
  const problems = await problemsOf("x = 2j\ny = eval('1')\nz = x @ y");
  expect(problems.map(({ at }) => at)).toEqual(["1:5", "2:5", "3:5"]);
});

test("damaged source gives a message, or TypeScript that compiles", async () => {
  const corpus = new URL("../../../../tools/conformance/corpus/python/", import.meta.url);
  const programs = readdirSync(corpus, { recursive: true })
    .filter((name) => name.endsWith(".py"))
    .map((name) => readFileSync(new URL(name, corpus), "utf8").match(/\w+|\s+|./gu));
  const damage = fc.record({ at: fc.nat(), removed: fc.nat(3), copied: fc.nat() });

  const property = fc.asyncProperty(
    fc.constantFrom(...programs),
    fc.array(damage, { minLength: 1, maxLength: 2 }),
    async (program, damages) => {
      const tokens = [...program];
      for (const { at, removed, copied } of damages) {
        tokens.splice(at % tokens.length, removed, tokens[copied % tokens.length]);
      }
      const result = await nodeMapper.map(tokens.join(""), "python");
      if (result.ok) {
        expect(() => transformSync(result.code, { loader: "ts" })).not.toThrow();
      } else {
        expect(result.problems[0].message).not.toContain(UNEXPECTED_FAILURE);
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
}, 60_000);
