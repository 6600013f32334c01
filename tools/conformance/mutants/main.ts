// Makes seeded mutants of the corpus's valid programs, and runs them on real Beam and here.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { LANGUAGES, type MappedLanguage } from "../../../src/languages";
import { corpusCases } from "../corpus";
import { faultsHere } from "../judge";
import { runHere } from "../ours";
import { runOnBeam } from "../real";
import { outcomeHere, outcomeOnBeam, report } from "../report";
import { ROOT, writeFiles } from "../system";
import type { Limit, OurResult, RealResult } from "../types";
import { chooseMutants, type Mutant } from "./choose";
import { GRAMMARS } from "./grammars";
import {
  AGREEMENTS,
  agrees,
  agreesInFull,
  DISAGREEMENTS,
  type Verdict,
  verdictOf,
} from "./verdict";

interface Options {
  language: MappedLanguage;
  seed: number;
  count: number;
  strict?: boolean;
  realOnly?: boolean;
}

const REQUIRED_SHARE = 0.98;

/** A mutant may well loop for ever, and the programs that it comes from are short. */
const LIMIT: Limit = { processor: 10, clock: 40 };

await new Command("npm run conformance:mutants --")
  .description("Compare Pipeschool with real Beam on corpus programs with one line changed.")
  .addOption(
    new Option("-l, --language <sdk>", "whose corpus to change")
      .choices(Object.keys(GRAMMARS))
      .makeOptionMandatory(),
  )
  .option("--seed <number>", "chooses the mutants", parsePositive, 1)
  .option("--count <number>", "how many", parsePositive, 300)
  .option("--strict", "also show those that agree, but not in output, phase or cause")
  .option("--real-only", "only fill the cache of real Beam's answers")
  .action(measure)
  .parseAsync();

async function measure({ language, seed, count, strict, realOnly }: Options): Promise<void> {
  const valid = corpusCases().filter((each) => each.language === language && !each.mustFail);
  const mutants = await chooseMutants(valid, language, seed, count);
  const results = await runOnBeam(language, mutants, { limit: LIMIT });
  if (realOnly) return;

  const folder = join(ROOT, "node_modules/.cache/mutants", `${language}-${seed}`);
  rmSync(folder, { recursive: true, force: true });
  const verdicts: Verdict[] = [];
  for (const [index, mutant] of mutants.entries()) {
    const ours = await runHere(mutant, 1, LIMIT.processor);
    const verdict = verdictOf(mutant, results[index], ours);
    verdicts.push(verdict);
    if (strict ? agreesInFull(verdict) : agrees(verdict)) continue;

    const file = `${index + 1}${LANGUAGES[language].extension}`;
    writeFiles(folder, { [file]: mutant.source });
    report(`${file}: ${mutant.name}, ${mutant.kind}`, describe(mutant, results[index], ours));
  }
  console.log(`\nThe mutants shown are in ${folder}`);
  summarize(verdicts);
}

function describe(mutant: Mutant, real: RealResult, ours: OurResult): string[] {
  const diff = [`- ${mutant.before}`, `+ ${mutant.after}`];
  if (real.status !== "finished") {
    const here = ours.status === "finished" ? ["finished"] : outcomeHere(ours);
    return [...diff, `on Beam: ${outcomeOnBeam(real).join("; ")}`, `here: ${here.join("; ")}`];
  }
  if (ours.status === "finished") return [...diff, ...faultsHere(mutant, real, ours)];
  return [...diff, "on Beam: finished", `here: ${outcomeHere(ours).join("; ")}`];
}

function summarize(verdicts: Verdict[]): void {
  for (const verdict of [...AGREEMENTS, ...DISAGREEMENTS]) {
    const count = verdicts.filter((each) => each === verdict).length;
    console.log(`${String(count).padStart(5)}  ${verdict}`);
  }
  const shareOf = (test: typeof agrees): number => verdicts.filter(test).length / verdicts.length;
  const percent = (test: typeof agrees): string => `${(shareOf(test) * 100).toFixed(1)}%`;
  console.log(`Of ${verdicts.length}, ${percent(agrees)} agree on passing or failing,`);
  console.log(`and ${percent(agreesInFull)} also in their output, or their phase and cause.`);
  if (shareOf(agrees) < REQUIRED_SHARE) process.exitCode = 1;
}

function parsePositive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}
