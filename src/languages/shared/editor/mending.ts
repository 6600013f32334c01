import type { Node } from "web-tree-sitter";
import type { MapContext } from "../mapper/types";
import { openBrackets, withoutText } from "./brackets";
import type { Span } from "./types";

/** Stands for a word that is empty or unfinished, and so may look like a keyword. */
export const CURSOR = "cursor__";

/** So many other lines with syntax errors are set aside, before the rest is taken as it is. */
const MOST_BROKEN_LINES = 3;

/** How the lines of one language are mended. */
export interface Mending {
  lineComment: string;
  /** What may be missing at the end of a line, which may be nothing, likeliest first. */
  endings: string[];
  /** Whether a word is one of the language's own. */
  isKeyword(word: string): boolean;
}

/** A program that was made to parse. Text before the word keeps its offsets. */
export interface Mended {
  source: string;
  /** It can still have errors, if no mending helped. */
  root: Node;
  word: Span;
  /** Where a part of the mended text stood before. */
  original(span: Span): Span;
}

/** Finishes the line that is being typed, and blanks broken lines elsewhere. */
export function mend(text: string, at: Span, mending: Mending, { parse }: MapContext): Mended {
  const written = text.slice(at.start, at.end);
  const word = written === "" || mending.isKeyword(written) ? CURSOR : written;
  let source = text.slice(0, at.start) + word + text.slice(at.end);
  const span = { start: at.start, end: at.start + word.length };

  const attempts: Mended[] = [];
  for (let round = 0; round <= MOST_BROKEN_LINES; round++) {
    const { lineEnd, additions } = additionsFor(source, span, mending);
    let best: Mended | undefined;
    for (const [addition, ending] of additions) {
      const mended = `${source.slice(0, lineEnd)}${addition}${source.slice(lineEnd)}\n${ending}`;
      const back = (offset: number): number =>
        offset -
        (offset > lineEnd ? addition.length : 0) -
        (offset >= span.end ? span.end - at.end : 0);
      const original = ({ start, end }: Span): Span => ({ start: back(start), end: back(end) });
      const attempt = { source: mended, root: parse(mended), word: span, original };
      if (!attempt.root.hasError) {
        return attempt;
      }
      best = best && damage(best.root) <= damage(attempt.root) ? best : attempt;
    }
    attempts.push(best!);
    const blanked = withoutBrokenLine(source, best!.root, span);
    if (blanked === source) break;
    source = blanked;
  }
  return attempts.reduce((best, each) => (damage(each.root) < damage(best.root) ? each : best));
}

function additionsFor(
  source: string,
  word: Span,
  { lineComment, endings }: Mending,
): { lineEnd: number; additions: [onLine: string, atEnd: string][] } {
  const code = withoutText(source, lineComment);
  const rest = /.*/.exec(source.slice(word.end))![0];
  const commentAt = rest.search(new RegExp(`${lineComment}[^"']*$`));
  const lineEnd = word.end + (commentAt < 0 ? rest.length : commentAt);

  // Of the brackets around the word, the inner ones may lack their closers. A block's is missing
  // at the program's end, and the others on this line.
  const open = openBrackets(code.slice(0, lineEnd)).map(({ closer }) => closer);
  const lacking = open.reverse().slice(0, unclosedCount(code)).join("");
  const onLine = [...new Set([lacking.split("}")[0], lacking, ""])];
  const additions = onLine.flatMap((closing) =>
    endings.map((ending): [string, string] => {
      const rest = lacking.slice(closing.length);
      return [closing + ending, rest.replace(/\)(?=\})/g, `)${endings[0]}`)];
    }),
  );
  return { lineEnd, additions };
}

function unclosedCount(code: string): number {
  return Math.max(0, code.split(/[([{]/).length - code.split(/[)\]}]/).length);
}

function faultsIn(node: Node): Node[] {
  if (node.isError || node.isMissing) {
    return [node];
  }
  return node.hasError ? node.children.flatMap(faultsIn) : [];
}

function damage(root: Node): number {
  return faultsIn(root).reduce(
    (sum, { startIndex, endIndex }) => sum + 1 + endIndex - startIndex,
    0,
  );
}

/** Blanks the first line, other than the word's, on which a syntax error starts. */
function withoutBrokenLine(source: string, root: Node, word: Span): string {
  const lines = source.split("\n");
  const own = source.slice(0, word.start).split("\n").length - 1;
  const broken = faultsIn(root).find(
    ({ startPosition: { row } }) => row !== own && lines[row]?.trim(),
  );
  if (broken) {
    const { row } = broken.startPosition;
    lines[row] = " ".repeat(lines[row].length);
  }
  return lines.join("\n");
}
