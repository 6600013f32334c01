import { LANGUAGES, SDKS } from "../../languages";
import { folderOf, pathsBelow, type CourseFiles } from "../files";
import type { Problems } from "../problems";
import type { NamedProgram, UnitParts } from "./plan";
import { readPlaygroundTag } from "./playground-tag";
import { readText } from "./read-text";

const DATA_EXTENSION = /\.(txt|csv|tsv|json|jsonl)$/i;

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
    const sdk = SDKS.find((candidate) => path.endsWith(LANGUAGES[candidate].extension));
    const source = sdk && readText(files, path, problems.in(path));
    const tagged = source && readPlaygroundTag(source);
    if (!sdk || !tagged) continue;
    for (const program of [starter, solution]) {
      if (program?.name === tagged.name) program.bySdk[sdk] ??= { path, ...tagged };
    }
  }
  return { starter, solution, dataPaths: paths.filter((path) => DATA_EXTENSION.test(path)) };
}
