import { realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { DATA_FOLDER, pathsBelow } from "../course/files";
import { nodeFiles } from "../course/node-files";
import { withPlainSpaces } from "../course/plain-spaces";
import type { Report } from "../course/problems";
import { readDataText, readText } from "../course/sources/read-text";
import { LANGUAGES, SDKS, type Sdk } from "../languages";
import { requirePath } from "./course-report";
import { formatProblem, InputError } from "./report";

/** Once a file is decoded this is no longer true, and would garble an exported copy. */
const PYTHON_CODING = /^((?:#.*\n)?#.*coding[:=] *)[\w-]+/;

/** A program's text, however it was saved, and the language that its extension names. */
export function readProgram(file: string): { source: string; language: Sdk } {
  requirePath(file, "file");
  const language = SDKS.find((sdk) => LANGUAGES[sdk].extension === extname(file).toLowerCase());
  if (!language) {
    const hint = `name a file that ends in ${SDKS.map((sdk) => LANGUAGES[sdk].extension).join(", ")}`;
    throw new InputError(file, [{ message: "This is not a program", hint }]);
  }
  const report: Report = {
    ...warningsAbout(file),
    error(position, message, hint) {
      throw new InputError(file, [{ message, hint, position }]);
    },
  };
  const real = realpathSync(file);
  const source = readText(nodeFiles(dirname(real)), basename(real), report)!;
  return { source: withPlainSpaces(source).replace(PYTHON_CODING, "$1utf-8"), language };
}

/**
 * The files that a program may read, by path. One that cannot be read is only warned of, since the
 * program may have no use for it.
 */
export function readData(program: string, folder = dataBeside(program)): Record<string, string> {
  if (folder === undefined) {
    return {};
  }
  requirePath(folder, "folder");
  const files = nodeFiles(folder);
  return Object.fromEntries(
    pathsBelow(files, "").flatMap((path) => {
      const text = readDataText(files, path, warningsAbout(join(folder, path)));
      return text === undefined ? [] : [[path, text]];
    }),
  );
}

function dataBeside(program: string): string | undefined {
  const folder = join(dirname(program), DATA_FOLDER);
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? folder : undefined;
}

/** Prints whatever is reported about a file as a warning, and lets the command go on. */
function warningsAbout(file: string): Report {
  const warn: Report["warning"] = (position, message, hint) =>
    console.error(formatProblem(file, { message, hint, position }, "warning"));
  return { error: warn, warning: warn, info: warn };
}
