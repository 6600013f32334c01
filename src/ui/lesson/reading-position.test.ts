import { expect, test } from "vitest";
import { carryPosition } from "./reading-position";

const marks = (...pairs) => pairs.map(([text, top]) => ({ text, top }));

const java = marks(["Title", 0], ["Java code", 100], ["Each key", 500], ["end", 900]);
const python = marks(["Title", 0], ["Python code", 100], ["Each key", 250], ["end", 450]);

test("a block that both versions have stays where it was", () => {
  expect(carryPosition(0, java, python)).toBe(0);
  expect(carryPosition(500, java, python)).toBe(250);
});

test("between two such blocks the place is kept in proportion", () => {
  expect(carryPosition(700, java, python)).toBe(350);
});

test("a sentence that comes twice is no landmark", () => {
  const before = marks(["Note", 100], ["Note", 600], ["end", 1000]);
  const after = marks(["Note", 10], ["end", 500]);
  expect(carryPosition(600, before, after)).toBe(300);
});
