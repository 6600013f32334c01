import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hashOf, ROOT, writeFiles } from "./system";
import type { RealSdk } from "./types";

export const CACHE =
  process.env.PIPESCHOOL_CONFORMANCE_CACHE ?? join(ROOT, "node_modules/.cache/conformance");

/** Installs beside the final folder and then renames, so that no other run sees half an install. */
export async function install(sdk: RealSdk): Promise<string> {
  const folder = join(CACHE, `${sdk.language}-${hashOf(sdk.manifest)}`);
  if (existsSync(folder)) return folder;

  console.error(`Installing the ${sdk.language} SDK into ${folder}`);
  mkdirSync(CACHE, { recursive: true });
  const unfinished = mkdtempSync(`${folder}-`);
  try {
    writeFiles(unfinished, sdk.manifest);
    await sdk.install(unfinished);
    if (!existsSync(folder)) renameSync(unfinished, folder);
    return folder;
  } finally {
    rmSync(unfinished, { recursive: true, force: true });
  }
}
