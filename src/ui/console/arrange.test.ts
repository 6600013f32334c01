import { expect, test } from "vitest";
import { arrange } from "./arrange";

function arranged(texts, arrangement) {
  const lines = texts.map((text) => ({ level: "output", text }));
  return arrange(lines, { filter: "", isSorted: false, ...arrangement }).map(({ text }) => text);
}

test("numbers sort by value, ahead of text", () => {
  const sorted = ["-10", "-2", "0.25", "0.5", "9", "10", "KV{a, 9}", "KV{a, 10}"];
  expect(arranged(sorted.toReversed(), { isSorted: true })).toEqual(sorted);
});

test("the filter is plain text, in either case", () => {
  expect(arranged(["('A', 1)", "a.b", "('b', 2)"], { filter: "('a" })).toEqual(["('A', 1)"]);
});
