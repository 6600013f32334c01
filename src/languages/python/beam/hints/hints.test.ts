import fc from "fast-check";
import { expect, test } from "vitest";
import { startSession } from "../../../../runner/session";
import { hint } from "../../reflection";
import { dict, float, repr, tuple } from "../../stdlib/language";
import { recoderFor } from "../encoding/coding";
import { fits } from "./consistency";
import { declared, textOf, union } from "./hint";
import { hintOfValue } from "./of-values";

startSession({ seed: 1, emit() {}, locate: () => undefined, enforcesSdkRules: true });

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.integer(), fc.integer().map(float), fc.string(), fc.boolean(), fc.constant(null)),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(tie("value"), { maxLength: 3 }).map((items) => tuple(...items)),
    fc.array(fc.tuple(fc.string(), tie("value")), { maxLength: 3 }).map((pairs) => dict(pairs)),
  ),
}));

test("the type of several values fits each, and its coder changes none", () => {
  const holds = (values) => {
    const type = union(values.map((one) => hintOfValue(one)));
    for (const one of values) {
      expect(fits(hintOfValue(one), type)).toBe(true);
      expect(repr(recoderFor(declared(type))(one))).toBe(repr(one));
    }
  };
  fc.assert(fc.property(fc.array(value, { minLength: 1, maxLength: 4 }), holds), { seed: 1 });
});

const [int, str] = [hint("int"), hint("str")];

test.for(
  [
    [int, hint("float"), true],
    [hint("bool"), int, true],
    [hint("bool"), hint("float"), false],
    [hint("float"), int, false],
    [str, hint("Iterable", str), false],
    [hint("dict", str, int), hint("Iterable", str), false],
    [hint("tuple", int, int), hint("Iterable", int), true],
    [hint("tuple", int, int), hint("list", int), false],
    [hint("tuples", int), hint("tuple", int, int), false],
    [hint("set", int), hint("Sequence", int), false],
    [hint("Iterable", int), hint("list", int), false],
    [union([int, str]), int, false],
  ].map(([given, wanted, result]) => [textOf(given), textOf(wanted), result, given, wanted]),
)("%s may stand for %s: %s", ([, , result, given, wanted]) =>
  expect(fits(given, wanted)).toBe(result),
);
