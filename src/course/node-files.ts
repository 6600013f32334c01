import { readdirSync, readFileSync, realpathSync, statSync, lstatSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { baseName, joinPath, type CourseFiles, type FileEntry } from "./files";

/** A folder on disk. Nothing outside it is read, not even through a symbolic link. */
export function nodeFiles(folder: string): CourseFiles {
  const root = realpathSync(folder);

  function stat(path: string): FileEntry | undefined {
    const name = baseName(path);
    const full = join(root, path);
    if (!attempt(() => lstatSync(full))) return undefined;
    const real = attempt(() => realpathSync(full));
    if (!real || !isInside(root, real)) return { name, kind: "outside", bytes: 0 };

    const stats = statSync(real);
    if (stats.isFile()) return { name, kind: "file", bytes: stats.size };
    return stats.isDirectory() && !loops(full, real)
      ? { name, kind: "folder", bytes: 0 }
      : undefined;
  }

  /** Whether a link leads back to a folder on its own path. */
  function loops(full: string, real: string): boolean {
    if (full === real) return false;
    for (let above = dirname(full); isInside(root, above); above = dirname(above)) {
      if (isInside(real, realpathSync(above))) return true;
      if (above === root) break;
    }
    return false;
  }

  return {
    name: basename(root),
    stat,
    list(path) {
      if (stat(path)?.kind !== "folder") return [];
      return readdirSync(join(root, path)).flatMap((name) => stat(joinPath(path, name)) ?? []);
    },
    read(path) {
      if (stat(path)?.kind !== "file") throw new Error(`${path} is not a file in the course`);
      return readFileSync(join(root, path));
    },
  };
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
