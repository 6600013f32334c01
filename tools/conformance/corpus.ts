import { join, posix } from "node:path";
import { LANGUAGES, SDKS, type Sdk } from "../../src/languages";
import { readGaps } from "./gaps";
import { readFiles, ROOT } from "./system";
import type { Case } from "./types";

const CORPUS = "tools/conformance/corpus";
const DATA = "data/";

/** Every program in `corpus/<language>/`. Each may read that language's `data/` folder. */
export function corpusCases(): Case[] {
  return SDKS.flatMap((language) => {
    const folder = posix.join(CORPUS, language);
    const files = corpusData(language);
    const gaps = readGaps(language);
    const extension = LANGUAGES[language].extension;

    return Object.entries(readFiles(join(ROOT, folder)))
      .filter(([path]) => path.endsWith(extension) && !path.startsWith(DATA))
      .map(([path, source]) => ({
        name: posix.join(folder, path),
        language,
        source,
        files,
        comparison: "verbatim",
        isWhole: language !== "typescript",
        isGap: gaps.includes(path),
        mustFail: /fails\.\w+$|(^|\/)(failing|mistakes)\//i.test(path),
        recordFile: join(ROOT, folder, path.slice(0, -extension.length) + ".out"),
      }));
  });
}

export function corpusData(language: Sdk): Record<string, string> {
  return readFiles(join(ROOT, CORPUS, language, DATA));
}

/** A program's path from its language's folder, as `gaps/` lists it. */
export function shortName({ name, language }: Case): string {
  return posix.relative(posix.join(CORPUS, language), name);
}
