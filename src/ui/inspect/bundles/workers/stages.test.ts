import { expect, test } from "vitest";
import { createNodeRuntime } from "../../../../runtime/node";
import { runToEnd } from "../../../../runtime/run-to-end";
import { remarksOn, stagesOf } from "./stages";

const source = `import beam, { print, tuple } from "beam/python";
  const p = beam.Pipeline();
  const pairs = p.apply(beam.Create([..."aaaaaabc"].map((key, n) => tuple(key, n))));
  pairs.apply(beam.GroupByKey()).apply(beam.Keys()).apply(beam.Map(print));
  p.run();`;

test("a stage tells of its hot key, and of the retry that printed a line twice", async () => {
  const cluster = {
    workers: 3,
    split: "singles",
    order: "given",
    seed: 1,
    chance: 1,
    crashes: true,
  };
  const request = { source, language: "typescript", seed: 1, cluster };
  const { events, lines } = await runToEnd(createNodeRuntime(), request);
  const { trace } = events.find(({ type }) => type === "trace");
  const [stage] = stagesOf(trace.cluster);

  expect(lines).toEqual(["a", "a", "b", "b", "c", "c"]);
  expect(trace.collections.at(-1).count).toBe(3);
  expect(stage.lanes.map(({ load }) => load).sort()).toEqual([1, 1, 6]);
  expect(stage.lanes[stage.hotKey.worker].load).toBe(6);
  expect(remarksOn(stage)).toEqual([
    expect.stringContaining("The key a is hot: it has 6 of the 8 values"),
    expect.stringContaining("what it had printed could not be taken back"),
  ]);
});
