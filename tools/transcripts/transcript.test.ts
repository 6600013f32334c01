import { describe, expect, it } from "vitest";
import { findDisagreement, Transcript } from "./transcript";

function disagreement(settings, transcript) {
  const defaults = { name: "test", window_fn: "FixedWindows(60)" };
  return findDisagreement(Transcript.parse({ ...defaults, ...settings, transcript }));
}

describe("the transcript player", () => {
  it("rejects a pane that does not come", () => {
    const lines = [{ input: [5] }, { watermark: 60 }, { expect: [{ values: [6] }] }];
    expect(disagreement({}, lines)).toMatch(/^Unmatched output/);
  });

  it("rejects a pane that is not expected", () => {
    expect(disagreement({}, [{ input: [5] }, { watermark: 60 }])).toMatch(/^Unexpected output/);
  });
});

describe("triggers", () => {
  it("fires by default only once the watermark has reached the window's end", () => {
    const lines = [
      { input: [0, 59, 60] },
      { watermark: 59 },
      { watermark: 60 },
      { expect: [{ window: [0, 59], values: [0, 59], final: true }] },
    ];
    expect(disagreement({}, lines)).toBeUndefined();
  });

  it("marks the first pane of a window as late if the watermark passed it while empty", () => {
    const lines = [
      { watermark: 70 },
      { input: [3] },
      { expect: [{ values: [3], late: true, index: 0, nonspeculative_index: 0 }] },
    ];
    expect(disagreement({ allowed_lateness: 30 }, lines)).toBeUndefined();
  });

  it("puts an element in each sliding window that covers it", () => {
    const lines = [
      { input: [25] },
      { watermark: 100 },
      { expect: [{ window: [0, 29] }, { window: [10, 39] }, { window: [20, 49] }] },
    ];
    expect(disagreement({ window_fn: "SlidingWindows(30, 10)" }, lines)).toBeUndefined();
  });

  it("lets a late element join two sessions that have already fired", () => {
    const lines = [
      { input: [0, 16] },
      { watermark: 30 },
      { expect: [{ window: [0, 9] }, { window: [16, 25] }] },
      { input: [8] },
      { expect: [{ window: [0, 25], values: [0, 8, 16], late: true, index: 0 }] },
    ];
    const settings = { window_fn: "Sessions(10)", allowed_lateness: 100 };
    expect(disagreement(settings, lines)).toBeUndefined();
  });

  it("keeps sessions apart that only touch", () => {
    const lines = [
      { input: [0, 10] },
      { watermark: 50 },
      { expect: [{ window: [0, 9] }, { window: [10, 19] }] },
    ];
    expect(disagreement({ window_fn: "Sessions(10)" }, lines)).toBeUndefined();
  });

  it("adds up the counts of sessions that merge", () => {
    const lines = [
      { input: [0] },
      { input: [15] },
      { input: [8] },
      { expect: [{ window: [0, 24], values: [0, 8, 15], early: true }] },
    ];
    const settings = { window_fn: "Sessions(10)", trigger_fn: "Repeatedly(AfterCount(3))" };
    expect(disagreement(settings, lines)).toBeUndefined();
  });

  it("waits for all the parts of AfterAll", () => {
    const lines = [
      { input: [1] },
      { watermark: 61 },
      { input: [2] },
      { expect: [{ values: [1, 2], final: true }] },
    ];
    const settings = {
      trigger_fn: "AfterAll(AfterCount(2), AfterWatermark)",
      allowed_lateness: 60,
    };
    expect(disagreement(settings, lines)).toBeUndefined();
  });

  it("fires AfterAny on its first part that is ready", () => {
    const lines = [
      { input: [1, 2, 61] },
      { expect: [{ values: [1, 2], early: true }] },
      { input: [3] },
      { watermark: 60 },
      { expect: [{ values: [3], early: false }] },
    ];
    const settings = {
      trigger_fn: "Repeatedly(AfterAny(AfterCount(2), AfterWatermark))",
      accumulation_mode: "discarding",
    };
    expect(disagreement(settings, lines)).toBeUndefined();
  });

  it("takes the parts of AfterEach in turn, and then drops what comes", () => {
    const lines = [
      { input: [1] },
      { expect: [{ values: [1], final: false }] },
      { input: [2] },
      { input: [3] },
      { expect: [{ values: [1, 2, 3], final: true }] },
      { input: [4] },
      { watermark: 100 },
    ];
    const settings = { trigger_fn: "AfterEach(AfterCount(1), AfterCount(2))" };
    expect(disagreement(settings, lines)).toBeUndefined();
  });

  it("ends a repeating trigger with OrFinally", () => {
    const lines = [
      { input: [1, 2] },
      { expect: [{ values: [1, 2], final: false }] },
      { input: [3] },
      { expect: [{ values: [1, 2, 3], final: true }] },
      { input: [4, 5] },
    ];
    const settings = { trigger_fn: "OrFinally(Repeatedly(AfterCount(2)), AfterCount(3))" };
    expect(disagreement(settings, lines)).toBeUndefined();
  });

  it("emits what a count trigger still holds when the window expires", () => {
    const lines = [
      { input: [1] },
      { watermark: 70 },
      { watermark: 90 },
      { expect: [{ values: [1], final: true }] },
    ];
    const settings = { trigger_fn: "Repeatedly(AfterCount(5))", allowed_lateness: 30 };
    expect(disagreement(settings, lines)).toBeUndefined();
  });
});
