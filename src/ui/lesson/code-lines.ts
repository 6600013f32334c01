import type { Token } from "../../course/types";

export interface CodeLine {
  /** In columns. */
  indent: number;
  /** The line's end is among them, so that a selection copies as it was written. */
  tokens: Token[];
}

const TAB = "    ";

/** Splits coloured code into lines. A string or comment may span several, and keeps its colour. */
export function codeLines(tokens: Token[]): CodeLine[] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    for (const part of textOf(token).split(/(?<=\n)/)) {
      lines.at(-1)!.push(typeof token === "string" ? part : [token[0], part]);
      if (part.endsWith("\n")) lines.push([]);
    }
  }
  return lines.map((line) => ({ indent: indentOf(line.map(textOf).join("")), tokens: line }));
}

function textOf(token: Token): string {
  return typeof token === "string" ? token : token[1];
}

function indentOf(text: string): number {
  return /^[ \t]*/.exec(text)![0].replaceAll("\t", TAB).length;
}
