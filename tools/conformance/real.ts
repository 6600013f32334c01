import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { exportProject } from "../../src/languages/export";
import type { Project } from "../../src/languages/shared/export/types";
import { nodeMapper } from "../../src/languages/node";
import { CACHE, install } from "./install";
import type { Sdk } from "../../src/languages";
import { linesOf, writtenLines } from "./lines";
import { go } from "./sdks/go";
import { java } from "./sdks/java";
import { python } from "./sdks/python";
import { typescript } from "./sdks/typescript";
import { driverPath, hashOf, readFiles, writeFiles } from "./system";
import type { Case, Job, RealSdk, Result, Status } from "./types";

const REAL_SDKS: Record<Sdk, RealSdk> = { java, python, go, typescript };

const RESULTS = join(CACHE, "results");

/** Exports the cases of one language, and runs in one batch those whose result is not cached. */
export async function runOnBeam(language: Sdk, cases: Case[], fresh: boolean): Promise<Result[]> {
  const sdk = REAL_SDKS[language];
  const drivers = sdk.driverFiles.map((name) => readFileSync(driverPath(name), "utf8"));
  const keyOf = ({ files }: Project): string => hashOf([{ ...files, "README.md": "" }, drivers]);

  const exported = await Promise.all(cases.map(exportCase));
  const projects = exported.filter((each) => "files" in each);
  const pending = projects.filter((each) => fresh || !existsSync(join(RESULTS, keyOf(each))));
  const results = await runBatch(language, new Map(pending.map((each) => [keyOf(each), each])));

  return exported.map((each) => {
    if (!("files" in each)) return each;
    const key = keyOf(each);
    return results.get(key) ?? (JSON.parse(readFileSync(join(RESULTS, key), "utf8")) as Result);
  });
}

async function exportCase(program: Case): Promise<Project | Result> {
  const project = await exportProject(program, nodeMapper);
  if (!project.ok) {
    const error = project.problems.map(({ message }) => `Not exported: ${message}`).join("\n");
    return { status: "rejected", lines: [], error };
  }
  // A real SDK would go looking for credentials and for the bucket.
  if (project.files[project.mainFile].includes("gs://")) {
    return { status: "rejected", lines: [], error: "It names a gs:// path that is not in data/" };
  }
  return project;
}

async function runBatch(
  language: Sdk,
  projects: Map<string, Project>,
): Promise<Map<string, Result>> {
  if (projects.size === 0) return new Map();
  const installed = await install(REAL_SDKS[language]);
  const scratch = mkdtempSync(join(tmpdir(), "pipeschool-conformance-"));
  try {
    const jobs = [...projects].map(([key, project]) => ({ folder: join(scratch, key), project }));
    jobs.forEach(({ folder, project }) => writeFiles(join(folder, "project"), project.files));
    console.error(`Running ${jobs.length} on the real ${language} SDK`);
    await REAL_SDKS[language].run(jobs, installed, scratch);
    return new Map(jobs.map((job) => [basename(job.folder), collect(job)]));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function collect({ folder, project }: Job): Result {
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  const status = read("status") as Status;
  const written = Object.entries(readFiles(join(folder, "project")))
    .filter(([path]) => !Object.hasOwn(project.files, path))
    .map(([, text]) => text);

  // What is printed before a failure depends on timing.
  const result: Result =
    status === "finished"
      ? { status, lines: [...linesOf(read("output")), ...writtenLines(written)] }
      : { status, lines: [], error: read("error") };

  if (status !== "timed-out") {
    writeFiles(RESULTS, { [`${process.pid}.tmp`]: JSON.stringify(result) });
    renameSync(join(RESULTS, `${process.pid}.tmp`), join(RESULTS, basename(folder)));
  }
  return result;
}
