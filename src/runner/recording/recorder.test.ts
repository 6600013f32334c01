import { describe, expect, it } from "vitest";
import * as model from "../../model";
import { runGraph } from "../plain-testing";

const traceOf = (build, options?) =>
  runGraph(build, options).events.find((event) => event.type === "trace").trace;

describe("the trace", () => {
  it("holds partial counts that add up to the result", () => {
    const { groups } = traceOf((graph) => model.countPerElement(model.create(graph, "aaaaabbb")));
    const partialsOfA = groups[0].bundles
      .flatMap((bundle) => bundle.partials)
      .filter(({ group }) => group === "a")
      .map(({ accumulator }) => accumulator);
    const merge = groups[0].merges.find(({ group }) => group === "a");
    expect(merge.partials.toSorted()).toEqual(partialsOfA.toSorted());
    expect(merge.partials.reduce((sum, partial) => sum + Number(partial), 0)).toBe(5);
    expect(merge.result).toBe("5");
  });

  it("shows what a plain combine function made of each bundle", () => {
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    const [{ bundles, merges }] = traceOf((graph) =>
      model.combineGlobally(model.create(graph, [1, 2, 4, 8, 16, 32]), model.reapplying(mean), {
        hasDefault: false,
      }),
    ).groups;
    const means = bundles.map(({ elements }) => mean(elements.map(({ text }) => Number(text))));
    expect(bundles.map(({ partials }) => Number(partials[0].accumulator))).toEqual(means);
    expect(Number(merges[0].result)).toBeCloseTo(mean(means));
  });

  it("follows a key through every bundle, also where its elements are past those kept", () => {
    const words = Array.from({ length: 3000 }, (_, index) => `w${index % 300}`);
    const [{ bundles, merges, truncated }] = traceOf((graph) =>
      model.countPerElement(model.create(graph, words)),
    ).groups;
    expect(truncated).toBe(true);
    expect(merges).toHaveLength(40);
    for (const { group, result } of merges) {
      const partials = bundles.flatMap(({ partials }) => partials).filter((p) => p.group === group);
      expect(partials.reduce((sum, { accumulator }) => sum + Number(accumulator), 0)).toBe(10);
      expect(result).toBe("10");
    }
  });

  it("stays under 5 MB with 200 groupings, and has room left for the first one's merges", () => {
    const trace = traceOf((graph) => {
      const numbers = model.generateSequence(graph, 0, 200);
      return Array.from({ length: 200 }, () => model.countPerElement(numbers))[0];
    });
    expect(trace.groups[0].merges.length).toBeGreaterThan(0);
    expect(JSON.stringify(trace).length).toBeLessThan(5_000_000);
  });

  it("keeps a value as it was, whatever the program does to it later", () => {
    const row = { n: 1 };
    const trace = traceOf((graph) => model.map(model.create(graph, [row]), (each) => each.n++));
    expect(row.n).toBe(2);
    expect(trace.collections[0].sample).toEqual([{ text: '{"n":1}' }]);
  });

  it("gives true totals, and stays small for 200 steps of long elements", () => {
    const trace = traceOf((graph) => {
      let lines = model.map(model.generateSequence(graph, 0, 1000), (n) => [n, "x".repeat(5000)]);
      for (let step = 0; step < 200; step++) {
        lines = model.map(lines, (line) => line);
      }
      return lines;
    });
    expect(trace.collections[200].count).toBe(1000);
    expect(trace.collections.slice(0, -1).every(({ sample }) => sample.length > 0)).toBe(true);
    expect(JSON.stringify(trace).length).toBeLessThan(2_000_000);
  });

  it("has a timeline only where event time is used", () => {
    const events = [
      { kind: "watermark", to: 10 },
      { kind: "elements", elements: [{ value: ["a", 1], timestamp: 2 }] },
    ];
    const windowed = (graph) =>
      model.groupByKey(
        model.windowInto(model.testStream(graph, events), { windowFn: model.fixedWindows(10) }),
      );
    expect(traceOf(windowed).timeline.map(({ type }) => type)).toEqual([
      "watermark",
      "dropped",
      "watermark",
    ]);
    expect(traceOf((graph) => model.groupByKey(model.create(graph, [["a", 1]]))).timeline).toEqual(
      [],
    );
  });
});
