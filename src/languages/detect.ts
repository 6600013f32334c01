import { LANGUAGES, SDKS, type Sdk } from "./index";

/** Enough to tell, and it bounds the time that the patterns take. */
const SAMPLE = { lines: 200, columns: 200 };

const COMMENT_OPENINGS = ["*", "/*", ...SDKS.map((sdk) => LANGUAGES[sdk].lineComment)];

/** The languages that the code shows signs of, likeliest first. */
export function likelyLanguages(code: string): Sdk[] {
  const sample = code
    .split("\n", SAMPLE.lines)
    .map((line) => line.slice(0, SAMPLE.columns).replaceAll("\t", " "))
    .filter((line) => !COMMENT_OPENINGS.some((opening) => line.trimStart().startsWith(opening)))
    .join("\n");
  const score = (sdk: Sdk): number =>
    LANGUAGES[sdk].signs.filter((sign) => sign.test(sample)).length;
  const likely = SDKS.filter(score).sort((a, b) => score(b) - score(a));
  return likely.length > 0 ? likely : SDKS.filter((sdk) => LANGUAGES[sdk].faintSign?.test(sample));
}
