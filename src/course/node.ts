import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { formatTypeScript } from "../languages/shared/mapper/format";
import { nodeMapper } from "../languages/node";
import { compileAlone, compileCourse, type Compiled, type CompiledCourse } from "./compile";
import { Equivalents } from "./equivalents";
import { DATA_FOLDER } from "./files";
import { nodeFiles } from "./node-files";
import { COURSE_SETTINGS, MODULE_SETTINGS } from "./sources/folders";
import { TOUR_OF_BEAM_SETTINGS } from "./sources/tour-of-beam";

/** Shared by every compilation in this process, so that a rebuild maps only what has changed. */
export const equivalents = new Equivalents({
  map: (source, language) => nodeMapper.map(source, language),
  format: formatTypeScript,
});

/** Compiles the course in a folder on disk. */
export function loadCourse(folder: string): Promise<CompiledCourse> {
  return compileCourse(nodeFiles(folder), { equivalents });
}

/** Compiles a course, a module or one lesson. `root` is the folder that its paths start from. */
export async function loadPart(path: string): Promise<Compiled & { root: string }> {
  const real = realpathSync(path);
  const isFolder = statSync(real).isDirectory();
  const folder = isFolder ? real : dirname(real);
  const marked = markedCourseAround(folder);
  const root = marked ?? (isModule(folder, isFolder) ? dirname(folder) : folder);
  const only = relative(root, real).replaceAll(sep, "/");

  const files = nodeFiles(root);
  const compiled = await (marked || isFolder
    ? compileCourse(files, { equivalents, only })
    : compileAlone(files, only, { equivalents }));
  return { ...compiled, root };
}

function markedCourseAround(folder: string): string | undefined {
  const marks = [COURSE_SETTINGS, TOUR_OF_BEAM_SETTINGS];
  if (marks.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : markedCourseAround(dirname(folder));
}

/** Without a `course.yaml`, only the look of a folder tells that its course is the one above. */
function isModule(folder: string, wasNamed: boolean): boolean {
  if (existsSync(join(folder, MODULE_SETTINGS))) return true;
  return (
    !wasNamed && (/^\d+-/.test(basename(folder)) || existsSync(join(folder, "..", DATA_FOLDER)))
  );
}
