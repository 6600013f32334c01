import { expect, it } from "vitest";
import * as model from "../../../model";
import { inputsOf, outputsOf, partsOf } from "../parts";
import { record } from "../testing";
import { drawnParts, isTooTangled, layOut } from "./layout";

const same = (element) => element;

it("keeps a composite's inner collections inside it, and its steps inside its frame", () => {
  const { graph } = record((graph) => {
    const numbers = graph.apply("constructor", () => model.create(graph, [1]));
    const twice = () =>
      graph.apply("Second", () =>
        model.map(
          graph.apply("First", () => model.map(numbers, same)),
          same,
        ),
      );
    return graph.apply("Twice", twice, { userDefined: true });
  });
  const parts = partsOf(graph);
  const [, composite] = parts.roots;
  expect(inputsOf(composite)).toEqual([0]);
  expect(outputsOf(composite, parts)).toEqual([{ collection: 2 }]);

  const { frames, nodes } = layOut(
    drawnParts(parts, () => true),
    parts,
    "LR",
  );
  const frame = frames[0].box;
  const inside = nodes.filter(
    ({ box }) => box.left > frame.left && box.left + box.width < frame.left + frame.width,
  );
  expect(inside.map(({ part }) => part.name)).toEqual([
    "Twice/Second/First",
    "Twice/Second/Process each",
  ]);
});

it("draws a scope that data leaves and comes back to, open or folded", () => {
  const { graph } = record((graph) => {
    const scope = graph.addTransform("Scope", undefined, { userDefined: true });
    const start = graph.within(scope, () => model.create(graph, [1]));
    const outside = graph.apply("Outside", () => model.map(start, same));
    return graph.within(scope, () => model.map(outside, same));
  });
  const parts = partsOf(graph);
  for (const isOpen of [true, false]) {
    const { edges } = layOut(
      drawnParts(parts, () => isOpen),
      parts,
      "TB",
    );
    expect(edges).toHaveLength(3);
    expect(edges.flatMap(({ points }) => points).every(({ x, y }) => Number.isFinite(x + y))).toBe(
      true,
    );
  }
});

it("draws a chain of 200 steps, but not one where each also feeds the last", () => {
  const isRefused = (lastInputs) => {
    const parts = partsOf(
      record((graph) => {
        const chain = [model.create(graph, [1])];
        while (chain.length < 200) chain.push(model.map(chain.at(-1), same));
        return model.flatten(graph, chain.slice(-lastInputs));
      }).graph,
    );
    return isTooTangled(parts.roots, parts);
  };
  expect([1, 50, 200].map(isRefused)).toEqual([false, false, true]);
});

it("puts branches in the order of the code", () => {
  const { graph } = record((graph) => {
    const numbers = model.create(graph, [1]);
    return model.flatten(
      graph,
      ["A", "B", "C", "D"].map((label) => graph.apply(label, () => model.map(numbers, same))),
    );
  });
  const parts = partsOf(graph);
  const branches = layOut(parts.roots, parts, "TB").nodes.slice(1, 5);
  const leftToRight = branches.toSorted((one, other) => one.box.left - other.box.left);
  expect(leftToRight.map(({ part }) => part.label).join("")).toBe("ABCD");
});
