import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as model from "../model";
import { runGraph } from "./plain-testing";

const arrive = (...rows) => ({
  kind: "elements",
  elements: rows.map(([key, timestamp]) => ({ value: [key, timestamp], timestamp })),
});
const watermark = (to) => ({ kind: "watermark", to });
const wait = (by) => ({ kind: "processingTime", by });

const windowedStream = (graph, events, windowing) =>
  model.windowInto(model.testStream(graph, events), windowing);
const sumPerKey = (input) => model.combinePerKey(input, model.summing());
const asText = (input) =>
  model.map(input, (pair, { window }) => `${pair.join("=")} in ${window.start}..${window.end}`);

const rows = fc.array(fc.tuple(fc.constantFrom("a", "b", "c"), fc.nat(100)), { maxLength: 30 });
const windowFns = fc.constantFrom(
  () => model.fixedWindows(10, 3),
  () => model.slidingWindows(25, 10),
  () => model.sessionWindows(7),
);

/** One row an event, with the watermark as far on as it can be without making a row late. */
function punctualScript(input) {
  return input.flatMap((row, index) => [
    watermark(Math.min(...input.slice(index).map(([, timestamp]) => timestamp))),
    arrive(row),
  ]);
}

describe("a stream without late data", () => {
  it("gives the batch result in any order of arrival, through two groupings", () => {
    const property = fc.property(rows, windowFns, fc.integer(), (input, windowFn, seed) => {
      const twoGroupings = (source) => {
        const sums = sumPerKey(model.windowInto(source, { windowFn: windowFn() }));
        return asText(sumPerKey(model.windowInto(sums, { windowFn: model.fixedWindows(40) })));
      };
      const batch = runGraph((g) =>
        twoGroupings(model.createTimestamped(g, arrive(...input).elements)),
      );
      const stream = runGraph((g) => twoGroupings(model.testStream(g, punctualScript(input))), {
        seed,
      });
      expect(stream.elements.sort()).toEqual(batch.elements.sort());
      expect(stream.warnings).toEqual([]);
    });
    fc.assert(property, { seed: 21, numRuns: 300 });
  });

  it("finds the sessions that a scan of the sorted times finds", () => {
    const property = fc.property(fc.array(fc.nat(200)), fc.integer(), (times, seed) => {
      const expected = [];
      for (const time of times.toSorted((left, right) => left - right)) {
        if (time < expected.at(-1)?.end) {
          Object.assign(expected.at(-1), { end: time + 7, count: expected.at(-1).count + 1 });
        } else {
          expected.push({ start: time, end: time + 7, count: 1 });
        }
      }
      const build = (graph) => {
        const timed = model.withTimestamps(model.create(graph, times), (time) => time);
        const sessions = model.windowInto(timed, { windowFn: model.sessionWindows(7) });
        const counts = model.combineGlobally(sessions, model.counting(), { hasDefault: false });
        return model.map(counts, (count, { window }) => ({ ...window, count }));
      };
      const { elements } = runGraph(build, { seed });
      expect(elements.sort((left, right) => left.start - right.start)).toEqual(expected);
    });
    fc.assert(property, { seed: 22, numRuns: 200 });
  });
});

describe("panes", () => {
  it("that are discarded add up to the last accumulating one", () => {
    const script = fc.array(fc.tuple(rows, fc.nat(25), fc.nat(5)), { maxLength: 8 });
    const property = fc.property(script, fc.integer({ min: 1, max: 4 }), (steps, count) => {
      let now = 0;
      const events = steps.flatMap(([batch, advance, pause]) => [
        arrive(...batch),
        watermark((now += advance)),
        wait(pause),
      ]);
      const trigger = {
        kind: "afterWatermark",
        early: { kind: "afterProcessingTime", shifts: [{ kind: "delay", delay: 3 }] },
        late: { kind: "afterCount", count },
      };
      const totals = (accumulating) => {
        const windowing = {
          windowFn: model.fixedWindows(20),
          trigger,
          allowedLateness: 30,
          accumulating,
        };
        const { elements } = runGraph((g) =>
          model.reify(sumPerKey(windowedStream(g, events, windowing))),
        );
        const byWindow = {};
        for (const {
          value: [key, sum],
          window,
        } of elements) {
          const id = `${key} ${window.id}`;
          byWindow[id] = sum + (accumulating ? 0 : (byWindow[id] ?? 0));
        }
        return byWindow;
      };
      expect(totals(false)).toEqual(totals(true));
    });
    fc.assert(property, { seed: 23, numRuns: 150 });
  });

  it("fire once processing time has passed the delay since their first element", () => {
    const delay = { kind: "afterProcessingTime", shifts: [{ kind: "delay", delay: 10 }] };
    const events = [arrive(["a", 1]), wait(6), arrive(["a", 2]), wait(5), arrive(["a", 4])];
    const windowing = { trigger: { kind: "repeatedly", trigger: delay } };
    const { elements } = runGraph((g) =>
      model.values(sumPerKey(windowedStream(g, events, windowing))),
    );
    expect(elements).toEqual([3, 4]);
  });
});

