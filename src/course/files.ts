/** Pipelines may read the files in a folder of this name. */
export const DATA_FOLDER = "data";

export interface FileEntry {
  name: string;
  /** `outside` is a symbolic link that leads out of the course, or nowhere. It is never read. */
  kind: "file" | "folder" | "outside";
  bytes: number;
}

/** A course's folder. Paths are relative to it, with forward slashes; its own is the empty one. */
export interface CourseFiles {
  /** The folder's own name. */
  name: string;
  /** Empty if there is no such folder. */
  list(folder: string): FileEntry[];
  stat(path: string): FileEntry | undefined;
  read(path: string): Uint8Array;
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join("/");
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Follows a relative path from a folder. Undefined if it leaves the course. */
export function resolvePath(folder: string, relative: string): string | undefined {
  const parts = /^[/\\]/.test(relative) ? [] : folder.split("/").filter(Boolean);
  for (const part of relative.split(/[/\\]/)) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (!["", ".", ".."].includes(part)) parts.push(part);
  }
  return parts.join("/");
}

/** Hidden files and installed packages are never part of a course. */
export function isIgnored(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

const naturalOrder = new Intl.Collator("en", { numeric: true });

/** What a folder holds for the course, with `2-` before `10-`. */
export function entriesOf(files: CourseFiles, folder: string): FileEntry[] {
  return files
    .list(folder)
    .filter(({ name }) => !isIgnored(name))
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
}

/** The paths of all that is below a folder, other than folders. */
export function pathsBelow(files: CourseFiles, folder: string): string[] {
  return entriesOf(files, folder).flatMap(({ name, kind }) => {
    const path = joinPath(folder, name);
    return kind === "folder" ? pathsBelow(files, path) : [path];
  });
}

/** A course held in memory, by path. */
export function memoryFiles(
  contents: Record<string, string | Uint8Array>,
  name = "course",
): CourseFiles {
  const stored = new Map(
    Object.entries(contents).map(([path, content]) => [
      path,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    ]),
  );
  const namesIn = (folder: string): string[] => {
    const prefix = folder && `${folder}/`;
    const below = [...stored.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(below.map((path) => path.slice(prefix.length).split("/")[0]))];
  };
  const stat = (path: string): FileEntry | undefined => {
    const bytes = stored.get(path)?.length;
    if (bytes !== undefined) return { name: baseName(path), kind: "file", bytes };
    return namesIn(path).length > 0
      ? { name: baseName(path), kind: "folder", bytes: 0 }
      : undefined;
  };
  return {
    name,
    stat,
    list: (folder) => namesIn(folder).flatMap((child) => stat(joinPath(folder, child)) ?? []),
    read: (path) => stored.get(path) ?? new Uint8Array(),
  };
}
