import fc from "fast-check";
import { expect, test } from "vitest";
import { SDKS } from "../languages";
import { handInFileName, readHandIn, writeHandIn } from ".";

const SEEDED = { seed: 16, numRuns: 100 };
const text = fc.string({ unit: "binary" });
const sdk = fc.constantFrom(...SDKS);
const exercise = fc.integer({ min: 1 });
const handIns = fc.record({
  course: text,
  name: text,
  answers: fc.array(fc.record({ lesson: text, exercise, sdk, language: sdk, source: text })),
});

test("what is written is read back, under a plain file name", () => {
  fc.assert(
    fc.property(handIns, (handIn) => {
      expect(readHandIn(writeHandIn(handIn))).toEqual(handIn);
      expect(handInFileName(handIn)).toMatch(/^[^-./\\:\s][^./\\:\s]*\.json$/);
    }),
    SEEDED,
  );
});

test("a hand-in that is cut anywhere is refused", () => {
  fc.assert(
    fc.property(handIns, fc.nat(), (handIn, at) => {
      const whole = writeHandIn(handIn).trimEnd();
      expect(() => readHandIn(whole.slice(0, at % whole.length))).toThrow(/; ask for/);
    }),
    SEEDED,
  );
});

test.for([
  [{ kind: "pipeschool-progress" }, /not a hand-in/],
  [{ version: "1" }, /damaged at version/],
  [{ version: 2 }, /newer Pipeschool/],
  [{ answers: [{ lesson: "sum", exercise: 0 }] }, /damaged at answers\.0\.exercise/],
])("%j is refused", ([change, message]) => {
  const good = JSON.parse(writeHandIn({ course: "c", name: "n", answers: [] }));

  expect(() => readHandIn(JSON.stringify({ ...good, ...change }))).toThrow(message);
});
