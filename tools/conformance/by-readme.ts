import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exportProject } from "../../src/languages/export";
import { nodeMapper } from "../../src/languages/node";
import type { Sdk } from "../../src/languages";
import { courseCases } from "./course";
import { faultsHere } from "./judge";
import { runHere } from "./ours";
import { attempt, writeFiles } from "./system";
import type { Case, Finding, Result } from "./types";

/** Its solution is a word count that takes its options from the command line. */
const LESSON = "real-beam.md";

const LOCAL = "Run it on this machine";

interface Errand {
  /** The README's heading, above the commands to run. */
  heading: string;
  /** Added to the last command. */
  option?: string;
}

const ERRANDS: Record<Sdk, Errand[]> = {
  java: [{ heading: LOCAL }, { heading: "Flink" }],
  // Without it, Python would download a runner.
  python: [{ heading: LOCAL, option: "--runner=FnApiRunner" }],
  go: [{ heading: LOCAL }],
  typescript: [{ heading: LOCAL }],
};

/** Finds the counts among all that installers and runners print. */
const PRINTED_COUNT: Record<Sdk, RegExp> = {
  java: /^KV\{.*\}$/gm,
  python: /^\('.*\)$/gm,
  go: /Elm: \(.*?\)/g,
  typescript: /^\{ element: .*\}$/gm,
};

/** Exports one program, and runs it as a learner would: by the README, with no driver or cache. */
export async function conformByReadme(language: Sdk): Promise<Finding[]> {
  const program = (await courseCases()).findLast(
    (each) => each.language === language && each.name.includes(LESSON),
  );
  if (!program) throw new Error(`${LESSON} has no program in ${language}`);

  const findings: Finding[] = [];
  for (const errand of ERRANDS[language]) {
    const faults = faultsHere(program, await follow(errand, program), await runHere(program, 1));
    findings.push({ name: `${program.name}, by "${errand.heading}"`, faults });
  }
  return findings;
}

async function follow({ heading, option = "" }: Errand, program: Case): Promise<Result> {
  const project = await exportProject(program, nodeMapper);
  if (!project.ok) throw new Error(`Not exported: ${project.problems[0].message}`);
  const [, section] = project.files["README.md"].split(`# ${heading}\n`);
  const [, commands] = section.split(/```(?:sh)?\n/);

  const cwd = mkdtempSync(join(tmpdir(), "pipeschool-project-"));
  try {
    writeFiles(cwd, project.files);
    const script = `${commands.trimEnd()} ${option}`;
    const { succeeded, stdout, stderr } = await attempt(["bash", "-e", "-c", script], { cwd });
    const output = `${stdout}\n${stderr}`;
    if (!succeeded) throw new Error(`${script} failed:\n${output.slice(-3000)}`);
    return { status: "finished", lines: output.match(PRINTED_COUNT[program.language]) ?? [] };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
