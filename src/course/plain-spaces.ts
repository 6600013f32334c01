/** A quote that is never closed takes the rest of its line, so that no text is read twice. */
const STRING_OR_NO_BREAK_SPACE =
  /"""[^]*?"""|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`|\u00a0/g;

/** Code copied from a web page has no-break spaces, which compilers take only inside a string. */
export function withPlainSpaces(code: string): string {
  if (!code.includes("\u00a0")) return code;
  return code.replace(STRING_OR_NO_BREAK_SPACE, (found) => (found === "\u00a0" ? " " : found));
}
