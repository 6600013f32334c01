import type { Position } from "../model/problem";
import { decodeAs } from "./decode";
import type { Report } from "./problems";

/** What the bytes 0x80 to 0xBF, which continue a UTF-8 character, look like in Windows. */
const TAIL = "[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

/** Emoji, punctuation, accents and Cyrillic misread so. Pairs that real words have are left out. */
const GARBLED = new RegExp(
  `(?:[ðğ]Ÿ${TAIL}{0,2}|â€${TAIL}?|[âãï]${TAIL}{2}|[ÂÃ]${TAIL}|[ÄÅÐÑ](?![’”»…–—\\u00a0])${TAIL})+|\\uFFFD+`,
  "g",
);

const MOST_LINES_LISTED = 12;

/** Reports UTF-8 text that was once read in a Windows code page and saved again, each piece once. */
export function reportGarbledText(text: string, report: Report): void {
  const places = new Map<string, Position[]>();
  for (const [index, line] of text.split("\n").entries()) {
    for (const match of line.matchAll(GARBLED)) {
      const garbled = match[0].slice(0, 40);
      if (!places.has(garbled)) places.set(garbled, []);
      places.get(garbled)?.push({ line: index + 1, column: match.index + 1 });
    }
  }
  for (const [garbled, found] of places) {
    const original = repair(garbled);
    report.warning(
      found[0],
      `"${garbled}"${otherLines(found)} is garbled text: UTF-8 that was saved again in another encoding`,
      original ? `it was probably "${original}"` : "some of it is lost, so type it again",
    );
  }
}

function otherLines(places: Position[]): string {
  const [, ...lines] = new Set(places.map(({ line }) => line));
  if (lines.length === 0) return "";
  const listed = lines.slice(0, MOST_LINES_LISTED).join(", ");
  const more = lines.length > MOST_LINES_LISTED ? " and more" : "";
  return ` (also on line${lines.length > 1 ? "s" : ""} ${listed}${more})`;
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
