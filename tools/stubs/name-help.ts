import { existsSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import type { NameHelp } from "../../src/languages/shared/stubs/types";

type Entry = Record<string, { names?: string[]; via?: string }>;

/** `entries` are the texts of the reference's files, which name each transform in every SDK. */
export function nameHelp(language: string, realList: string, entries: string[]): NameHelp {
  const foreign = new Map<string, string>();
  for (const { [language]: own, ...others } of entries.map((text) => parse(text) as Entry)) {
    const ours = own?.names ?? (own?.via ? [own.via] : []);
    for (const name of Object.values(others).flatMap((usage) => usage.names ?? [])) {
      const counterpart = ours.find((each) => shareAWord(each, name)) ?? ours[0];
      if (counterpart && !foreign.has(name)) {
        foreign.set(name, counterpart);
      }
    }
  }
  const real = existsSync(realList) ? JSON.parse(readFileSync(realList, "utf8")) : {};
  return { real, foreign: Object.fromEntries(foreign) };
}

/** One entry may hold opposites, such as the least and the greatest. */
function shareAWord(left: string, right: string): boolean {
  const wordsOf = (name: string): string[] =>
    name.toLowerCase().match(/min|max|largest|smallest|keys|values/g) ?? [];
  return wordsOf(left).some((word) => wordsOf(right).includes(word));
}
