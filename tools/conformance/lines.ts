const WRITTEN = "[written] ";

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

/** Runners shard their output as they please, so written lines are compared without file names. */
export function writtenLines(texts: string[]): string[] {
  return texts.flatMap(linesOf).map((line) => WRITTEN + line);
}

export function isPrinted(line: string): boolean {
  return !line.startsWith(WRITTEN);
}
