import { posix } from "node:path";
import { isIgnored } from "../../course/files";
import { LANGUAGES, SDKS, type Sdk } from "../../languages";
import { LIMITS } from "../../model/limits";

export const MEGABYTE = 2 ** 20;

/** A file that someone handed in, or why it cannot be had. Its path goes through any zips. */
export type Upload = { path: string; bytes: Uint8Array } | { path: string; fault: string };

export interface Found {
  uploads: Upload[];
  /** Files in folders and zips that are neither hand-ins nor programs. */
  skipped: string[];
}

/** What a file is taken for, by its name. */
export type UploadKind = "zip" | "hand-in" | "program" | "other";

const MOST_BYTES: Record<UploadKind, number> = {
  zip: 1024 * MEGABYTE,
  "hand-in": 10 * MEGABYTE,
  program: LIMITS.sourceBytes,
  other: 10 * MEGABYTE,
};

export const IS_A_LINK = "This is a link, which could lead to anyone's work; ask for the file";

/** What systems and tools leave in a folder. */
const LITTER = /^(__MACOSX|__pycache__|venv|Thumbs\.db|desktop\.ini)$|^~\$/i;

export function isLitter(name: string): boolean {
  return isIgnored(name) || LITTER.test(name);
}

export function languageOf(path: string): Sdk | undefined {
  return SDKS.find((sdk) => LANGUAGES[sdk].extension === extensionOf(path));
}

export function kindOf(path: string): UploadKind {
  if (extensionOf(path) === ".zip") return "zip";
  // Editors and mail programs add `.txt`.
  if (/\.json(\.txt)?$/i.test(path)) return "hand-in";
  return languageOf(path) ? "program" : "other";
}

/** Why a file of this size is not even read. */
export function sizeFault(path: string, bytes: number): string | undefined {
  const limit = MOST_BYTES[kindOf(path)];
  return bytes > limit
    ? `This file is larger than ${limit / MEGABYTE} MB; ask for the answers alone`
    : undefined;
}

function extensionOf(path: string): string {
  return posix.extname(path).toLowerCase();
}
