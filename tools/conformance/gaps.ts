import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Sdk } from "../../src/languages";
import { ROOT } from "./system";

/** The programs of a language's corpus that Pipeschool is known to get wrong. */
export function readGaps(language: Sdk): string[] {
  return linesOfList(language).filter((line) => line !== "" && !line.startsWith("#"));
}

export function strikeGaps(language: Sdk, closed: string[]): void {
  if (closed.length === 0) return;
  const kept = linesOfList(language).filter((line) => !closed.includes(line));
  writeFileSync(listOf(language), kept.join("\n"));
}

function linesOfList(language: Sdk): string[] {
  const list = listOf(language);
  return existsSync(list) ? readFileSync(list, "utf8").split(/\r?\n/) : [];
}

function listOf(language: Sdk): string {
  return join(ROOT, "tools/conformance/gaps", `${language}.txt`);
}
