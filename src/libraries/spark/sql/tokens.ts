import { LIMITS } from "../../../model/limits";
import { ParseException, unsupported } from "../errors";

export interface Token {
  kind: "word" | "quoted" | "string" | "number" | "symbol";
  text: string;
  offset: number;
}

const PATTERNS = {
  space: /\s+|--.*|\/\*[^]*?\*\//,
  string: /'(?:[^'\\]|\\[^]|'')*'|"(?:[^"\\]|\\[^]|"")*"/,
  quoted: /`(?:[^`]|``)*`/,
  number: /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[ld]?(?!\w)/,
  word: /decimal\s*\([\d\s,]+\)|\w+/,
  symbol: /<=>|<>|[<>=!]=|\|\||::|<<|>>|[^]/,
};

const TOKEN = new RegExp(
  Object.entries(PATTERNS)
    .map(([kind, pattern]) => `(?<${kind}>${pattern.source})`)
    .join("|"),
  "giu",
);

export function tokenize(sql: string): Token[] {
  const tokens = Array.from(sql.matchAll(TOKEN))
    .filter(({ groups }) => groups!.space === undefined)
    .map(({ 0: text, index: offset, groups }) => {
      const kind = Object.keys(PATTERNS).find((name) => groups![name] !== undefined);
      return { kind: kind as Token["kind"], text, offset };
    });
  checkNesting(tokens);
  return tokens;
}

/** A token as keywords are matched: a word in capitals, and `?` for what the user spelt. */
export function shape({ kind, text }: Token): string {
  return kind === "word" || kind === "symbol" ? text.toUpperCase() : "?";
}

/** Without a token, the mistake is that the text ends too soon. */
export function syntaxError(token?: Token): ParseException {
  const place = token ? `at ${token.text} (character ${token.offset + 1})` : "at its end";
  return new ParseException(
    "PARSE_SYNTAX_ERROR",
    `The SQL cannot be read ${place}.`,
    "Check commas, brackets and quotes. The order is SELECT, FROM, WHERE, GROUP BY, HAVING, " +
      "ORDER BY, LIMIT; a name that is also a keyword goes between `backticks`.",
  );
}

function checkNesting(tokens: Token[]): void {
  let depth = 0;
  for (const { text } of tokens) {
    depth += Number(text === "(") - Number(text === ")");
    if (depth > LIMITS.nesting) {
      throw unsupported(`room for brackets over ${LIMITS.nesting} deep`, "Split the query up.");
    }
  }
}
