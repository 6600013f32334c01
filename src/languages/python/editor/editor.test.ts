import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assistant, at, offeredAt } from "../../assistant-testing";
import { nodeMapper } from "../../node";
import help from "./index";

const BEAM = "import apache_beam as beam\n";
const ask = (marked) => at("python", marked);
const offered = (marked) => offeredAt(ask(marked));

test.for([
  ["import apache_beam as ab\nab.‸", "FlatMap"],
  [`${BEAM}beam.combiners.Count.‸`, "PerKey"],
  [`${BEAM}beam.io.Read‸`, "ReadFromText"],
  ["from apache_beam.transforms.window import *\nFix‸", "FixedWindows"],
  ["from apache_beam import window as w\nw.‸", "Sessions"],
  ["import ‸", "apache_beam"],
  ["from apache_beam.‸", "transforms"],
  ["from collections import (Counter,\n  ‸", "defaultdict"],
  [`${BEAM}with beam.Pipeline() as p:\n    (p | beam.Create([1])\n       | beam.‸\n`, "Map"],
  [
    `${BEAM}with beam.Pipeline() as p:\n    p | beam.Create(["a"]) | beam.Map(lambda w: w.‸`,
    "upper",
  ],
  [`${BEAM}with beam.Pipeline() as p:\n    p.‸`, "run"],
  [`${BEAM}with beam.‸`, "Pipeline"],
  [`${BEAM}beam.CombineGlobally(sum).‸`, "without_defaults"],
  [`${BEAM}beam.io.ReadFromText("a", ‸)`, "skip_header_lines="],
  [`${BEAM}class A(beam.DoFn):\n    def ‸`, "process"],
  [
    `${BEAM}class A(beam.DoFn):\n    def process(self, e, w=beam.DoFn.WindowParam):\n        w.‸`,
    "end",
  ],
  [
    "class A:\n    def __init__(self):\n        self.seen = set()\n    def f(self):\n        self.‸",
    "seen",
  ],
  [
    "class A:\n    def __init__(self):\n        self.seen = set()\n    def f(self):\n        self.seen.‸",
    "add",
  ],
  ["class Boat:\n    name: str\ndef f(boat: Boat):\n    boat.name.‸", "title"],
  ["def f(line: str):\n    if line.strip().‸", "startswith"],
  ["def f(line: str):\n    line.split().‸", "append"],
  ["import re\nfound = re.match('a', 'a')\nfound.‸", "group"],
  ["def f(depth):\n    return de‸", "depth"],
  ["total = = 1\ndepth = 2\nprint(de‸\nprint(3)", "depth"],
  ["pri‸", "print"],
  ["p | beam.Create([1]) | beam.‸", "Map"],
  ["index = 1\nprint(in‸)", "index"],
])("%j offers %s", async ([marked, name]) => {
  expect(await offered(marked)).toContain(name);
});

test.for(['print("beam.‸")', "# beam.‸", "x = 1.‸", "def f(x):\n    x.‸", '"""\nbeam.‸\n"""'])(
  "%j offers nothing",
  async (marked) => expect(await offered(BEAM + marked)).toEqual([]),
);

test("a name is offered only in its scope", async () => {
  expect(await offered("def f(inner): pass\n‸")).not.toContain("inner");
});

test("a library's name has its signature and a sentence", async () => {
  expect(await assistant.meaning(ask("from apache_beam import Map as M\nM‸(print)"))).toMatchObject(
    {
      fullName: "apache_beam.Map",
      signatures: [expect.stringMatching(/^def M\(fn: /)],
      documentation: expect.stringMatching(/\w+\.$/),
    },
  );
});

test("the program's own name has its docstring and its place, also below unfinished code", async () => {
  const question = ask('def main():\n    print(twi‸ce(1\ndef twice(n: int):\n    """Doubles."""\n');
  const start = question.source.lastIndexOf("twice");
  expect(await assistant.meaning(question)).toMatchObject({
    signatures: ["def twice(n: int)"],
    documentation: "Doubles.",
    definition: { start, end: start + "twice".length },
  });
});

test.for([
  ["beam.Map(‸", "fn"],
  ['beam.Map(print, "a, b", [1, 2], ‸)', "*args"],
  ['beam.io.ReadFromText("a", skip_header_lines=‸)', "skip_header_lines"],
  ["def f(a, b=(1, 2)): pass\nf(len([]), ‸", "b="],
])("in %j the argument is %s", async ([marked, name]) => {
  const [{ text, parameters, active }] = (await assistant.call(ask(BEAM + marked))).signatures;
  expect(text.slice(parameters[active].start).startsWith(name)).toBe(true);
});

test("a program that is cut off after any `beam.` still gets Beam's names", async () => {
  const source = readFileSync("tools/conformance/corpus/python/time/timer-flushes-bag.py", "utf8");
  const places = [...source.matchAll(/(?<![\w.])beam\./g)].map(
    ({ index }) => index + "beam.".length,
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...places),
    fc.boolean(),
    async (offset, keepsRest) => {
      const rest = keepsRest ? source.slice(offset).replace(/.*/, "") : "";
      const word = { start: offset, end: offset };
      const names = await nodeMapper.withParser("python", (context) =>
        help.namesAt(source.slice(0, offset) + rest, word, context),
      );
      expect(names.map(({ name }) => name)).toContain("Map");
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
