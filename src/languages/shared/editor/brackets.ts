const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** A bracket that is open at some place, with the commas directly inside it so far. */
export interface OpenBracket {
  offset: number;
  closer: string;
  commas: number[];
}

/** The text with its strings and comments blanked out, so that what is left is all code. */
export function withoutText(source: string, lineComment: string): string {
  const comments =
    lineComment === "//" ? String.raw`//.*|/\*[^]*?(?:\*/|$(?![^]))` : `${lineComment}.*`;
  const long = String.raw`("""|'''|\`)[^]*?(?:\1|$(?![^]))`;
  const short = String.raw`(["'])(?:\\.|(?!\2).)*\2?`;
  return source.replace(new RegExp(`${long}|${short}|${comments}`, "g"), (found) =>
    found.replace(/./g, " "),
  );
}

/** Outermost first. `code` has no strings or comments. */
export function openBrackets(code: string): OpenBracket[] {
  const open: OpenBracket[] = [];
  for (const { 0: mark, index: offset } of code.matchAll(/[()[\]{},]/g)) {
    if (mark === ",") {
      open.at(-1)?.commas.push(offset);
    } else if (mark in CLOSERS) {
      open.push({ offset, closer: CLOSERS[mark], commas: [] });
    } else {
      // A closer also ends the brackets inside its own that were never closed.
      const own = open.findLastIndex(({ closer }) => closer === mark);
      open.length = own < 0 ? open.length : own;
    }
  }
  return open;
}
