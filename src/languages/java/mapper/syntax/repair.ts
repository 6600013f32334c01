import type { Node, Point } from "web-tree-sitter";
import type { Position } from "../../../../model/problem";
import type { MapContext } from "../../../shared/mapper/types";

/** A change to one line that may mend a syntax error. */
interface Repair {
  /** Where in the line, without its comment, the change goes. */
  at: RegExp;
  text: string;
  message: string;
  hint: string;
}

const REPAIRS: Repair[] = [
  {
    at: /(?<=[\w)\]"'+-])(?=\s*$)/,
    text: ";",
    message: "`;` expected",
    hint: "end the statement with a semicolon",
  },
  { at: /(?=;\s*$)/, text: ")", message: "`)` expected", hint: "close each `(` of this statement" },
  { at: /(?=\s*\{\s*$)/, text: ")", message: "`)` expected", hint: "close each `(` of this line" },
  {
    at: /\)(?=;\s*$)/,
    text: "",
    message: "`;` expected",
    hint: "there is one `)` too many; remove it",
  },
  {
    at: /(?<=\))(?=\s*$)/,
    text: ");",
    message: "`)` expected",
    hint: "close each `(`, and end the statement with `;`",
  },
  { at: /(?<=\))(?=\s*$)/, text: " {", message: "`{` expected", hint: "open the block with `{`" },
  {
    at: /(?<=[=(,] ?)(?=[A-Z][\w.]*(<.*>)?\([^()]*\)( ?\{|;|\)))/,
    text: "new ",
    message: "Illegal start of expression",
    hint: "create an object with `new`",
  },
  {
    at: /=>/,
    text: "->",
    message: "Illegal start of expression",
    hint: "a lambda's arrow is `->`",
  },
  {
    at: /(?<=\bfor ?\([^:;]*) in /,
    text: " : ",
    message: "`:` expected",
    hint: "write `for (String word : words)`",
  },
  { at: /\belif\b/, text: "else if", message: "`;` expected", hint: "Java writes `else if`" },
  {
    at: /(?<=^\s*)#/,
    text: "//",
    message: "Illegal character: `#`",
    hint: "a comment starts with `//`",
  },
];

/** Each try is a parse, so only this many are made. */
const MOST_TRIES = 40;
const LONGEST_SOURCE = 30_000;

const TOKEN = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\/|[{}]/g;

/** Reports a syntax error whose cure is clear, in javac's words. False if there is none such. */
export function explainSyntax(root: Node, source: string, context: MapContext): boolean {
  return (
    root.hasError &&
    source.length < LONGEST_SOURCE &&
    (explainQuote(source, context) ||
      tryRepairs(root, source, context) ||
      explainBrace(source, context))
  );
}

function tryRepairs(root: Node, source: string, context: MapContext): boolean {
  const lines = source.split("\n");
  const { startPosition, endPosition } = firstError(root);
  const tries = lines
    .flatMap((line, row) => {
      const isNear = row >= startPosition.row - 1 && row <= endPosition.row + 1;
      const code = line.replace(/\s*\/\/[^"]*$/, "");
      return (isNear ? REPAIRS : []).flatMap((repair) => {
        const found = repair.at.exec(code);
        return found ? { repair, row, column: found.index, length: found[0].length } : [];
      });
    })
    .sort(
      (left, right) =>
        REPAIRS.indexOf(left.repair) - REPAIRS.indexOf(right.repair) || right.row - left.row,
    );
  for (const { repair, row, column, length } of tries.slice(0, MOST_TRIES)) {
    const mended = lines[row].slice(0, column) + repair.text + lines[row].slice(column + length);
    if (!context.parse(lines.with(row, mended).join("\n")).hasError) {
      const [start, end] = [column, column + length].map((each) =>
        positionOf({ row, column: each }),
      );
      const title = repair.text.trim() ? `Write \`${repair.text.trim()}\`` : "Remove it";
      const fix = { title, edits: [{ start, end, text: repair.text }] };
      const { message, hint } = repair;
      context.refusals.add({
        kind: "invalid",
        message: `Syntax error: ${message}`,
        hint,
        position: start,
        end,
        fix,
      });
      return true;
    }
  }
  return false;
}

function explainQuote(source: string, context: MapContext): boolean {
  const open = [...source.matchAll(TOKEN)].find(([text]) => /^"(?!"")(\\.|[^"\\])*$/.test(text));
  if (open) {
    refuseAt(
      open.index,
      source,
      "Syntax error: unclosed string literal",
      'end the text with `"` on this line',
      context,
    );
  }
  return open !== undefined;
}

function explainBrace(source: string, context: MapContext): boolean {
  let depth = 0;
  for (const { 0: text, index } of source.matchAll(TOKEN)) {
    depth += Number(text === "{") - Number(text === "}");
    if (depth < 0) {
      const hint = "there is one `}` too many, here or above; remove it";
      refuseAt(index, source, "Syntax error: this `}` closes nothing", hint, context);
      return true;
    }
  }
  if (depth > 0) {
    const hint = "a `}` is missing, here or above; the indentation shows which block lacks it";
    refuseAt(
      source.trimEnd().length - 1,
      source,
      "Syntax error: reached end of file while parsing",
      hint,
      context,
    );
  }
  return depth > 0;
}

function firstError(root: Node): Node {
  let node = root;
  for (
    let next: Node | undefined = root;
    next;
    next = next.children.find(({ hasError }) => hasError)
  ) {
    node = next;
    if (node.isError) {
      break;
    }
  }
  return node;
}

function refuseAt(
  index: number,
  source: string,
  message: string,
  hint: string,
  { refusals }: MapContext,
): void {
  const before = source.slice(0, index).split("\n");
  const position = positionOf({ row: before.length - 1, column: before.at(-1)!.length });
  refusals.add({
    kind: "invalid",
    message,
    hint,
    position,
    end: { ...position, column: position.column + 1 },
  });
}

function positionOf({ row, column }: Point): Position {
  return { line: row + 1, column: column + 1 };
}
