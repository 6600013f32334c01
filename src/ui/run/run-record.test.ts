import { expect, test } from "vitest";
import { EMPTY_RECORD, withEvents } from "./run-record";

const graph = { transforms: [], steps: [] };

test("a pipeline's graph, counts and trace gather under its number", () => {
  const trace = { collections: [], groups: [], timeline: [], timelineTruncated: false };
  const begun = withEvents(EMPTY_RECORD, [
    { type: "graph", pipeline: 0, graph },
    { type: "progress", pipeline: 0, counts: [1] },
    { type: "progress", pipeline: 7, counts: [9] },
  ]);
  const ended = withEvents(begun, [{ type: "trace", pipeline: 0, trace }]);
  expect([...ended.pipelines]).toEqual([[0, { graph, counts: [1], trace }]]);
  expect(begun.pipelines.get(0).trace).toBeUndefined();
});

test("printing leaves the other parts as they were, so their views stay still", () => {
  const before = withEvents(EMPTY_RECORD, [{ type: "graph", pipeline: 0, graph }]);
  const after = withEvents(before, [{ type: "output", level: "output", text: "a" }]);
  expect(after.lines.map(({ text }) => text)).toEqual(["a"]);
  expect(after.pipelines).toBe(before.pipelines);
  expect(after.written).toBe(before.written);
});
