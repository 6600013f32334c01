import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../model/limits";
import { packText, unpackText } from "./codec";

const anyText = fc.string({ unit: "binary", maxLength: 3000, size: "max" });

test("any text comes back as it was, from characters that an address leaves alone", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(packText(text)).toMatch(/^1\.[\w-]+$/);
      expect(unpackText(packText(text))).toBe(text);
    }),
    { seed: 1, examples: [[""], ["\uFEFFmarked"]] },
  );
});

test("a link that was cut short is refused, and never opened in part", () => {
  fc.assert(
    fc.property(anyText, fc.nat(), (text, place) => {
      const packed = packText(text);
      const cut = packed.slice(0, place % (packed.length - 1));
      expect(() => unpackText(cut)).toThrow(/damaged/);
    }),
    { seed: 1 },
  );
});

test("the limit counts bytes, and holds at exactly 1 MB", () => {
  const full = "é".repeat(LIMITS.sourceBytes / 2);
  expect(unpackText(packText(full))).toBe(full);
  expect(() => packText(`${full}x`)).toThrow(/1 MB/);
});

test("a link of a later version says so", () => {
  expect(() => unpackText("2.AAAA")).toThrow(/newer version/);
});
