import type { Position } from "../model/problem";

/** An `error` fails a check or a build. An `info` only explains, such as why code was not run. */
export type Severity = "error" | "warning" | "info";

export interface CourseProblem extends Position {
  /** Relative to the course's folder, with forward slashes. */
  file: string;
  severity: Severity;
  message: string;
  /** What to do about it. */
  hint?: string;
}

export const FILE_START: Position = { line: 1, column: 1 };

/** Takes down what is wrong in one file. */
export type Report = Record<Severity, (place: Position, message: string, hint?: string) => void>;

/** Collects problems. Each SDK's view of a lesson meets the same ones, so repeats are dropped. */
export class Problems {
  readonly #found = new Map<string, CourseProblem>();

  in(file: string): Report {
    const reporter =
      (severity: Severity): Report[Severity] =>
      ({ line, column }, message, hint) =>
        this.add({ file, line, column, severity, message, hint });
    return { error: reporter("error"), warning: reporter("warning"), info: reporter("info") };
  }

  add(problem: CourseProblem): void {
    this.#found.set(JSON.stringify([problem.file, problem.line, problem.message]), problem);
  }

  /** By file, then by place. */
  list(): CourseProblem[] {
    return [...this.#found.values()].sort(
      (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.column - b.column,
    );
  }
}

export function hasErrors(problems: CourseProblem[]): boolean {
  return problems.some(({ severity }) => severity === "error");
}

/** Turns offsets in a text into lines and columns. */
export function locator(text: string): (offset: number) => Position {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    const index = lastAtOrBefore(lineStarts, offset);
    return { line: index + 1, column: offset - lineStarts[index] + 1 };
  };
}

/** The index of the last of some rising offsets that is not past `offset`. */
export function lastAtOrBefore(offsets: number[], offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Someone's text, short enough for a message. */
export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 57)}...` : line;
}

/** `file:line:column: what is wrong; what to do`. Anything but an error also names its severity. */
export function describeProblem({
  file,
  line,
  column,
  severity,
  message,
  hint,
}: CourseProblem): string {
  const label = severity === "error" ? "" : `${severity}: `;
  return `${file}:${line}:${column}: ${label}${message}${hint ? `; ${hint}` : ""}`;
}
