import fc from "fast-check";
import { expect, it } from "vitest";
import * as model from "../../../model";
import { record } from "../testing";
import { traceOrigins } from "./story";

it("traces each partial result of a batch to a bundle of its own", () => {
  const words = fc.array(fc.constantFrom("a", "b", "", "c"), { minLength: 1, maxLength: 80 });
  const property = fc.property(words, fc.nat(), (words, seed) => {
    const [group] = record((graph) => model.countPerElement(model.create(graph, words)), seed).trace
      .groups;
    for (const { arrivals, result } of traceOrigins(group)) {
      const made = arrivals.map(
        ({ origin }) => group.bundles[origin.bundle].partials[origin.partial],
      );
      expect(new Set(made).size).toBe(arrivals.length);
      expect(made.reduce((sum, { accumulator }) => sum + Number(accumulator), 0)).toBe(
        Number(result),
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it("does not take what an earlier pane left for a later bundle's equal result", () => {
  const one = { kind: "elements", elements: [{ value: "a", timestamp: 0 }] };
  const windowing = { windowFn: model.fixedWindows(10), accumulating: true, allowedLateness: 100 };
  const { trace } = record((graph) => {
    const stream = model.testStream(graph, [one, { kind: "watermark", to: 20 }, one]);
    return model.countPerElement(model.windowInto(stream, windowing));
  });
  const origins = traceOrigins(trace.groups[0]).map(({ arrivals }) =>
    arrivals.map(({ origin }) => origin?.bundle).sort(),
  );
  expect(origins).toEqual([[0], [1, undefined]]);
});
