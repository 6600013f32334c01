import fc from "fast-check";
import { expect, it } from "vitest";
import { decode, decodeAs, decodeText } from "./decode";

function inCodePage(text, codePage) {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = decodeAs(everyByte, codePage);
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

const utf16 = (text) => Buffer.from(text, "utf16le");

it("reads any text back from every Unicode form", () => {
  const line = fc.string({ unit: "grapheme" }).filter((text) => !/\p{C}/u.test(text));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const saved = lines.join("\r\n");
      const marked = `\uFEFF${saved}`;
      const forms = [
        Buffer.from(saved),
        Buffer.from(marked),
        utf16(marked),
        utf16(marked).swap16(),
      ];
      for (const form of forms) expect(decodeText(form)).toBe(lines.join("\n"));
    }),
    { seed: 1 },
  );
});

it("knows UTF-16 that has no mark", () => {
  expect(decodeText(utf16("# Café 🥕\r\n"))).toBe("# Café 🥕\n");
  expect(decodeText(utf16("# Café 🥕\r").swap16())).toBe("# Café 🥕\n");
});

it.each([
  ["windows-1252", "“Déjà vu” costs 5 € – à peu près"],
  ["windows-1252", "Größe der Bündel"],
  ["windows-1250", "Zażółć gęślą jaźń"],
  ["windows-1251", "Привет, это урок про Count"],
  ["windows-1253", "Καλημέρα κόσμε"],
  ["windows-1254", "Işık sayısı değişti"],
])("guesses %s for %s, and says that it guessed", (encoding, text) => {
  expect(decode(inCodePage(text, encoding))).toEqual({ text, encoding, guessed: true });
});

it.each([
  ["gbk", "cafdbeddb5c4d7dcbacd", "数据的总和"],
  ["shift_jis", "8366815b835e82cc8d878c76", "データの合計"],
  ["euc-kr", "b5a5c0ccc5cd20c7d5b0e8", "데이터 합계"],
])("guesses %s", (encoding, hex, text) => {
  expect(decode(Buffer.from(hex, "hex"))).toEqual({ text, encoding, guessed: true });
});

it("keeps UTF-8 that has a stray byte in it", () => {
  const bytes = Buffer.concat([Buffer.from("Zo"), Buffer.of(0xeb), Buffer.from(" à Genève 🥕")]);
  expect(decode(bytes)).toMatchObject({ text: "Zoë à Genève 🥕", guessed: true });
});

it("uses a named code page only for what is not Unicode", () => {
  expect(decode(Uint8Array.of(0xe8), "windows-1250")).toMatchObject({ text: "č", guessed: false });
  expect(decode(Buffer.from("č"), "windows-1250").text).toBe("č");
});
