import type { Entry } from "../../reference/types";

export function allNames({ usage }: Entry): string[] {
  return Object.values(usage).flatMap(({ names }) => names);
}

/** Case and punctuation differ from one SDK to the next, so `group_by` finds `GroupBy`. */
function bare(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function wordsOf(query: string): string[] {
  return query.split(/\s+/).map(bare);
}

/** Whether each word of the query is in the entry's title or in one of its names. */
export function matches(entry: Entry, query: string): boolean {
  const texts = [entry.title, ...allNames(entry)].map(bare);
  return wordsOf(query).every((word) => texts.some((text) => text.includes(word)));
}

/** The one name that a cell has room for: what was asked for, or else the main one. */
export function nameToShow(names: string[], query: string): string | undefined {
  const words = wordsOf(query);
  return names.find((name) => words.every((word) => bare(name).includes(word))) ?? names.at(0);
}
