import type { Position } from "../../../../model/problem";

/** A word, a literal or a sign. Source that does not parse can still be read as these. */
export interface Token {
  text: string;
  start: Position;
  end: Position;
  /** How far its line is indented. */
  indent: number;
}

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|`[^`]*`?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[\p{L}\p{N}_]+|===|!==|:=|=>|->|\+\+|--|[-+*/%=!<>]=|\S|\n/gu;

const KEYWORDS =
  /^(case|chan|const|default|defer|else|for|func|go|goto|if|import|interface|map|package|range|select|struct|switch|type|var)$/;

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let [line, lineStart, indent] = [1, 0, 0];
  for (const { 0: text, index } of source.matchAll(TOKEN)) {
    const start = { line, column: index - lineStart + 1 };
    indent = tokens.at(-1)?.end.line === line ? indent : start.column;
    if (text.includes("\n")) {
      line += text.split("\n").length - 1;
      lineStart = index + text.lastIndexOf("\n") + 1;
    }
    if (!/^(\n|\/[/*])/.test(text)) {
      const end = { line, column: index + text.length - lineStart + 1 };
      tokens.push({ text, start, end, indent });
    }
  }
  return tokens;
}

export function isKeyword(text: string): boolean {
  return KEYWORDS.test(text);
}

/** Whether Go ends the statement if a line ends with this token. */
export function endsStatement(text: string): boolean {
  return /([\p{L}\p{N}_"'`)\]}]|\+\+|--)$/u.test(text) && !isKeyword(text);
}
