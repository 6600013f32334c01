import { decodeAs } from "./decode";
import type { Report } from "./problems";

/** What the bytes 0x80 to 0xBF, which continue a UTF-8 character, look like in Windows. */
const TAIL = "[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

/** Emoji, punctuation, accents and Cyrillic misread so. Pairs that real words have are left out. */
const GARBLED = new RegExp(
  `(?:[ðğ]Ÿ${TAIL}{0,2}|â€${TAIL}?|[âãï]${TAIL}{2}|[ÂÃ]${TAIL}|[ÄÅÐÑ](?![’”»…–—\\u00a0])${TAIL})+|\\uFFFD+`,
);

/** Reports UTF-8 text that was once read in a Windows code page and saved again. */
export function reportGarbledText(text: string, report: Report): void {
  for (const [index, line] of text.split("\n").entries()) {
    const match = GARBLED.exec(line);
    if (!match) continue;
    const garbled = match[0].slice(0, 40);
    const original = repair(garbled);
    report.warning(
      { line: index + 1, column: match.index + 1 },
      `"${garbled}" is garbled text: UTF-8 that was read in another encoding and saved again`,
      original ? `it was probably "${original}"` : "some of it is lost, so type it again",
    );
  }
}

function repair(garbled: string): string | undefined {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  for (const codePage of ["windows-1252", "windows-1254"]) {
    const characters = decodeAs(everyByte, codePage);
    const bytes = Array.from(garbled, (character) => characters.indexOf(character));
    const text = decodeAs(Uint8Array.from(bytes), "utf-8");
    if (!bytes.includes(-1) && !text.includes("\uFFFD")) return text;
  }
  return undefined;
}
