import type { Mapper } from "./mapper";
import type { MappedLanguage } from "./shared/mapper/types";
import type { Problem } from "../model/problem";
import type { Sdk } from "./shared/sdk";
import { bundleData, isContainedPath } from "./shared/export/data";
import { goScaffold } from "./go/export";
import { javaScaffold } from "./java/export";
import { pythonScaffold } from "./python/export";
import { readme } from "./shared/export/readme";
import type { ExportRequest, ExportResult, Scaffold } from "./shared/export/types";
import { completeTypeScript, typeScriptScaffold } from "./typescript/export";

const SCAFFOLDS: Record<Sdk, (source: string) => Scaffold> = {
  java: javaScaffold,
  python: pythonScaffold,
  go: goScaffold,
  typescript: typeScriptScaffold,
};

const WHOLE_PROGRAM: Record<MappedLanguage, RegExp> = {
  java: /\bvoid\s+main\s*\(/,
  python: /^(import|from) apache_beam\b[^]*Pipeline\(/m,
  go: /^package main\b[^]*^func main\(/m,
};

type Completer = Pick<Mapper, "complete">;

/** Turns a program or a fragment into a project for real Beam. Rejects if the mapper cannot load. */
export async function exportProject(
  { source, language, files = {} }: ExportRequest,
  mapper: Completer,
): Promise<ExportResult> {
  if (source.trim() === "") return refuse("The program is empty", "write a pipeline first");
  const stray = Object.keys(files).find((name) => !isContainedPath(name));
  if (stray !== undefined) {
    return refuse(`The data file "${stray}" would lie outside the project`, "give it a plain name");
  }

  const whole =
    language === "typescript"
      ? completeTypeScript(source)
      : await complete(source, language, mapper);
  if (typeof whole !== "string") return { ok: false, problems: whole };

  const data = bundleData(whole.trimEnd() + "\n", files);
  const { files: code, mainFile, guide } = SCAFFOLDS[language](data.source);
  const { remotePaths } = data;
  const project = { ...code, ...data.files, "README.md": readme(guide, mainFile, remotePaths) };
  return { ok: true, files: project, mainFile, remotePaths };
}

async function complete(
  source: string,
  language: MappedLanguage,
  mapper: Completer,
): Promise<string | Problem[]> {
  const result = await mapper.complete(source, language);
  if (result.ok) {
    const hint = "add what is missing, so that it runs in the editor";
    return result.incomplete ? [{ message: result.incomplete, hint }] : result.source;
  }
  // What the browser cannot run is the best reason of all to go to real Beam.
  const isValid = result.problems.every((problem) => problem.kind === "unsupported");
  return isValid && WHOLE_PROGRAM[language].test(source) ? source : result.problems;
}

function refuse(message: string, hint: string): ExportResult {
  return { ok: false, problems: [{ message, hint }] };
}