describe("expired windows", () => {
  it("drop late elements, and say how many", () => {
    const events = [arrive(["a", 1]), watermark(10), arrive(["a", 2], ["b", 3])];
    const windowing = { windowFn: model.fixedWindows(10) };
    const run = runGraph((graph) => sumPerKey(windowedStream(graph, events, windowing)));
    expect(run.elements).toEqual([["a", 1]]);
    expect(run.warnings.map(({ message }) => message)).toEqual([
      "2 late elements were dropped: the window had already closed.",
    ]);
  });

  it.each([
    ["fixed windows", () => model.fixedWindows(10), sumPerKey],
    ["sessions", () => model.sessionWindows(5), sumPerKey],
    ["a stateful step", () => model.fixedWindows(10), (input) => model.groupIntoBatches(input, 5)],
  ])("free their state in %s", (_name, windowFn, aggregate) => {
    const times = Array.from({ length: 200 }, (_, index) => index * 10);
    const events = times.flatMap((time) => [arrive(["a", time], ["b", time]), watermark(time)]);
    const { elements } = runGraph((graph, session) => {
      const results = aggregate(windowedStream(graph, events, { windowFn: windowFn() }));
      return model.map(results, () => session.liveWindows);
    });
    expect(elements).toHaveLength(400);
    expect(Math.max(...elements)).toBeGreaterThan(0);
    expect(Math.max(...elements)).toBeLessThanOrEqual(4);
  });
});

describe("state and timers", () => {
  const buffering = {
    process([, value], { state, window }) {
      state.bag("seen").add(value);
      state.timer("flush", "event").set(window.maxTimestamp);
    },
    onTimer: (_timer, context) =>
      context.emit([context.state.key, context.state.bag("seen").read().length]),
  };

  it("are kept for each key and window, and hold the watermark for the next grouping", () => {
    const events = [arrive(["a", 1], ["b", 2]), arrive(["a", 3], ["a", 11]), watermark(50)];
    const run = runGraph((graph) => {
      const windowed = windowedStream(graph, events, { windowFn: model.fixedWindows(10) });
      return asText(sumPerKey(model.parDo(windowed, buffering, { stateful: true })));
    });
    expect(run.elements.sort()).toEqual(["a=1 in 10..20", "a=2 in 0..10", "b=1 in 0..10"]);
    expect(run.warnings).toEqual([]);
  });

  it("let a timer set itself again", () => {
    const ticking = {
      process: (_pair, { state }) => state.timer("tick", "event").set(10),
      onTimer({ time }, context) {
        context.emit(time);
        if (time < 30) {
          context.state.timer("tick", "event").set(time + 10);
        }
      },
    };
    const build = (g) =>
      model.parDo(model.testStream(g, [arrive(["a", 0])]), ticking, { stateful: true });
    expect(runGraph(build).elements).toEqual([10, 20, 30]);
  });

  it("flush a short batch after its longest wait", () => {
    const events = [arrive(["a", 1]), wait(20), arrive(["a", 2])];
    const build = (g) => model.values(model.groupIntoBatches(model.testStream(g, events), 5, 10));
    expect(runGraph(build).elements).toEqual([[1], [2]]);
  });
});

it("reads a windowed side input from the element's own window", () => {
  const events = [arrive(["a", 1]), arrive(["a", 3], ["a", 12]), watermark(10), arrive(["a", 18])];
  const { elements } = runGraph((graph) => {
    const values = model.values(
      windowedStream(graph, events, { windowFn: model.fixedWindows(10) }),
    );
    const total = model.singletonView(
      model.combineGlobally(values, model.summing(), { hasDefault: false }),
    );
    return model.map(values, (n, context) => `${n}/${context.sideInput(total)}`, {
      sideInputs: [total],
    });
  });
  expect(elements.sort()).toEqual(["1/4", "12/30", "18/30", "3/4"]);
});
