import fc from "fast-check";
import { expect, it } from "vitest";
import { exponentDigits, fixedDigits, generalDigits, groupDigits } from "./digits";

it.each([
  [2.675, 2, "2.67", "2.68"],
  [0.5, 0, "0", "1"],
  [2.5, 0, "2", "3"],
  [0.125, 2, "0.12", "0.13"],
  [0.006, 2, "0.01", "0.01"],
  [0.0004, 2, "0.00", "0.00"],
  [99.999, 2, "100.00", "100.00"],
  [1e22, 1, "10000000000000000000000.0", "10000000000000000000000.0"],
])("rounds %d to %d places as each language does", (value, places, even, up) => {
  expect(fixedDigits(value, places, "half-even")).toBe(even);
  expect(fixedDigits(value, places, "half-up")).toBe(up);
});

it("writes exponents, general forms and groups", () => {
  expect(exponentDigits(99999.9, 2, "half-even")).toBe("1.00e+05");
  expect(exponentDigits(0, 1, "half-even")).toBe("0.0e+00");
  const general = [100000, 1e6, 0.0001, 0.00001234, 0].map((x) => generalDigits(x, 6, "half-even"));
  expect(general).toEqual(["100000", "1e+06", "0.0001", "1.234e-05", "0"]);
  expect(generalDigits(1.5, 6, "half-up", true)).toBe("1.50000");
  expect(groupDigits("1234567.8912")).toBe("1,234,567.8912");
});

it("agrees with toFixed wherever there is no tie", () => {
  const property = fc.property(fc.double({ min: 0, max: 1e15, noNaN: true }), (value) => {
    fc.pre(!Number.isInteger(value * 16));
    expect(fixedDigits(value, 3, "half-even")).toBe(value.toFixed(3));
  });
  fc.assert(property, { seed: 1 });
});
