import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { z } from "zod";
import type { CompiledCourse } from "../../course/compile";
import { pathsBelow } from "../../course/files";
import { isInside, nodeFiles } from "../../course/node-files";
import { siteFiles } from "../../course/site-files";
import { SITE_MARKER } from "../../course/sources/folders";
import { InputError } from "../report";
import { withTitle } from "./app";

/** The marker lists what a build wrote, so that the next removes those files and no others. */
const markerSchema = z.object({ format: z.literal(1), files: z.array(z.string()) });

/** Writes the prebuilt app and a compiled course into a folder. */
export function writeSite(course: CompiledCourse, app: string, out: string): void {
  const earlier = earlierBuild(out);
  const site = wholeSite(course, app);
  const write = (path: string, content: Uint8Array | string): void => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content);
  };
  const mark = (files: string[]): void => write(SITE_MARKER, JSON.stringify({ format: 1, files }));

  // Marked first, so that a build which is interrupted can be run again.
  mark([...new Set([...earlier, ...site.keys()])]);
  for (const path of earlier) if (!site.has(path)) rmSync(join(out, path), { force: true });
  for (const [path, content] of site) write(path, content);
  mark([...site.keys()]);
}

/** The files of the last build in a folder. Refuses a folder that holds anything but a build. */
export function earlierBuild(out: string): string[] {
  const refuse = (message: string): never => {
    throw new InputError(out, [{ message, hint: "choose a new or empty folder with --out" }]);
  };
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory()) return refuse("This is not a folder");
  if (!existsSync(join(out, SITE_MARKER))) {
    const isEmpty = readdirSync(out).every((name) => name === ".git");
    return isEmpty ? [] : refuse("This folder holds files that Pipeschool did not build");
  }
  try {
    const { files } = markerSchema.parse(JSON.parse(readFileSync(join(out, SITE_MARKER), "utf8")));
    const present = nodeFiles(out);
    return files.filter(
      (path) => isInside(out, join(out, path)) && present.stat(path)?.kind === "file",
    );
  } catch {
    return refuse(`This folder's ${SITE_MARKER} is damaged, or from a later version`);
  }
}

function wholeSite(course: CompiledCourse, app: string): Map<string, Uint8Array | string> {
  const { index, files } = siteFiles(course);
  const appFiles = nodeFiles(app);
  const site = new Map<string, Uint8Array | string>(files);
  for (const path of pathsBelow(appFiles, "")) {
    if (!path.startsWith("course/")) site.set(path, appFiles.read(path));
  }
  const edit = (path: string, change: (text: string) => string): void => {
    if (site.has(path)) site.set(path, change(readFileSync(join(app, path), "utf8")));
  };
  edit("index.html", (html) => withTitle(html, index.title));
  // A browser sees a new deployment only if the service worker's bytes have changed.
  edit("sw.js", (script) => `${script}\n// course ${index.revision}\n`);
  // Without it, GitHub Pages leaves out every file whose name starts with an underscore.
  return site.set(".nojekyll", "");
}
