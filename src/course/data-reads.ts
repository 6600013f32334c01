import { baseName } from "./files";
import { locator } from "./problems";
import type { DataFile, Program, Snippet } from "./types";

const READ_CALL =
  /(?:ReadFromText|readFromText|TextIO\.read\(\)\s*\.from|textio\.Read(?:Sdf)?)\(\s*(?:\w+,\s*)?["'`]([^"'`\n]+)["'`]\s*[,)]/g;
const WRITE_CALL = /WriteToText|writeToText|TextIO\.write|textio\.Write/;

export interface MissingData {
  /** As the program gives it. */
  path: string;
  /** The name that a data file needs, to stand for it. */
  name: string;
  line: number;
}

/** The files that a runnable program names in a read, and that its lesson lacks. */
export function missingData(program: Program | Snippet, data: DataFile[]): MissingData[] {
  if (program.noEquivalent || "notRunnable" in program) return [];
  const locate = locator(program.text);
  // What a program reads back after writing it is no data file.
  const [beforeWriting] = program.text.split(WRITE_CALL, 1);
  return [...beforeWriting.matchAll(READ_CALL)].flatMap(({ 1: path, index }) => {
    const name = baseName(path).normalize();
    const isPattern = /[*?[{]/.test(path);
    if (isPattern || data.some((file) => baseName(file.name) === name)) return [];
    return [{ path, name, line: program.line + locate(index).line - 1 }];
  });
}
