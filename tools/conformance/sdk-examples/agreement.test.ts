import { expect, test } from "vitest";
import { agreement, AGREEMENTS } from "./agreement";

const [SAME, SILENT, REORDERED, RENAMED, SAME_FORM] = AGREEMENTS;

test.for([
  ["Map", ["a", "b"], ["b", "a"], SAME],
  ["Map", ["a", "a"], ["a"], undefined],
  ["Map", [], [], SILENT],
  ["Map", ["a"], [], undefined],
  ["GroupBy", ["BeamSchema_1f(a=1)"], ["Key(a=1)"], RENAMED],
  ["GroupBy", ["BeamSchema_1f(a=1)"], ["Key(a=2)"], undefined],
  ["Top.Of", ["[2, 1]"], ["[1, 2]"], undefined],
  ["GroupByKey", ["('a', [2, 1])"], ["('a', [1, 2])"], REORDERED],
  ["GroupByKey", ["('a', [(1, 2), (3, 4)])"], ["('a', [(1, 4), (3, 2)])"], undefined],
  ["Sample.Any", ["['a', 'b']"], ["['c', 'a']"], SAME_FORM],
  ["Sample.Any", ["['a', 'b']"], ["a"], undefined],
])("%s: %j against %j", ([source, real, ours, expected]) => {
  expect(agreement(source, real, ours)).toBe(expected);
});
