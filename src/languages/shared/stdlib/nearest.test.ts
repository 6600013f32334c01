import fc from "fast-check";
import { expect, test } from "vitest";
import { nearest } from "./nearest";

const NAMES = ["Map", "FlatMap", "FlatMapTuple", "Flatten", "Filter", "starts_with", "len"];

test.for([
  ["Flatmap", "FlatMap"],
  ["flat_map", "FlatMap"],
  ["startsWith", "starts_with"],
  ["Fitler", "Filter"],
  ["Mpa", "Map"],
  ["Flaten", "Flatten"],
  ["Reduce", undefined],
  ["x", undefined],
  ["Map", undefined],
])("%s is taken for %s", ([name, meant]) => {
  expect(nearest(name, NAMES)).toBe(meant);
});

test("a name with one letter left out is found", () => {
  const slips = fc.tuple(fc.stringMatching(/^[a-z]{4,12}$/), fc.nat());
  const property = fc.property(slips, ([name, place]) => {
    const index = place % name.length;
    expect(nearest(name.slice(0, index) + name.slice(index + 1), ["000000", name])).toBe(name);
  });
  fc.assert(property, { seed: 1 });
});
