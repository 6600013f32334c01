import type { Problem } from "../../../model/problem";

/** Text files by their path, which always uses `/`. */
export type ProjectFiles = Record<string, string>;

export interface Project {
  files: ProjectFiles;
  /** Which of `files` holds the program. */
  mainFile: string;
  /** `gs://` paths that no bundled file stands in for, and that were left as they are. */
  remotePaths: string[];
}

export type ExportResult = ({ ok: true } & Project) | { ok: false; problems: Problem[] };

/** The default export of a language's `export/index.ts`. */
export interface Exporter {
  /** Matches a whole program, which can be exported even where it cannot be mapped. */
  wholeProgram?: RegExp;
  /** For a language without a mapper: makes a fragment whole, or says why it cannot be exported. */
  complete?(source: string): string | Problem[];
  scaffold(source: string): Scaffold;
}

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
