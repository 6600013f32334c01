import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import { COMPARED_BY, encodeLoosely, valuesEqual } from "./equality";
import { float } from "./float";
import { multisetDifference } from "./multiset";
import { compareValues } from "./order";
import { ValueMap } from "./value-map";

const settings = { seed: 11, numRuns: 500 };

/** Few distinct leaves, among them text that looks like an encoding, so that near misses are common. */
const { value: smallValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(1, "1", 1n, NaN, null, undefined, "null", "", ",", '1"a', "a", true),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b", "__proto__"), tie("value"), { noNullPrototype: true }),
  ),
}));

describe("equality by value", () => {
  it("agrees with Node's deep equality", () => {
    const agrees = (left, right) => valuesEqual(left, right) === isDeepStrictEqual(left, right);
    fc.assert(fc.property(smallValue, smallValue, agrees), { ...settings, numRuns: 5000 });
  });

  it("holds between a value and its copy", () => {
    const anything = fc.anything({
      withMap: true,
      withSet: true,
      withBigInt: true,
      withDate: true,
    });
    const equalsCopy = (value) => valuesEqual(value, structuredClone(value));
    fc.assert(fc.property(anything, equalsCopy), settings);
  });

  it("ignores the order of fields, but not of items", () => {
    expect(valuesEqual({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
    expect(valuesEqual([1, 2], [2, 1])).toBe(false);
  });

  it("tells classes apart, unless they say what to compare", () => {
    class Cat {
      name = "Tom";
    }
    class Caseless {
      constructor(readonly text) {}
      [COMPARED_BY]() {
        return this.text.toLowerCase();
      }
    }
    expect(valuesEqual(new Cat(), new Cat())).toBe(true);
    expect(valuesEqual(new Cat(), { name: "Tom" })).toBe(false);
    expect(valuesEqual(new Caseless("A"), new Caseless("a"))).toBe(true);
  });

  it("refuses a value that contains itself", () => {
    const loop = [];
    loop.push(loop);
    expect(() => valuesEqual(loop, [])).toThrow("contains itself");
  });

  it("can overlook order in lists and rounding in sums", () => {
    expect(encodeLoosely([0.1 + 0.2, 7])).toBe(encodeLoosely([7, 0.3]));
    expect(encodeLoosely([0.31])).not.toBe(encodeLoosely([0.3]));
  });
});

describe("ValueMap", () => {
  it("behaves as a list searched with deep equality", () => {
    const operations = fc.array(fc.tuple(fc.boolean(), smallValue), { maxLength: 30 });
    const property = fc.property(operations, (steps) => {
      const map = new ValueMap();
      const list = [];
      steps.forEach(([isSet, key], index) => {
        const at = list.findIndex(([known]) => isDeepStrictEqual(known, key));
        expect(map.get(key)).toBe(list[at]?.[1]);
        if (isSet) {
          map.set(key, index);
          list[at === -1 ? list.length : at] = [key, index];
        } else {
          expect(map.delete(key)).toBe(at !== -1);
          list.splice(at, at === -1 ? 0 : 1);
        }
      });
      expect(isDeepStrictEqual([...map], list)).toBe(true);
    });
    fc.assert(property, settings);
  });

  it("takes 5.0 for 5", () => {
    expect(new ValueMap([[5, "five"]]).get(float(5))).toBe("five");
  });
});

describe("natural order", () => {
  it("sorts numbers by size with NaN last, and lists item by item", () => {
    expect([10, NaN, 9, float(2)].sort(compareValues).map(Number)).toEqual([2, 9, 10, NaN]);
    expect([[1, "b"], [1], [1, "a"]].sort(compareValues)).toEqual([[1], [1, "a"], [1, "b"]]);
  });

  it("refuses to order unlike things", () => {
    expect(() => compareValues(1, "1")).toThrow("between a number and a string");
  });
});

it("counts repeats when it compares multisets", () => {
  expect(multisetDifference([1, 1, [2]], [[2], 1, 3])).toEqual({ missing: [3], unexpected: [1] });
});
