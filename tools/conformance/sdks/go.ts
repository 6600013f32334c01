import { cpSync, existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { goScaffold } from "../../../src/languages/go/export";
import { goCause } from "../causes";
import { install } from "../install";
import { attempt, conclude, driverPath, execute, runAlone, writeFiles } from "../system";
import type { Job, Limit, RealSdk } from "../types";

const BEAM = "github.com/apache/beam/sdks/v2/go/pkg/beam";

/** A `main` package cannot be imported. Where this name is printed, it is changed back. */
const PACKAGE = "batchedmain";

export const go: RealSdk = {
  language: "go",
  driverFiles: ["go/batch.go"],
  manifest: {
    "go.mod": goScaffold("").files["go.mod"],
    "sdk.go": `package sdk\n\nimport _ "${BEAM}/x/beamx"\n`,
  },

  install: (cwd) => execute(["go", "mod", "tidy"], { cwd }),

  async run(jobs, { installed, scratch, limit }) {
    const cwd = join(scratch, "module");
    ["go.mod", "go.sum"].forEach((name) => cpSync(join(installed, name), join(cwd, name)));
    cpSync(driverPath("go"), join(cwd, "batch"), { recursive: true });
    jobs.forEach((job) => writeFiles(join(cwd, "programs", nameOf(job)), asPackage(job)));

    await linkAndRun(await rejectUncompilable(jobs, cwd), cwd, limit);
  },

  causeOf: goCause,
};

async function linkAndRun(jobs: Job[], cwd: string, limit: Limit): Promise<void> {
  if (jobs.length === 0) return;
  const binary = join(cwd, "all");
  writeFiles(cwd, { "main.go": mainOf(jobs) });
  await execute(["go", "build", "-ldflags=-w", "-o", binary], { cwd });

  // Every program's variables are initialised in every run, so one that fails there must be alone.
  if (jobs.length > 1 && !(await attempt([binary], { cwd, seconds: limit.clock })).succeeded) {
    const half = Math.ceil(jobs.length / 2);
    await linkAndRun(jobs.slice(0, half), cwd, limit);
    return linkAndRun(jobs.slice(half), cwd, limit);
  }

  for (const job of jobs) {
    await runAlone(job, [binary], { PROGRAM: nameOf(job), TZ: "UTC" }, limit);
    ["output", "error"].forEach((name) => restoreNames(job, name));
  }
}

function restoreNames(job: Job, file: string): void {
  const text = readFileSync(join(job.folder, file), "utf8");
  const restored = text
    .replaceAll(PACKAGE, "main")
    .replaceAll(`pipeline/programs/${nameOf(job)}`, "main");
  writeFiles(job.folder, { [file]: restored });
}

/** A module that requires the SDK: `go` finds Beam's packages from there. Installs it if need be. */
export function goModuleFolder(): Promise<string> {
  return install(go);
}

function nameOf(job: Job): string {
  return `p${basename(job.folder)}`;
}

/** The program as a package, whose `init` and `main` run only if it is the chosen one. */
function asPackage(job: Job): Record<string, string> {
  const inits: string[] = [];
  const program = job.project.files[job.project.mainFile]
    .replace(/^package main\b/m, `package ${PACKAGE}`)
    .replace(/^func init\(\)/gm, () => {
      inits.push(`batchedInit${inits.length}`);
      return `func ${inits.at(-1)}()`;
    });

  // Go initialises variables in the order of their files' names, so this comes first.
  const entry = `package ${PACKAGE}

import "pipeline/batch"

var batchedInits []func()
var batchedMain func()
var _ = batch.Add("${nameOf(job)}", &batchedInits, &batchedMain)

func init() { batchedInits, batchedMain = []func(){${inits.join(", ")}}, main }
`;
  return { "entry.go": entry, "main.go": program };
}

/** Returns the jobs that compile. */
async function rejectUncompilable(jobs: Job[], cwd: string): Promise<Job[]> {
  const packages = jobs.map((job) => `./programs/${nameOf(job)}`);
  const { succeeded, stderr } = await attempt(["go", "build", ...packages], { cwd });
  if (succeeded) return jobs;

  for (const job of jobs) {
    const prefix = `programs/${nameOf(job)}/`;
    const errors = stderr.split("\n").filter((line) => line.startsWith(prefix));
    if (errors.length > 0) conclude(job, "rejected", errors.join("\n").replaceAll(prefix, ""));
  }
  const rest = jobs.filter((job) => !existsSync(join(job.folder, "status")));
  if (rest.length === jobs.length) throw new Error(`go build failed:\n${stderr}`);
  // A bad import stops the build before it has looked at the other programs.
  return rest.length === 0 ? [] : rejectUncompilable(rest, cwd);
}

function mainOf(jobs: Job[]): string {
  const imports = jobs.map((job) => `import _ "pipeline/programs/${nameOf(job)}"`);
  return [
    "package main",
    'import "pipeline/batch"',
    ...imports,
    "func main() { batch.Run() }",
  ].join("\n");
}
