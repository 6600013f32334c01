import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { LANGUAGES, SDKS } from "../../src/languages";
import { corpusData } from "./corpus";
import { faultsHere } from "./judge";
import { runHere } from "./ours";
import { runOnBeam } from "./real";
import { indented, outcomeHere, outcomeOnBeam, report } from "./report";
import type { Case, RealResult } from "./types";

interface Options {
  fresh?: boolean;
  realOnly?: boolean;
  /** Print Beam's whole report of a failure. */
  show?: boolean;
}

/** Shows what real Beam and Pipeschool make of whole programs outside the corpus. */
export async function tryPrograms(paths: string[], options: Options): Promise<void> {
  const programs = paths.map(read);
  const faults = programs.filter((each) => typeof each === "string");
  if (paths.length === 0 || faults.length > 0) {
    console.error(faults.join("\n") || "--try needs the files to try.");
    process.exitCode = 2;
    return;
  }

  const cases = programs.filter((each) => typeof each !== "string");
  for (const language of SDKS) {
    const own = cases.filter((program) => program.language === language);
    const results = await runOnBeam(language, own, options);
    for (const [index, program] of own.entries()) await show(program, results[index], options);
  }
}

/** Gives the program, or what is wrong with its path. */
function read(name: string): Case | string {
  // npm runs a script from the project's root, wherever it was called.
  const path = resolve(process.env.INIT_CWD ?? ".", name);
  const language = SDKS.find((sdk) => name.endsWith(LANGUAGES[sdk].extension));
  if (!language) return `${name}: not a program; name a .java, .py, .go or .ts file.`;
  if (!existsSync(path)) return `${name}: no such file; check its path.`;
  const source = readFileSync(path, "utf8");
  const files = corpusData(language);
  return { name, language, source, files, comparison: "verbatim", isWhole: true };
}

async function show(program: Case, real: RealResult, options: Options): Promise<void> {
  const wholeError = options.show && real.error ? [real.error] : [];
  const onBeam = indented(`on Beam: ${real.status}`, [...outcomeOnBeam(real), ...wholeError]);
  if (options.realOnly) return report(program.name, [onBeam]);

  const ours = await runHere(program, 1);
  const [fault] = faultsHere(program, real, ours);
  const verdict = fault ? `DIFFERS: ${fault.split("\n")[0]}` : "agrees";
  report(`${program.name} ${verdict}`, [
    onBeam,
    indented(`here: ${ours.status}`, outcomeHere(ours)),
  ]);
}
