import { expect, it } from "vitest";
import * as model from "../../../model";
import { record } from "../testing";
import { captionOf, momentsOf } from "./moments";
import { plotOf } from "./plot";
import { windowLives } from "./window-lives";

function momentsFor(windowFn, seconds) {
  const events = seconds.map((second) => ({
    kind: "elements",
    elements: [{ value: "a", timestamp: second * 1000 }],
  }));
  const build = (graph) =>
    model.countPerElement(model.windowInto(model.testStream(graph, events), { windowFn }));
  return momentsOf(record(build).trace.timeline);
}

it("shows an element once, however many sliding windows hold it", () => {
  const moments = momentsFor(model.slidingWindows(30_000, 10_000), [25, 25]);
  const elements = moments.filter(({ entry }) => entry.type === "element");
  expect(elements.map(({ windows }) => windows.length)).toEqual([3, 3]);
});

it("ends two sessions where an element joins them, and adds none for one inside", () => {
  const moments = momentsFor(model.sessionWindows(30_000), [0, 50, 25, 10]);
  expect(captionOf(moments[2])).toContain("merges 2 sessions into [00:00:00, 00:01:20)");
  expect(captionOf(moments[3])).toContain("goes into window [00:00:00, 00:01:20)");
  expect(
    windowLives(moments, true).map(({ span, first, last }) => [span.start, span.end, first, last]),
  ).toEqual([
    [0, 30_000, 0, 2],
    [50_000, 80_000, 1, 2],
    [0, 80_000, 2, 5],
  ]);
});

it.each([[[0]], [[5, 1_700_000_000]], [[model.MIN_TIMESTAMP / 1000, 3]]])(
  "keeps every mark of %j on the chart",
  (seconds) => {
    const { marks, left, right, height, ticks } = plotOf(
      momentsFor(model.fixedWindows(1000), seconds),
      { width: 350, height: 200 },
    );
    expect(ticks.length).toBeGreaterThan(0);
    expect(
      marks.filter((mark) => !(mark.left >= left && mark.right <= right && mark.y < height)),
    ).toEqual([]);
  },
);
