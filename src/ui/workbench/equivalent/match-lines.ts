import { diffArrays } from "diff";
import type { Mapping } from "../../../languages/shared/mappings";
import type { Position } from "../../../model/problem";

/** Lines that say the same in both languages. They count from 1. */
export interface Match {
  own: number[];
  typeScript: number[];
}

interface Word extends Position {
  text: string;
}

/** Texts that differ in more words than this have little in common, and take long to compare. */
const MOST_EDITS = 600;

/**
 * Pairs the lines of a program with those of the TypeScript that is shown for it. The mappings
 * count in the mapper's own text. Formatting keeps that text's words in order, and editing keeps
 * most, so the words carry the mappings over.
 */
export function matchLines(
  own: string,
  mapped: { code: string; mappings: Mapping[] },
  shown: string,
): Match[] {
  const [before, after] = [mapped.code, shown].map(wordsOf);
  const origins = originsOf(before, mapped.mappings);
  const [beforeTexts, afterTexts] = [before, after].map((words) => words.map(({ text }) => text));
  const changes = diffArrays(beforeTexts, afterTexts, { maxEditLength: MOST_EDITS }) ?? [];

  const linesFrom = new Map<number, Set<number>>();
  let [from, to] = [0, 0];
  for (const { count, added, removed } of changes) {
    for (let offset = 0; offset < count && !added && !removed; offset++) {
      const origin = origins[from + offset];
      linesFrom.set(origin, (linesFrom.get(origin) ?? new Set()).add(after[to + offset].line));
    }
    if (!added) from += count;
    if (!removed) to += count;
  }

  const ownLines = own.split("\n");
  const starts = [...new Set(origins)].sort((left, right) => left - right);
  return starts.flatMap((start, index) => {
    const typeScript = [...(linesFrom.get(start) ?? [])];
    const end = starts[index + 1] ?? ownLines.length + 1;
    const lines = Array.from({ length: end - start }, (_, offset) => start + offset);
    const written = lines.filter((line) => hasWords(ownLines[line - 1] ?? ""));
    return typeScript.length > 0 && written.length > 0 ? [{ own: written, typeScript }] : [];
  });
}

/** All that goes with a line of one side. Formatting may have joined several lines in one. */
export function matchAt(matches: Match[], side: keyof Match, line: number): Match {
  const found = matches.filter((match) => match[side].includes(line));
  return {
    own: found.flatMap(({ own }) => own),
    typeScript: [...new Set(found.flatMap(({ typeScript }) => typeScript))],
  };
}

const WORD = /[\p{L}\p{N}_$]+/gu;

function hasWords(line: string): boolean {
  return line.search(WORD) >= 0;
}

function wordsOf(code: string): Word[] {
  return code.split("\n").flatMap((text, index) =>
    Array.from(text.matchAll(WORD), (found) => ({
      text: found[0],
      line: index + 1,
      column: found.index + 1,
    })),
  );
}

/** The line that each word came from. What precedes all mappings, the imports, gets line 0. */
function originsOf(words: Word[], mappings: Mapping[]): number[] {
  let passed = 0;
  return words.map((word) => {
    while (passed < mappings.length && !isAfter(mappings[passed].generated, word)) passed++;
    return mappings[passed - 1]?.original.line ?? 0;
  });
}

function isAfter(left: Position, right: Position): boolean {
  return left.line === right.line ? left.column > right.column : left.line > right.line;
}
