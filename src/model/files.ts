import { PipelineError } from "./problem";

export interface TextFile {
  path: string;
  text: string;
}

/** The files of one run, in memory. */
export class FileSystem {
  readonly #files: Map<string, string>;
  /** The paths of the files that the run was given, whose real folders are not known. */
  readonly #given: Set<string>;

  constructor(
    files: Record<string, string>,
    private readonly onWrite: (file: TextFile) => void,
  ) {
    this.#files = new Map(Object.entries(files).map(([path, text]) => [tidy(path), text]));
    this.#given = new Set(this.#files.keys());
  }

  /** The files that a path or a glob names. A given file is also found by its base name. */
  match(pattern: string): TextFile[] {
    const files = Array.from(this.#files, ([path, text]) => ({ path, text }));
    const whole = globToRegExp(tidy(pattern));
    const exact = files.filter(({ path }) => whole.test(path));
    if (exact.length > 0) {
      return exact;
    }
    const name = globToRegExp(baseName(pattern));
    const named = files.filter(({ path }) => this.#given.has(path) && name.test(baseName(path)));
    // One name means one file, even when several folders have it.
    return /[*?]/.test(pattern) ? named : named.slice(0, 1);
  }

  /** As `match`, but finding nothing is an error. */
  read(pattern: string): TextFile[] {
    const files = this.match(pattern);
    if (files.length === 0) {
      const known = [...this.#files.keys()].join(", ");
      throw new PipelineError(`No file matches "${pattern}".`, {
        rule: "missingFile",
        hint: known
          ? `The files here are: ${known}.`
          : "Add it in the Files pane, or pass its folder with --data on the command line.",
      });
    }
    return files;
  }

  write(path: string, text: string): void {
    this.#files.set(tidy(path), text);
    this.onWrite({ path: tidy(path), text });
  }
}

/** A final line break ends the last line; it does not start another. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n|\n|\r/);
  if (lines.at(-1) === "") {
    lines.pop();
  }
  return lines;
}

function tidy(path: string): string {
  return path.replace(/^(\.\/)+/, "");
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

const WILDCARDS: Record<string, string> = { "**": ".*", "*": "[^/]*", "?": "[^/]" };

function globToRegExp(glob: string): RegExp {
  const source = glob.replace(
    /\*\*|[*?.+^${}()|[\]\\]/g,
    (found) => WILDCARDS[found] ?? `\\${found}`,
  );
  return new RegExp(`^${source}$`);
}
