import fc from "fast-check";
import { expect, test } from "vitest";
import { compareLines } from "./compare-lines";

const matches = (expected, actual, comparison) =>
  compareLines([expected], [actual], comparison).matches;

test("tells what is missing and what is extra, with repeats", () => {
  expect(compareLines(["a", "a", "b", "n 2"], ["n 10", "b", "a", "b"])).toEqual({
    matches: false,
    missing: ["a", "n 2"],
    extra: ["b", "n 10"],
  });
});

test.each([
  ["('a', [1, 2, 10])", "('a', [10, 1, 2])"],
  ["KV{a, [KV{x, 1}, KV{y, 2}]}", "KV{a, [KV{y, 2}, KV{x, 1}]}"],
  ["Elm: (a,[x y z])", "Elm: (a,[z x y])"],
  ["{ key: 'a', value: [ [ 2, 1 ], [ 3 ] ] }", "{ key: 'a', value: [ [ 3 ], [ 1, 2 ] ] }"],
  ["{'a': 1, 'b': 2}", "{'b': 2, 'a': 1}"],
  ["total 0.3", "total 0.30000000000000004"],
  ["0.0", "5.551115123125783e-17"],
  ["5.0", "5"],
  ["smile :) (", "smile :) (  "],
])("%s is the same result as %s", (expected, actual) => {
  expect(matches(expected, actual)).toBe(true);
  expect(matches(expected, actual, "verbatim")).toBe(false);
});

test.each([
  ["('a', 'b')", "('b', 'a')"],
  ["KV{1, 2}", "KV{2, 1}"],
  ["{1 2}", "{2 1}"],
  ["[1, 1, 2]", "[1, 2, 2]"],
  ["[ab, c]", "[a, bc]"],
  ["9007199254740993", "9007199254740992"],
  ["3.50", "3.5"],
  ["007", "7"],
  ["0.3333333333333333", "0.33333"],
  ["-1", "1"],
])("%s is not the same result as %s", (expected, actual) => {
  expect(matches(expected, actual)).toBe(false);
});

test.each([
  ["approximate", "about 1000", "about 1150", "about 1300"],
  ["shape", "[1, 2]", "[70, 9]", "[1, 2, 3]"],
  ["count", "pear", "fig", ""],
])("%s is looser, and still refuses something", (comparison, expected, near, far) => {
  expect(matches(expected, near)).toBe(false);
  expect(matches(expected, near, comparison)).toBe(true);
  expect(matches(expected, far, comparison)).toBe(false);
});

test("any lines match themselves in any order, and not with one gone", () => {
  const line = fc.string({ unit: fc.constantFrom(..."[](){},. -01a\0") }).map((text) => `.${text}`);
  const shuffled = fc
    .array(line, { minLength: 1 })
    .chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
  fc.assert(
    fc.property(shuffled, ([all, mixed]) => {
      expect(compareLines(all, mixed).matches).toBe(true);
      expect(compareLines(all, mixed.slice(1)).missing).toHaveLength(1);
    }),
    { seed: 1 },
  );
});
