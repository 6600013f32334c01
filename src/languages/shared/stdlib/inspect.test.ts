import { inspect as nodeInspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { float } from "../../../model/values/float";
import { formatLog, inspect } from "./inspect";

class Point {
  x = 1;
}

test.each([
  [{ key: "a", value: 1 }],
  [new Map([["a", new Set([1n, [2, -0]])]])],
  [[new Point(), Point, Math.max, Symbol("s"), undefined, null]],
  [{ "two words": "it's", date: new Date(0), pattern: /a+/g, bytes: new Uint8Array(2) }],
  [['say "hi"', `'"`, "'\"`", "a\\", '\\"', "line\nbreak", [], {}, new Map()]],
])("prints %o as Node does", (value) => {
  expect(inspect(value)).toBe(
    nodeInspect(value, { depth: null, breakLength: Infinity, compact: 9 }).replace(
      /\s*\n\s*/g,
      " ",
    ),
  );
});

test("a cycle is named, and a value met twice is not one", () => {
  const shared = [1];
  const ring = { left: shared, right: shared, next: {} };
  ring.next = ring;
  expect(inspect(ring)).toBe("{ left: [ 1 ], right: [ 1 ], next: [Circular] }");
});

test("an object that says how it prints is printed that way", () => {
  const pair = { toString: () => "KV{a, 1}" };
  expect(inspect([pair, float(5), new TypeError("no")])).toBe("[ KV{a, 1}, 5.0, TypeError: no ]");
});

test("a log fills its placeholders and leaves top-level text bare", () => {
  expect(formatLog(["%s is %d%%", "a", "5", { b: "c" }, "d"])).toBe("a is 5% { b: 'c' } d");
  expect(formatLog(["100%% %s"])).toBe("100%% %s");
});

test("any value prints on one line", () => {
  const values = fc.anything({ withMap: true, withSet: true, withBigInt: true, withDate: true });
  fc.assert(
    fc.property(values, (value) => !inspect(value).includes("\n")),
    { seed: 1 },
  );
});
