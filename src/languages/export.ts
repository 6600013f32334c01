import type { Problem } from "../model/problem";
import { EXPORTERS, isMapped, type Sdk } from "./index";
import type { CompleteResult, Mapper } from "./mapper";
import { bundleData, isContainedPath } from "./shared/export/data";
import { readme } from "./shared/export/readme";
import type { Exporter, ExportResult } from "./shared/export/types";

export interface ExportRequest {
  /** A whole program or a fragment. */
  source: string;
  language: Sdk;
  /** The data that the program may read, as in `RunRequest.files`. */
  files?: Record<string, string>;
}

/** Turns a program or a fragment into a project for real Beam. Rejects if the mapper cannot load. */
export async function exportProject(
  { source, language, files = {} }: ExportRequest,
  mapper: Pick<Mapper, "complete">,
): Promise<ExportResult> {
  if (source.trim() === "") return refuse("The program is empty", "write a pipeline first");
  const stray = Object.keys(files).find((name) => !isContainedPath(name));
  if (stray !== undefined) {
    return refuse(`The data file "${stray}" would lie outside the project`, "give it a plain name");
  }

  const { default: exporter } = await EXPORTERS[language]();
  const whole = isMapped(language)
    ? toExport(source, await mapper.complete(source, language), exporter)
    : (exporter.complete?.(source) ?? source);
  if (typeof whole !== "string") return { ok: false, problems: whole };

  const data = bundleData(whole.trimEnd() + "\n", files);
  const { files: code, mainFile, guide } = exporter.scaffold(data.source);
  const { remotePaths } = data;
  const project = { ...code, ...data.files, "README.md": readme(guide, mainFile, remotePaths) };
  return { ok: true, files: project, mainFile, remotePaths };
}

function toExport(source: string, result: CompleteResult, exporter: Exporter): string | Problem[] {
  if (result.ok) {
    const hint = "add what is missing, so that it runs in the editor";
    return result.incomplete ? [{ message: result.incomplete, hint }] : result.source;
  }
  // What the browser cannot run is the best reason of all to go to real Beam.
  const isValid = result.problems.every((problem) => problem.kind === "unsupported");
  return isValid && exporter.wholeProgram?.test(source) ? source : result.problems;
}

function refuse(message: string, hint: string): ExportResult {
  return { ok: false, problems: [{ message, hint }] };
}
