import fc from "fast-check";
import { expect, test } from "vitest";
import { leavesOf, sameValue } from "./values";

const leaf = fc.oneof(
  fc.integer({ min: 0, max: 3 }).map((n) => ({ kind: "int", text: String(n) })),
  fc.integer({ min: 0, max: 3 }).map((n) => ({ kind: "float", text: String(n / 2) })),
  fc.constantFrom("a", "1").map((text) => ({ kind: "text", text })),
);
const list = (parts) => ({ kind: "list", parts });
const datum = fc.oneof(
  leaf,
  fc.record({ kind: fc.constantFrom("list", "tuple"), parts: fc.array(leaf, { maxLength: 3 }) }),
);
const strict = { compare: "exact", isUnordered: false, tellsFloats: true, tellsStructures: true };
const check = (property) => fc.assert(property, { seed: 1, numRuns: 500 });

test("at its strictest, two elements are the same only if they are equal", () => {
  check(
    fc.property(datum, datum, (a, b) => {
      expect(sameValue(a, a, strict)).toBe(true);
      expect(sameValue(a, b, strict)).toBe(JSON.stringify(a) === JSON.stringify(b));
    }),
  );
});

test("without structures, the values and their types still count", () => {
  check(
    fc.property(datum, datum, (a, b) => {
      const areEqual = JSON.stringify(leavesOf(a)) === JSON.stringify(leavesOf(b));
      expect(sameValue(a, b, { ...strict, tellsStructures: false })).toBe(areEqual);
    }),
  );
});

test("an unordered list is the same when it is reversed", () => {
  check(
    fc.property(fc.array(leaf), (parts) => {
      expect(
        sameValue(list(parts), list(parts.toReversed()), { ...strict, isUnordered: true }),
      ).toBe(true);
    }),
  );
});
