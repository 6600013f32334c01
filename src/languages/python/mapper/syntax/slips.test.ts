import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Refusals } from "../../../shared/mapper/refusals";
import { explainSyntax } from "./slips";

// A slip that is found in a right line would hide the real one further down.

function slipsIn(source) {
  const refusals = new Refusals();
  explainSyntax(source, refusals);
  return refusals.problems.map(({ position, hint }) => `${position.line}: ${hint}`);
}

test("no slip is found in the corpus's programs that Python can parse", () => {
  const corpus = new URL("../../../../../tools/conformance/corpus/python/", import.meta.url);
  const found = readdirSync(corpus, { recursive: true })
    .filter((name) => name.endsWith(".py") && !name.includes("syntax-"))
    .flatMap((name) =>
      slipsIn(readFileSync(new URL(name, corpus), "utf8")).map((slip) => `${name}:${slip}`),
    );
  expect(found).toEqual([]);
});

test.for([
  "if check(size=1): pass",
  "while (n := next(it)) != 0: pass",
  "def f(a, /, *, b) -> int: pass",
  "x = ['a' 'b', f'{n!r}?' r'\\'', 1e5, 0xFF, -n]  # why? (",
  "x = [\n  n\n  for n in ns\n  if n not in seen\n]",
  "x = a \\\n  | b",
  "x = (beam.Map(f).\n  with_output_types(int))",
  "new = function = let = 1",
])("nor in %j", (source) => {
  expect(slipsIn(source)).toEqual([]);
});
