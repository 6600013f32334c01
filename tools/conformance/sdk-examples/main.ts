// Runs the transform examples that the Python SDK ships, on real Beam and here. They are read from
// the installed package. It fails if one differs silently, or if fewer than 90% give Beam's output.

import { join } from "node:path";
import { Command } from "commander";
import { nodeMapper } from "../../../src/languages/node";
import { runHere } from "../ours";
import { runOnBeam } from "../real";
import { pythonInterpreter } from "../sdks/python";
import { readFiles } from "../system";
import type { Case, Result } from "../types";
import { agreement, AGREEMENTS, FULL_AGREEMENTS } from "./agreement";

const EXAMPLES = "apache_beam/examples/snippets/transforms";
const REQUIRED_SHARE = 0.9;
const SEEDS = [1, 2];

/** These would load models or call outside services, so they are never run. */
const NEEDS_MORE = /apache_beam\.(ml|transforms\.enrichment)\b/;

const OUTCOMES = [...AGREEMENTS, "refused", "differs", "fails on Beam itself"] as const;
type Outcome = (typeof OUTCOMES)[number];

await new Command("npm run conformance:sdk-examples --")
  .description("Compare Pipeschool with real Beam on the Python SDK's own transform examples.")
  .argument("[packages]", "a folder that holds apache_beam; by default the conformance run's own")
  .action(measure)
  .parseAsync();

async function measure(packages: string | undefined): Promise<void> {
  const folder = join(packages ?? (await pythonInterpreter()).packages, EXAMPLES);
  const programs = Object.entries(readFiles(folder)).filter(
    ([name, source]) => /(?<!_test)\.py$/.test(name) && source.includes("Pipeline("),
  );
  const cases = programs
    .filter(([, source]) => !NEEDS_MORE.test(source))
    .map(([name, source]): Case => ({
      name,
      source,
      language: "python",
      files: {},
      comparison: "verbatim",
    }));
  if (cases.length === 0) {
    throw new Error(`There are no examples in ${folder}; name the folder that holds apache_beam.`);
  }

  const results = await runOnBeam("python", cases);
  const outcomes: Outcome[] = [];
  for (const [index, example] of cases.entries()) {
    const [outcome, ...details] = await judge(example, results[index]);
    outcomes.push(outcome);
    if (outcome !== "same lines") {
      console.log([`${example.name}: ${outcome}`, ...details].join("\n    "));
    }
  }
  summarize(outcomes, programs.length - cases.length);
}

async function judge(example: Case, real: Result): Promise<[Outcome, ...string[]]> {
  const mapped = await nodeMapper.map(example.source, "python");
  if (!mapped.ok) {
    return ["refused", ...mapped.problems.map(({ message }) => message)];
  }
  let weakest = 0;
  for (const seed of SEEDS) {
    const ours = await runHere(example, seed);
    if (real.status !== "finished" && ours.status === real.status) {
      return ["fails on Beam itself"];
    }
    const found = ours.status === real.status && agreement(example.source, real.lines, ours.lines);
    if (!found) {
      return ["differs", `on Beam: ${describe(real)}`, `here: ${describe(ours)}`];
    }
    weakest = Math.max(weakest, AGREEMENTS.indexOf(found));
  }
  return [AGREEMENTS[weakest]];
}

function describe({ status, lines, error }: Result): string {
  return status === "finished"
    ? lines.join(" | ")
    : `${status}: ${error?.trim().split("\n").at(-1)}`;
}

function summarize(outcomes: Outcome[], setAside: number): void {
  const count = (outcome: Outcome): number => outcomes.filter((one) => one === outcome).length;
  console.log(`\n${outcomes.length} examples, and ${setAside} more that need ML or services`);
  OUTCOMES.forEach((outcome) => console.log(`${String(count(outcome)).padStart(5)}  ${outcome}`));
  const share = FULL_AGREEMENTS.reduce((sum, kind) => sum + count(kind), 0) / outcomes.length;
  console.log(`${(share * 100).toFixed(1)}% give Beam's output in every value`);
  process.exitCode = share < REQUIRED_SHARE || count("differs") > 0 ? 1 : 0;
}
