import { strToU8, zipSync } from "fflate";
import type { ProjectFiles } from "./types";

/** A zip archive that unpacks to one folder. */
export function zipProject(folder: string, files: ProjectFiles): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [`${folder}/${path}`, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
