import { baseName, DATA_FOLDER, folderOf, joinPath, pathsBelow, type CourseFiles } from "./files";
import type { Problems } from "./problems";
import type { LessonPlan } from "./sources/plan";
import { readDataText } from "./sources/read-text";
import type { DataFile } from "./types";

/** An address that needs no escaping, and so means the same to every host and file system. */
export function siteAddress(...parts: string[]): string {
  const escape = (character: string): string => `~${character.codePointAt(0)?.toString(16)}~`;
  return joinPath("course", ...parts).replace(/[^\w./-]/gu, escape);
}

/** The images and data that lessons use, each read once. */
export class Assets {
  /** By address in the site. */
  readonly contents = new Map<string, Uint8Array>();
  readonly #dataFolders = new Map<string, DataFile[]>();

  constructor(
    private readonly files: CourseFiles,
    private readonly problems: Problems,
  ) {}

  /** Publishes a file as it is, and gives its address. */
  publish(path: string): string {
    const address = siteAddress("files", path);
    if (!this.contents.has(address)) this.contents.set(address, this.files.read(path));
    return address;
  }

  /** The files of every `data/` folder beside or above a lesson. The nearest of a name wins. */
  dataFor({ text, unit }: LessonPlan): DataFile[] {
    // Each SDK's folder of a unit tends to hold a copy of one file, and one copy is enough.
    const beside = new Map(unit?.dataPaths.toReversed().map((path) => [baseName(path), path]));
    const found = [...beside].flatMap(([name, path]) => this.#data(path, name));
    for (let path = text.path; path !== ""; path = folderOf(path)) {
      found.push(...this.#dataIn(joinPath(folderOf(path), DATA_FOLDER)));
    }
    const nearest = new Map(found.toReversed().map((file) => [file.name, file]));
    return found.filter((file) => nearest.get(file.name) === file);
  }

  #dataIn(folder: string): DataFile[] {
    const found =
      this.#dataFolders.get(folder) ??
      pathsBelow(this.files, folder).flatMap((path) =>
        this.#data(path, path.slice(folder.length + 1)),
      );
    this.#dataFolders.set(folder, found);
    return found;
  }

  #data(path: string, name: string): DataFile[] {
    if (/^(thumbs\.db|desktop\.ini)$/i.test(baseName(path))) return [];
    const text = readDataText(this.files, path, this.problems.in(path));
    if (text === undefined) return [];
    const file = siteAddress("data", path);
    const bytes = new TextEncoder().encode(text);
    this.contents.set(file, bytes);
    return [{ name: name.normalize(), file, bytes: bytes.length }];
  }
}
