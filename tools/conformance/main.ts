import { writeFileSync } from "node:fs";
import { Command, Option } from "commander";
import { LANGUAGES, SDKS, type Sdk } from "../../src/languages";
import { conformByReadme } from "./by-readme";
import { corpusCases } from "./corpus";
import { courseCases } from "./course";
import { faultsHere, faultsOnBeam } from "./judge";
import { runHere } from "./ours";
import { runOnBeam } from "./real";
import { formatRecord } from "./record";
import { referenceCases } from "./reference";
import { outcomeOnBeam, report } from "./report";
import { conformSpark } from "./spark/conform";
import { tryPrograms } from "./try";
import type { Case, Finding, RealResult } from "./types";

interface Options {
  language?: Sdk;
  realOnly?: boolean;
  fresh?: boolean;
  show?: boolean;
  try?: boolean;
}

type Verdict = "passed" | "failed" | "known to differ" | "skipped";

const SEEDS = [1, 2];

await new Command("npm run conformance --")
  .description("Run the corpus and the course on real Beam, and compare with Pipeschool.")
  .argument("[paths...]", 'only programs whose path contains one of these; or "readme", "spark"')
  .addOption(new Option("-l, --language <sdk>", "only this one").choices(SDKS))
  .option("--real-only", "run and record on real Beam, and do not compare with Pipeschool")
  .option("--fresh", "run again what has a cached result")
  .option("--show", "print what real Beam printed")
  .option("--try", "the paths are programs of your own: show what each side makes of them")
  .action((paths: string[], options: Options) =>
    options.try ? tryPrograms(paths, options) : conform(paths, options),
  )
  .parseAsync();

async function conform(paths: string[], options: Options): Promise<void> {
  const chosen = [...corpusCases(), ...(await courseCases()), ...referenceCases()].filter(
    ({ name }) => paths.length === 0 || paths.some((path) => name.includes(path)),
  );

  const languages = options.language ? [options.language] : SDKS;
  const verdicts: Verdict[] = [];
  for (const language of languages) {
    const cases = chosen.filter((program) => program.language === language);
    if (cases.length === 0) continue;
    const own = await conformLanguage(language, cases, options);
    console.log(`${LANGUAGES[language].name}: ${tally(own)}`);
    verdicts.push(...own);
  }

  const wantsAll = paths.length === 0 && !options.language;
  if (wantsAll || paths.includes("readme")) {
    for (const language of languages) {
      const title = `${LANGUAGES[language].name} by its README`;
      verdicts.push(...(await judgeFindings(title, conformByReadme(language))));
    }
  }
  if (wantsAll || paths.includes("spark")) {
    verdicts.push(...(await judgeFindings("Spark", conformSpark())));
  }

  console.log(verdicts.length > 0 ? tally(verdicts) : "No program matches; check the filters.");
  if (verdicts.length === 0 || verdicts.includes("failed")) process.exitCode = 1;
}

async function conformLanguage(language: Sdk, cases: Case[], options: Options): Promise<Verdict[]> {
  let results: RealResult[];
  try {
    results = await runOnBeam(language, cases, options);
  } catch (error) {
    report(`The ${LANGUAGES[language].name} SDK could not be installed or run`, [String(error)]);
    return cases.map(() => "failed");
  }

  const verdicts: Verdict[] = [];
  for (const [index, program] of cases.entries()) {
    verdicts.push(await judge(program, results[index], options));
  }
  return verdicts;
}

async function judge(program: Case, real: RealResult, options: Options): Promise<Verdict> {
  if (real.status === "needs-service") {
    report(`SKIP ${program.name}`, [real.error ?? ""]);
    return "skipped";
  }
  if (options.show) report(`${program.name} on Beam`, outcomeOnBeam(real));

  let faults = faultsOnBeam(program, real);
  if (faults.length === 0 && program.recordFile) {
    writeFileSync(program.recordFile, formatRecord(real, program.language));
  }
  if (faults.length === 0 && program.isGap) return "known to differ";
  for (const seed of options.realOnly ? [] : SEEDS) {
    if (faults.length === 0) faults = faultsHere(program, real, await runHere(program, seed));
  }

  if (faults.length === 0) return "passed";
  report(`FAIL ${program.name}`, faults);
  return "failed";
}

async function judgeFindings(title: string, work: Promise<Finding[]>): Promise<Verdict[]> {
  const findings = await work.catch((error) => [{ name: title, faults: [String(error)] }]);
  const verdicts = findings.map(({ name, faults }): Verdict => {
    if (faults.length === 0) return "passed";
    report(`FAIL ${name}`, faults);
    return "failed";
  });
  console.log(`${title}: ${tally(verdicts)}`);
  return verdicts;
}

function tally(verdicts: Verdict[]): string {
  const count = (verdict: Verdict): string =>
    `${verdicts.filter((each) => each === verdict).length} ${verdict}`;
  return [count("passed"), count("failed"), count("known to differ"), count("skipped")].join(", ");
}
