import type { Node } from "web-tree-sitter";
import { Refusals } from "../../../shared/mapper/refusals";
import type { MapProblem } from "../../../shared/mapper/types";
import { checkLineEnds } from "./line-ends";
import { slipIn, syntaxError } from "./slips";
import { tokensOf, type Token } from "./tokens";

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** Reports syntax errors, by their cause where that can be told. True if there are none. */
export function checkSyntax(root: Node, source: string, refusals: Refusals): boolean {
  const parsed = new Refusals();
  if (parsed.checkSyntax(root)) {
    if (root.namedChildren.some(({ type }) => type === "package_clause")) {
      checkLineEnds(root, refusals);
    }
    return refusals.problems.length === 0;
  }
  const { problems } = parsed;
  const isFaulty = (line: number): boolean =>
    problems.some(({ position, end = position }) => position.line <= line && line <= end.line);
  const tokens = root.hasError ? tokensOf(source) : [];
  const cause = badQuotes(tokens) ?? slipIn(tokens, isFaulty) ?? badBracket(tokens);
  (cause ? [cause] : problems).forEach((problem) => refusals.add(problem));
  return false;
}

function badQuotes(tokens: Token[]): MapProblem | undefined {
  for (const token of tokens) {
    const { text } = token;
    if (/^[“”‘’]/.test(text)) {
      return syntaxError(token, "this is a typographic quote", 'write a straight one: "', '"');
    }
    if (/^["'`]/.test(text) && !/^("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)$/.test(text)) {
      return syntaxError(token, "this string is never closed", `end it with ${text[0]}`);
    }
    if (text.startsWith("'") && !/^'(.|\\.|\\[xuU\d][\da-fA-F]+)'$/u.test(text)) {
      const hint = "put a string in double quotes";
      return syntaxError(token, "single quotes hold one character", hint, `"${text.slice(1, -1)}"`);
    }
  }
  return undefined;
}

function badBracket(tokens: Token[]): MapProblem | undefined {
  const open: Token[] = [];
  // If a bracket is left open, it is most likely the first whose partner is indented less.
  let suspect: Token | undefined;
  for (const token of tokens) {
    if (CLOSERS[token.text]) {
      open.push(token);
    } else if (/^[)\]}]$/.test(token.text)) {
      const opener = open.pop();
      if (!opener || (opener.text === "{" && token.text !== "}")) {
        return syntaxError(token, `this \`${token.text}\` closes nothing`, "remove it, or open it");
      }
      if (CLOSERS[opener.text] !== token.text) {
        return neverClosed(suspect ?? opener);
      }
      suspect ??= token.indent < opener.indent && token.text === "}" ? opener : undefined;
    }
  }
  return open.length > 0 ? neverClosed(suspect ?? open.at(-1)!) : undefined;
}

function neverClosed(opener: Token): MapProblem {
  const hint = `add the \`${CLOSERS[opener.text]}\` that is missing`;
  return syntaxError(opener, `this \`${opener.text}\` is never closed`, hint);
}
