// Reads source as Python's tokeniser does, for when the grammar could not.

/** Something that Python's parser rejects, by its offsets in the source. */
export interface Slip {
  start: number;
  end: number;
  message: string;
  hint: string;
  /** What to write in its place. */
  replacement?: string;
}

/** A statement with its continuation lines. Strings hold only `_`, and comments only spaces. */
export interface LogicalLine {
  start: number;
  text: string;
}

const STRING_OR_COMMENT =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|(?<open>"""|''')|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'|(?<stray>["'])/g;
const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The statements before the first unclosed string or unmatched bracket, and that fault. */
export function readLines(source: string): { lines: LogicalLine[]; fault?: Slip } {
  const { masked, unclosed } = mask(source);
  const lines: LogicalLine[] = [];
  const open: number[] = [];
  let start = 0;
  for (const {
    0: mark,
    index,
  } of `${masked.slice(0, unclosed?.start)}${unclosed ? "" : "\n"}`.matchAll(
    /[()[\]{}]|(?<!\\)\n/g,
  )) {
    if (mark in CLOSING) {
      open.push(index);
    } else if (mark !== "\n") {
      const opening = masked[open.pop() ?? -1];
      if (CLOSING[opening] !== mark) {
        return { lines, fault: unmatched(mark, opening, index) };
      }
    } else if (open.length === 0) {
      lines.push({ start, text: masked.slice(start, index) });
      start = index + 1;
    }
  }
  const last = open.at(-1);
  return {
    lines,
    fault: unclosed ?? (last === undefined ? undefined : neverClosed(masked[last], last)),
  };
}

function mask(source: string): { masked: string; unclosed?: Slip } {
  let unclosed: Slip | undefined;
  const masked = source.replace(
    STRING_OR_COMMENT,
    (text: string, open: string | undefined, stray: string | undefined, start: number) => {
      if (open ?? stray) {
        unclosed ??= {
          start,
          end: start + text.length,
          message: `SyntaxError: unterminated ${open ? "triple-quoted " : ""}string literal`,
          hint: `end the string with ${text}, as it began`,
        };
        return text;
      }
      return text.startsWith("#") ? " ".repeat(text.length) : `"${"_".repeat(text.length - 2)}"`;
    },
  );
  return { masked, unclosed };
}

function unmatched(closing: string, opening: string | undefined, start: number): Slip {
  const [message, hint] = opening
    ? [
        `closing parenthesis '${closing}' does not match opening parenthesis '${opening}'`,
        `close the \`${opening}\` first, with \`${CLOSING[opening]}\``,
      ]
    : [`unmatched '${closing}'`, "remove it, or add the bracket that opens it"];
  return { start, end: start + 1, message: `SyntaxError: ${message}`, hint };
}

function neverClosed(bracket: string, start: number): Slip {
  const hint = `add its \`${CLOSING[bracket]}\``;
  return { start, end: start + 1, message: `SyntaxError: '${bracket}' was never closed`, hint };
}
