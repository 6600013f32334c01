// The parser library reads PostgreSQL, whose grammar is Spark's for our subset but whose spelling
// is not. So it is handed the keywords and symbols alone, and each name and literal as a reference
// to its token. Case, `backticks`, "strings" and escapes then keep Spark's meaning.
import { shape, syntaxError, type Token } from "./tokens";

/** The grouping of a HAVING that has no GROUP BY. */
export const NO_KEYS = "no_keys";
/** The keys of GROUP BY ALL and ORDER BY ALL. */
export const ALL_KEYS = "all_keys";

const KEYWORDS = new Set(
  (
    "SELECT DISTINCT ALL AS FROM WHERE HAVING LIMIT OFFSET ASC DESC AND OR NOT IS IN LIKE ILIKE " +
    "BETWEEN NULL TRUE FALSE CASE WHEN THEN ELSE END CAST"
  ).split(" "),
);

const SYMBOLS = new Set("( ) , . ; * / % + - = != <> < <= > >= || ::".split(" "));

/** A schema on an operator marks Spark's own variant, at the plain operator's precedence. */
const PHRASES = Object.entries({
  "GROUP BY ALL": `GROUP BY ${ALL_KEYS}`,
  "GROUP BY": "GROUP BY",
  "ORDER BY ALL": `ORDER BY ${ALL_KEYS}`,
  "ORDER BY": "ORDER BY",
  "LIMIT ALL": "",
  "NULLS FIRST": "NULLS FIRST",
  "NULLS LAST": "NULLS LAST",
  "FILTER ( WHERE": "FILTER ( WHERE",
  "==": "=",
  "<=>": "OPERATOR(spark.=)",
  "IS NOT DISTINCT FROM": "OPERATOR(spark.=)",
  "IS DISTINCT FROM": "OPERATOR(spark.!=)",
  DIV: "OPERATOR(spark./)",
}).map(([phrase, spelling]) => ({ words: phrase.split(" "), spelling }));

/** One line for each token, so that the line of a syntax error tells which token it is. */
export function respell(tokens: Token[]): string {
  const shapes = tokens.map(shape);
  const lines: string[] = [];
  while (lines.length < tokens.length) {
    const index = lines.length;
    const phrase = PHRASES.find(({ words }) =>
      words.every((word, i) => shapes[index + i] === word),
    );
    if (phrase) {
      lines.push(phrase.spelling, ...phrase.words.slice(1).map(() => ""));
    } else {
      lines.push(respellOne(tokens[index], index, shapes));
    }
  }
  return lines.join("\n");
}

/** The token that a name in the parser's tree stands for. */
export function tokenNamed(reference: string, tokens: Token[]): Token {
  return tokens[Number(reference.slice(1))];
}

function respellOne(token: Token, index: number, shapes: string[]): string {
  const word = shapes[index];
  if (token.kind === "symbol") {
    if (!SYMBOLS.has(word)) {
      throw syntaxError(token);
    }
    return word;
  }
  if (!KEYWORDS.has(word) || ["AS", "."].includes(shapes[index - 1])) {
    return `t${index}`;
  }
  const lacksGroups = word === "HAVING" && !shapes.join(" ").includes("GROUP BY");
  return lacksGroups ? `GROUP BY ${NO_KEYS} HAVING` : word;
}
