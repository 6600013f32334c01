import type { Problem } from "../../../model/problem";
import type { Sdk } from "../sdk";

/** Text files by their path, which always uses `/`. */
export type ProjectFiles = Record<string, string>;

export interface ExportRequest {
  /** A whole program or a fragment. */
  source: string;
  language: Sdk;
  /** The data that the program may read, as in `RunRequest.files`. */
  files?: Record<string, string>;
}

export interface Project {
  files: ProjectFiles;
  /** Which of `files` holds the program. */
  mainFile: string;
  /** `gs://` paths that no bundled file stands in for, and that were left as they are. */
  remotePaths: string[];
}

export type ExportResult = ({ ok: true } & Project) | { ok: false; problems: Problem[] };

/** What a language puts around a whole program. */
export interface Scaffold {
  files: ProjectFiles;
  mainFile: string;
  guide: Guide;
}

/** The parts of a README that differ between languages. */
export interface Guide {
  sdk: string;
  needs: string;
  local: string[];
  /** Markdown: what to know about the local run. */
  localNote?: string;
  /** Markdown: how to make the program accept `--runner`, if it does not yet. */
  optionsNote?: string;
  clusters: Partial<Record<"Flink" | "Spark" | "Dataflow", string>>;
  /** What `clusters` are written in, if they are not shell commands. */
  clusterLanguage?: string;
}
