// Compares the corpus's known gaps with their records, which needs no SDK. It says why each still
// differs, and strikes the others off their list.

import { Command, Option } from "commander";
import { LANGUAGES, SDKS, type Sdk } from "../../src/languages";
import { corpusCases, shortName } from "./corpus";
import { readGaps, strikeGaps } from "./gaps";
import { faultsHere } from "./judge";
import { runHere } from "./ours";
import { readRecord } from "./record";
import { report } from "./report";

interface Options {
  language?: Sdk;
  all?: boolean;
}

await new Command("npm run conformance:gaps --")
  .description("Say why each known gap differs from its record, and strike off those that agree.")
  .argument("[paths...]", "only programs whose path contains one of these")
  .addOption(new Option("-l, --language <sdk>", "only this one").choices(SDKS))
  .option("--all", "compare the rest of the corpus too")
  .action(closeGaps)
  .parseAsync();

async function closeGaps(paths: string[], options: Options): Promise<void> {
  const chosen = corpusCases()
    .filter(({ isGap }) => isGap || options.all)
    .filter(({ name }) => paths.length === 0 || paths.some((path) => name.includes(path)));

  for (const language of options.language ? [options.language] : SDKS) {
    const closed: string[] = [];
    for (const program of chosen.filter((each) => each.language === language)) {
      const faults = faultsHere(program, readRecord(program), await runHere(program, 1));
      if (faults.length > 0) report(`${program.isGap ? "GAP" : "FAIL"} ${program.name}`, faults);
      if (faults.length > 0 && !program.isGap) process.exitCode = 1;
      if (faults.length === 0 && program.isGap) closed.push(shortName(program));
    }
    strikeGaps(language, closed);
    const left = readGaps(language).length;
    report(`${LANGUAGES[language].name}: ${closed.length} struck off, ${left} left`, closed);
  }
}
