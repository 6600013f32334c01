import fc from "fast-check";
import { expect, test } from "vitest";
import { Layout } from "./layout";

test.each([
  [
    ["Ada,cod,120", "Bo,eel,8"],
    ["Ada", "cod", 120],
  ],
  [
    ["07:30,Seal Rock,14", "09:00,Kelp Bay,3"],
    ["07:30", "Seal Rock", 14],
  ],
  [
    ["2 haddock", "10 eel"],
    [2, "haddock"],
  ],
  [["07", "12"], ["07"]],
  [['"a, b",1', '"c, d",2'], ['"a, b",1']],
])("divides %j into %j", (lines, fields) => {
  expect(Layout.of(lines.map((line) => [line])).split([lines[0]])).toEqual(fields);
});

test("puts any row back together as it was", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a01.-,: |") });
  const rows = fc.array(fc.tuple(text, fc.oneof(fc.integer(), fc.constant(null), text)), {
    minLength: 1,
  });
  const comesBack = (all) => {
    const layout = Layout.of(all);
    for (const row of all) expect(layout.join(layout.split(row))).toEqual(row);
  };
  fc.assert(fc.property(rows, comesBack), { seed: 1, numRuns: 300 });
});
