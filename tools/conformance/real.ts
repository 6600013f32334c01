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
import { driverPath, GENEROUS_LIMIT, hashOf, readFiles, writeFiles } from "./system";
import type { Case, Job, Limit, RealResult, RealSdk, Result, Status } from "./types";

const REAL_SDKS: Record<Sdk, RealSdk> = { java, python, go, typescript };

const RESULTS = join(CACHE, "results");

/** What a driver left. It is cached unread, so that a change in reading it needs no new run. */
interface Answer extends Result {
  /** A runner began to execute steps. */
  started?: boolean;
}

export interface BatchOptions {
  /** Run again what has a cached result. */
  fresh?: boolean;
  limit?: Limit;
}

const AS_WRITTEN = { complete: async (source: string) => ({ ok: true as const, source }) };

/** Exports the cases of one language, and runs in one batch those whose result is not cached. */
export async function runOnBeam(
  language: Sdk,
  cases: Case[],
  { fresh = false, limit = GENEROUS_LIMIT }: BatchOptions = {},
): Promise<RealResult[]> {
  const sdk = REAL_SDKS[language];
  const drivers = sdk.driverFiles.map((name) => readFileSync(driverPath(name), "utf8"));
  const keyOf = ({ files }: Project): string =>
    hashOf([{ ...files, "README.md": "" }, drivers, limit]);

  const exported = await Promise.all(cases.map(exportCase));
  const projects = exported.filter((each) => "files" in each);
  const pending = projects.filter((each) => fresh || !existsSync(join(RESULTS, keyOf(each))));
  await runBatch(sdk, new Map(pending.map((each) => [keyOf(each), each])), limit);

  return exported.map((each) => {
    if (!("files" in each)) return each;
    return explain(sdk, JSON.parse(readFileSync(join(RESULTS, keyOf(each)), "utf8")) as Answer);
  });
}

function explain({ causeOf }: RealSdk, { started, ...result }: Answer): RealResult {
  const { status, error = "" } = result;
  if (!causeOf || (status !== "failed" && status !== "rejected")) return result;
  const phase = status === "rejected" ? "compile" : started ? "run" : "construct";
  return { ...result, failure: { phase, ...causeOf(error, phase !== "compile") } };
}

async function exportCase(program: Case): Promise<Project | Result> {
  const project = await exportProject(program, program.isWhole ? AS_WRITTEN : nodeMapper);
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

async function runBatch(sdk: RealSdk, projects: Map<string, Project>, limit: Limit): Promise<void> {
  if (projects.size === 0) return;
  const installed = await install(sdk);
  const scratch = mkdtempSync(join(tmpdir(), "pipeschool-conformance-"));
  try {
    const jobs = [...projects].map(([key, project]) => ({ folder: join(scratch, key), project }));
    jobs.forEach(({ folder, project }) => writeFiles(join(folder, "project"), project.files));
    console.error(`Running ${jobs.length} on the real ${sdk.language} SDK`);
    await sdk.run(jobs, { installed, scratch, limit });
    jobs.forEach((job) => store(basename(job.folder), collect(job)));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function collect({ folder, project }: Job): Answer {
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  const status = read("status") as Status;
  if (status !== "finished") {
    // What is printed before a failure depends on timing.
    const started = existsSync(join(folder, "started"));
    return { status, lines: [], error: read("error"), started };
  }
  const written = Object.entries(readFiles(join(folder, "project")))
    .filter(([path]) => !Object.hasOwn(project.files, path))
    .map(([, text]) => text);
  return { status, lines: [...linesOf(read("output")), ...writtenLines(written)] };
}

/** Writes and then renames, so that no other run reads half an answer. */
function store(key: string, answer: Answer): void {
  writeFiles(RESULTS, { [`${process.pid}.tmp`]: JSON.stringify(answer) });
  renameSync(join(RESULTS, `${process.pid}.tmp`), join(RESULTS, key));
}
