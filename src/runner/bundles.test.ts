import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as model from "../model";
import { LARGEST_BUNDLE, planBundles } from "./bundles";
import { runGraph } from "./plain-testing";
import { Random } from "./random";

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed);

describe("bundles", () => {
  it("hold every element once, and are at least two wherever there are two elements", () => {
    const counts = fc.oneof(
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: 4000, max: 300_000 }),
    );
    const property = fc.property(counts, fc.integer(), (count, seed) => {
      const { ranges, order } = planBundles(count, new Random(seed));
      const seen = new Uint8Array(count);
      for (const { start, end } of ranges) {
        expect(end - start).toBeGreaterThan(0);
        expect(end - start).toBeLessThanOrEqual(LARGEST_BUNDLE);
        for (let position = start; position < end; position++) {
          seen[order?.[position] ?? position]++;
        }
      }
      expect(ranges.length).toBeGreaterThanOrEqual(Math.min(2, count));
      expect(seen.every((times) => times === 1)).toBe(true);
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  it("come in one order for one seed, and in several for several", () => {
    const order = (seed) => runGraph((g) => model.create(g, "abcde"), { seed }).elements.join("");
    expect(SEEDS.map(order)).toEqual(SEEDS.map(order));
    expect(new Set(SEEDS.map(order)).size).toBeGreaterThan(10);
  });

  it("make an average of averages vary", () => {
    const mean = (values) => values.reduce((left, right) => left + right) / values.length;
    const build = (graph) =>
      model.combineGlobally(model.create(graph, [1, 2, 3, 4, 50]), model.reapplying(mean), {
        hasDefault: false,
      });
    const results = SEEDS.map((seed) => runGraph(build, { seed }).elements[0]);
    expect(new Set(results).size).toBeGreaterThan(3);
  });
});

describe("element-wise steps", () => {
  it("do nothing until the pipeline runs, and are then fused", () => {
    const calls = [];
    runGraph((graph) => {
      const first = model.map(model.create(graph, [1, 2, 3]), () => calls.push("first"));
      const second = model.map(first, () => calls.push("second"));
      calls.push("built");
      return second;
    });
    expect(calls.join(" ")).toBe("built first second first second first second");
  });

  it("go through the DoFn life cycle", () => {
    const calls = [];
    const note = (name) => () => void calls.push(name);
    const fn = {
      setup: note("setup"),
      startBundle: note("start"),
      process: note("process"),
      finishBundle: note("finish"),
      teardown: note("teardown"),
    };
    runGraph((graph) => model.parDo(model.create(graph, [1, 2]), fn));
    expect(calls.join(" ")).toBe("setup start process finish start process finish teardown");
  });

  it("pass on what finishBundle emits", () => {
    const { elements } = runGraph((graph) => {
      const batches = model.batchElements(model.generateSequence(graph, 0, 10), 100);
      const sizes = model.map(batches, (batch) => batch.length);
      return model.combineGlobally(sizes, model.summing(), { hasDefault: false });
    });
    expect(elements).toEqual([10]);
  });

  it("wait for a side input that is computed from their own input", () => {
    const { elements } = runGraph((graph) => {
      const numbers = model.create(graph, [1, 3]);
      const total = model.combineGlobally(numbers, model.summing(), { hasDefault: true });
      const view = model.singletonView(total);
      return model.map(numbers, (n, context) => n / context.sideInput(view), {
        sideInputs: [view],
      });
    });
    expect(elements.sort()).toEqual([0.25, 0.75]);
  });
});
