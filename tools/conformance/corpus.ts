import { join, posix } from "node:path";
import { LANGUAGES, SDKS } from "../../src/languages";
import { readFiles, ROOT } from "./system";
import type { Case } from "./types";

const CORPUS = "tools/conformance/corpus";
const DATA = "data/";

/** Every program in `corpus/<language>/`. Each may read that language's `data/` folder. */
export function corpusCases(): Case[] {
  return SDKS.flatMap((language) => {
    const folder = posix.join(CORPUS, language);
    const files = readFiles(join(ROOT, folder, DATA));
    const extension = LANGUAGES[language].extension;

    return Object.entries(readFiles(join(ROOT, folder)))
      .filter(([path]) => path.endsWith(extension) && !path.startsWith(DATA))
      .map(([path, source]) => ({
        name: posix.join(folder, path),
        language,
        source,
        files,
        comparison: "verbatim",
        mustFail: /fails\.\w+$|(^|\/)failing\//i.test(path),
        recordFile: join(ROOT, folder, path.slice(0, -extension.length) + ".out"),
      }));
  });
}
