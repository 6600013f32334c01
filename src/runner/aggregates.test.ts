import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import * as model from "../model";
import { runGraph } from "./plain-testing";

const settings = { seed: 3, numRuns: 80 };
const ascending = (left, right) => left - right;

const awkwardKey = fc.constantFrom(
  ...[1, "1", NaN, null, "null", "__proto__", "constructor", [1, [2]], [[1], 2], []],
  ...[
    { x: 1, y: 2 },
    { y: 2, x: 1 },
  ],
);
const numbers = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 40 });
const pairs = fc.array(fc.tuple(awkwardKey, fc.integer({ min: -50, max: 50 })), { maxLength: 40 });

function naiveGroups(input) {
  const groups = [];
  for (const [key, value] of input) {
    const group = groups.find(([known]) => isDeepStrictEqual(known, key));
    if (group) {
      group[1].push(value);
    } else {
      groups.push([key, [value]]);
    }
  }
  return groups;
}

function expectSameElements(actual, expected) {
  const rest = [...actual];
  for (const element of expected) {
    const index = rest.findIndex((candidate) => isDeepStrictEqual(candidate, element));
    expect(index, `${JSON.stringify(element)} in ${JSON.stringify(actual)}`).not.toBe(-1);
    rest.splice(index, 1);
  }
  expect(rest).toEqual([]);
}

const sum = (values) => values.reduce((left, right) => left + right, 0);
const sorted = (values) => values.toSorted(ascending);

const AGGREGATES = {
  count: [() => model.counting(), (values) => values.length],
  sum: [() => model.summing(), sum],
  mean: [() => model.averaging(), (values) => sum(values) / values.length],
  min: [() => model.minimum(() => null), (values) => Math.min(...values)],
  max: [() => model.maximum(() => null), (values) => Math.max(...values)],
  largest: [() => model.largest(3), (values) => sorted(values).reverse().slice(0, 3)],
  smallest: [() => model.smallest(3), (values) => sorted(values).slice(0, 3)],
  list: [() => model.mapResult(model.listing(), sorted), sorted],
  set: [() => model.mapResult(model.distinctListing(), sorted), (all) => sorted([...new Set(all)])],
  "a function applied again and again": [() => model.reapplying(sum), sum],
  "distinct count below the sample size": [
    () => model.approximateUnique(64),
    (values) => new Set(values).size,
  ],
  quantiles: [
    () => model.approximateQuantiles(3),
    (values) => [0, (values.length - 1) >> 1, values.length - 1].map((at) => sorted(values)[at]),
  ],
  "several at once": [
    () => model.together([model.counting(), model.summing()]),
    (values) => [values.length, sum(values)],
  ],
};

describe.each(Object.entries(AGGREGATES))("%s", (_name, [combiner, naive]) => {
  it("agrees globally with the naive version, under any seed", () => {
    const property = fc.property(numbers, fc.integer(), (values, seed) => {
      const build = (graph) =>
        model.combineGlobally(model.create(graph, values), combiner(), { hasDefault: true });
      expect(runGraph(build, { seed }).elements).toEqual([naive(values)]);
    });
    fc.assert(property, settings);
  });

  it("agrees per key with the naive version, under any seed", () => {
    const property = fc.property(pairs, fc.integer(), (input, seed) => {
      const build = (graph) => model.combinePerKey(model.create(graph, input), combiner());
      const expected = naiveGroups(input).map(([key, values]) => [key, naive(values)]);
      expectSameElements(runGraph(build, { seed }).elements, expected);
    });
    fc.assert(property, settings);
  });
});

describe("groupings", () => {
  it("counts and deduplicates elements by value", () => {
    const property = fc.property(fc.array(awkwardKey), fc.integer(), (input, seed) => {
      const groups = naiveGroups(input.map((key) => [key, 1]));
      const counts = runGraph((g) => model.countPerElement(model.create(g, input)), { seed });
      const unique = runGraph((g) => model.distinct(model.create(g, input)), { seed });
      expectSameElements(
        counts.elements,
        groups.map(([key, ones]) => [key, ones.length]),
      );
      expectSameElements(
        unique.elements,
        groups.map(([key]) => key),
      );
    });
    fc.assert(property, settings);
  });

  it("joins as nested loops would", () => {
    const property = fc.property(pairs, pairs, fc.integer(), (lefts, rights, seed) => {
      const expected = lefts.flatMap(([key, left]) => {
        const matches = rights.filter(([other]) => isDeepStrictEqual(key, other));
        return (matches.length ? matches : [[key, null]]).map(([, right]) => [key, left, right]);
      });
      const build = (graph) =>
        model.join(
          model.create(graph, lefts),
          model.create(graph, rights),
          "left",
          (...row) => row,
        );
      expectSameElements(runGraph(build, { seed }).elements, expected);
    });
    fc.assert(property, settings);
  });

  it("batches every value once, with at most one short batch a key", () => {
    const property = fc.property(pairs, fc.integer(), (input, seed) => {
      const { elements } = runGraph((g) => model.groupIntoBatches(model.create(g, input), 3), {
        seed,
      });
      const unbatched = elements.flatMap(([key, batch]) => batch.map((value) => [key, value]));
      expectSameElements(unbatched, input);
      expect(elements.length).toBe(
        sum(naiveGroups(input).map(([, all]) => Math.ceil(all.length / 3))),
      );
    });
    fc.assert(property, settings);
  });

  it("gives a default for empty input only when asked", () => {
    const count = (hasDefault) =>
      runGraph((g) => model.combineGlobally(model.create(g, []), model.counting(), { hasDefault }));
    expect(count(true).elements).toEqual([0]);
    expect(count(false).elements).toEqual([]);
  });
});

describe("sketches", () => {
  function combineSequence(length, combiner, seed = 1) {
    const build = (graph) =>
      model.combineGlobally(model.generateSequence(graph, 0, length), combiner, {
        hasDefault: true,
      });
    return runGraph(build, { seed }).elements[0];
  }

  it("gives Beam's quantiles for a small input", () => {
    expect(combineSequence(100, model.approximateQuantiles(6))).toEqual([0, 19, 39, 59, 79, 99]);
  });

  it("finds the quartiles of 200,000 values within 1%, from a small part of them", () => {
    const sketch = model.approximateQuantiles(5);
    const withSize = {
      ...sketch,
      extract: (all) => [sketch.extract(all), all.levels.flat().length],
    };
    const [quartiles, kept] = combineSequence(200_000, withSize);
    quartiles.forEach((value, index) =>
      expect(Math.abs(value - index * 50_000)).toBeLessThan(2000),
    );
    expect(kept).toBeLessThan(16_000);
  });

  it("estimates a distinct count within its stated error, whatever the bundles", () => {
    const estimate = (seed) =>
      combineSequence(50_000, model.approximateUnique(model.sampleSizeForError(0.05)), seed);
    expect(Math.abs(estimate(1) / 50_000 - 1)).toBeLessThan(0.05);
    expect(estimate(2)).toBe(estimate(1));
  });

  it("samples each element about equally often", () => {
    const picks = Array(10).fill(0);
    for (let seed = 0; seed < 500; seed++) {
      const sample = combineSequence(10, model.sampling(2), seed);
      expect(new Set(sample).size).toBe(2);
      sample.forEach((value) => picks[value]++);
    }
    expect(Math.min(...picks)).toBeGreaterThan(70);
    expect(Math.max(...picks)).toBeLessThan(130);
  });
});
