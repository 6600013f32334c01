import { FileSystem } from "../../../model/files";
import type { ProjectFiles } from "./types";

const DATA_FOLDER = "data/";
const CLOUD_PATH = /(?<=["'`=])gs:\/\/[^\s"'`]+/g;
const QUOTED_PATH = /(?<=["'`])[\w*?/-]*[./][\w*?./-]*(?=["'`])/g;

export interface BundledData {
  /** The program, reading bundled files where it names them. */
  source: string;
  files: ProjectFiles;
  remotePaths: string[];
}

/**
 * In the playground a path finds its file by base name, wherever it claims to be. Real Beam is not
 * so lenient, so each such path is made to point into the project's data folder.
 */
export function bundleData(source: string, data: Record<string, string>): BundledData {
  const fileSystem = new FileSystem(data, () => {});
  const pointAtData = (path: string): string => {
    const [found] = fileSystem.match(path);
    return found ? DATA_FOLDER + folderOf(found.path) + path.slice(folderOf(path).length) : path;
  };

  const local = source
    .replace(CLOUD_PATH, pointAtData)
    .replace(QUOTED_PATH, (path) => (isFileName(path) ? pointAtData(path) : path));
  const files = Object.entries(data).map(([name, text]) => [DATA_FOLDER + name, text]);
  return {
    source: local,
    files: Object.fromEntries(files),
    remotePaths: [...new Set(local.match(CLOUD_PATH))],
  };
}

/** Whether a file of this name stays inside the folder that it is written to. */
export function isContainedPath(name: string): boolean {
  return !/[\\:]/.test(name) && name.split("/").every((part) => !["", ".", ".."].includes(part));
}

/** Tells `*.csv` and `logs/*` from a regular expression such as `.*`. */
function isFileName(text: string): boolean {
  return /\w/.test(text);
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
