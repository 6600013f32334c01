import { SDK_EXTENSIONS, SDKS } from "../../model/sdk";
import { folderOf, pathsBelow, type CourseFiles } from "../files";
import type { Problems } from "../problems";
import type { NamedProgram, UnitParts } from "./plan";
import { readText } from "./read-text";

const DATA_EXTENSION = /\.(txt|csv|tsv|json|jsonl)$/i;
const TAG_START = /^[\s/*#]*beam-playground:\s*$/;
/** A line of the tag's YAML: still a comment, and not the one that closes it. */
const TAG_LINE = /^\s*(\/\/|#|\*(?!\/))/;

/** Finds a unit's programs, by the name in their `beam-playground:` comment. */
export function findUnitPrograms(
  files: CourseFiles,
  folder: string,
  { taskName, solutionName }: { taskName?: string; solutionName?: string },
  problems: Problems,
): Omit<UnitParts, "hints"> {
  const named = (name?: string): NamedProgram | undefined =>
    name ? { name, bySdk: {} } : undefined;
  const [starter, solution] = [named(taskName), named(solutionName)];
  const paths = pathsBelow(files, folder).filter((path) => folderOf(path) !== folder);

  for (const path of paths) {
    const sdk = SDKS.find((candidate) => path.endsWith(SDK_EXTENSIONS[candidate]));
    const source = sdk && readText(files, path, problems.in(path));
    const tagged = source && readTag(source);
    if (!sdk || !tagged) continue;
    for (const program of [starter, solution]) {
      if (program?.name === tagged.name) program.bySdk[sdk] ??= { path, ...tagged.code };
    }
  }
  return { starter, solution, dataPaths: paths.filter((path) => DATA_EXTENSION.test(path)) };
}

function readTag(
  source: string,
): { name: string; code: { text: string; line: number } } | undefined {
  const lines = source.split("\n");
  const start = lines.findIndex((line) => TAG_START.test(line));
  if (start < 0) return undefined;
  const inLineComments = /^\s*(\/\/|#)/.test(lines[start]);
  const after = lines.slice(start + 1);
  const length = after.findIndex((line) =>
    inLineComments ? !TAG_LINE.test(line) : line.includes("*/"),
  );
  const tag = length < 0 ? after : after.slice(0, length);
  const name = /^[ \t/*#]*name:[ \t]*["']?([^"'\n]+)/m.exec(tag.join("\n"))?.[1].trim();
  if (!name) return undefined;

  // The tag is for the catalogue, not the learner. A licence above it stays.
  const removed = inLineComments ? lines.splice(start, tag.length + 1).length : 0;
  return { name, code: { text: lines.join("\n"), line: removed + 1 } };
}
