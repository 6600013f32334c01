import fc from "fast-check";
import { expect, it } from "vitest";
import * as model from "../../model";
import { runGraph } from "../plain-testing";

const rows = fc.array(fc.tuple(fc.constantFrom("a", 1, "1", null, [0]), fc.nat(9)));
const groupings = fc.constantFrom(
  (input) => model.combinePerKey(input, model.summing()),
  (input) => model.combinePerKey(input, model.averaging()),
  (input) =>
    model.combinePerKey(
      input,
      model.reapplying((all) => Math.max(...all)),
    ),
  (input) => model.mapValues(model.groupByKey(input), (all) => all.toSorted()),
  (input) => model.combineGlobally(input, model.counting(), { hasDefault: true }),
  (input) => model.combineGlobally(input, model.counting(), { hasDefault: false }),
);

/** A stream anywhere in a pipeline gives all its groupings the windowed form. */
function run(input, grouping, seed, usesEventTime) {
  const { elements, events, problem } = runGraph(
    (graph) => {
      const results = model.reify(grouping(model.create(graph, input)));
      if (usesEventTime) model.testStream(graph, []);
      return results;
    },
    { seed },
  );
  expect(problem).toBeUndefined();
  const { groups, timeline } = events.find(({ type }) => type === "trace").trace;
  return { elements, bundles: groups[0].bundles, hasTimeline: timeline.length > 0 };
}

it("gives the results, stamps and recorded bundles that a windowed grouping gives", () => {
  const property = fc.property(rows, groupings, fc.integer(), (input, grouping, seed) => {
    const windowed = run(input, grouping, seed, true);
    expect(windowed.hasTimeline).toBe(true);
    expect(run(input, grouping, seed, false)).toEqual({ ...windowed, hasTimeline: false });
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

it("merges early in a long combine, and loses nothing", () => {
  const count = 70 * 65_536;
  const merged = [];
  const summing = model.summing();
  const merge = (partials) => (merged.push(partials.length), summing.merge(partials));
  const { elements } = runGraph((graph) => {
    const numbers = model.read(graph, () => ({ length: count, at: (index) => [index % 2, 1] }));
    return model.combinePerKey(numbers, { ...summing, merge });
  });
  expect(elements.sort()).toEqual([
    [0, count / 2],
    [1, count / 2],
  ]);
  expect(Math.max(...merged)).toBeLessThan(70);
});
