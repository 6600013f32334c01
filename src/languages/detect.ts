import { LANGUAGES, SDKS, type Sdk, TARGET } from "./index";

/** Enough to tell, and it bounds the time that the patterns take. */
const SAMPLE = { lines: 200, columns: 200 };

const COMMENT_OPENINGS = ["*", "/*", ...SDKS.map((sdk) => LANGUAGES[sdk].lineComment)];

function sampleOf(code: string): string {
  return code
    .split("\n", SAMPLE.lines)
    .map((line) => line.slice(0, SAMPLE.columns).replaceAll("\t", " "))
    .filter((line) => !COMMENT_OPENINGS.some((opening) => line.trimStart().startsWith(opening)))
    .join("\n");
}

function countSigns(sample: string, sdk: Sdk): number {
  return LANGUAGES[sdk].signs.filter((sign) => sign.test(sample)).length;
}

/** The languages that the code shows signs of, likeliest first. */
export function likelyLanguages(code: string): Sdk[] {
  const sample = sampleOf(code);
  const score = (sdk: Sdk): number => countSigns(sample, sdk);
  const likely = SDKS.filter(score).sort((a, b) => score(b) - score(a));
  return likely.length > 0 ? likely : SDKS.filter((sdk) => LANGUAGES[sdk].faintSign?.test(sample));
}

/** A flavour's TypeScript has its SDK's names, and so that SDK's signs. Its import gives it away. */
const TARGET_IMPORT = /^(import .+|\}) from ["']/m;

/** The language that code is really in, if that is clearly not the one it was given as. */
export function foreignLanguage(code: string, given: Sdk): Sdk | undefined {
  const sample = sampleOf(code);
  if (TARGET_IMPORT.test(sample)) return given === TARGET ? undefined : TARGET;
  const likeliest = likelyLanguages(code).at(0);
  return likeliest && countSigns(sample, likeliest) > countSigns(sample, given)
    ? likeliest
    : undefined;
}
