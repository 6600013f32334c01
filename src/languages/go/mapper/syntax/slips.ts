import type { MapProblem } from "../../../shared/mapper/types";
import { endsStatement, isKeyword, type Token } from "./tokens";

/** A line's tokens, with a space between each two and every string emptied. */
type Slip = [line: RegExp, what: string, hint: string, replacement?: string];

/** Of one line. The patterns are slow on a very long one. */
const MOST_TOKENS = 200;

/** What people bring from other languages. The first group of each pattern is the token at fault. */
const SLIPS: Slip[] = [
  [/^(while) /d, "Go has no `while`", "write `for condition {`", "for"],
  [/^(?:} )?(elif|elseif) /d, "this is not one of Go's words", "write `else if`", "else if"],
  [/^(else)\b/d, "`else` must follow the `}` on its line", "write `} else {`"],
  [/^(def|function|fn|fun|void) \w+ \(/d, "a function starts with `func`", "write `func`", "func"],
  [/^(let) \w+ =/d, "Go has no `let`", "write `name := value`", "var"],
  [/^(class|public|private|static) \w/d, "Go has no classes", "declare a `type` and its `func`s"],
  [/^(?:} )?(try|catch|throw|raise) [^=:.]/d, "Go has no exceptions", "return an `error`"],
  [/^(#)/d, "a comment starts with `//`", "write `//` for `#`", "//"],
  [/^for [\w, ]+ (in|:) /d, "a loop over items needs `range`", "write `for _, x := range items {`"],
  [/^for (\() .* ; .* \) {$/d, "a `for` takes no parentheses", "remove them"],
  [
    /^(?:} else )?(?:if|for) [^;{]* (=) (?!range)[^;]* {$/d,
    "`=` assigns",
    "compare with `==`",
    "==",
  ],
  [/ (===) /d, "Go has no `===`", "write `==`", "=="],
  [/ (!==) /d, "Go has no `!==`", "write `!=`", "!="],
  [/^(?:if|for|return) .* (and) [^=:,]/d, "Go has no `and`", "write `&&`", "&&"],
  [/^(?:if|for|return) .* (or) [^=:,]/d, "Go has no `or`", "write `||`", "||"],
  [/^(?:if|for|return) (not) \w/d, "Go has no `not`", "write `!`", "!"],
  [/ (\?) /d, "Go has no `? :` operator", "use `if` and `else`"],
  [/ (=>|->|lambda) /d, "this is not how Go writes a function", "write `func(n int) int { … }`"],
  [/^(?:if|for|func) .* (:)$/d, "a block needs braces", "open it with `{`, and close it with `}`"],
  [/^(if) [^{]*[\w)"]$/d, "an `if` needs its `{` on the same line", "put its body in braces"],
  [/^var [\w ,[\]]+ (:=) /d, "`var` goes with `=`", "write `=`, or leave out `var`", "="],
  [
    /^(int|string|bool|float64|double|String) \w+ =/d,
    "a variable's type comes after its name",
    "write `var name int = 1`, or `name := 1`",
  ],
  [/(?::=|=|,|\() (\[) (?:""|\d+) ,/d, "a slice's items go in braces", "write `[]int{1, 2}`"],
  [
    /(?:=|\(|return) \w+ (\+\+|--)(?! {)/d,
    "`++` and `--` give no value",
    "put it on a line of its own",
  ],
  [/^(\+\+|--) /d, "`++` and `--` come after the variable", "write `n++`"],
];

/** The first slip on the lines that did not parse, or else a missing comma before one of them. */
export function slipIn(
  tokens: Token[],
  isFaulty: (line: number) => boolean,
): MapProblem | undefined {
  const lines = linesOf(tokens);
  for (const [index, line] of lines.entries()) {
    const isNear = [line, lines[index + 1]].some((each) => each && isFaulty(each[0].start.line));
    const problem =
      isNear && (foreignSlip(line) ?? missingComma(line, lines[index - 1], lines[index + 1]));
    if (problem) {
      return problem;
    }
  }
  return undefined;
}

export function syntaxError(at: Token, what: string, hint: string, text?: string): MapProblem {
  const { start, end } = at;
  const fix = text ? { title: `Change to \`${text}\``, edits: [{ start, end, text }] } : undefined;
  return { kind: "invalid", message: `Syntax error: ${what}`, hint, position: start, end, fix };
}

function linesOf(tokens: Token[]): Token[][] {
  const lines: Token[][] = [];
  tokens.forEach((token, index) => {
    if (token.start.line !== tokens[index - 1]?.end.line) {
      lines.push([]);
    }
    lines.at(-1)!.push(token);
  });
  return lines;
}

function foreignSlip(line: Token[]): MapProblem | undefined {
  const text = line
    .slice(0, MOST_TOKENS)
    .map((token) => (/^["'`]/.test(token.text) ? '""' : token.text))
    .join(" ");
  if (/^func \w+ \(/.test(text) && line[0].indent > 1) {
    const hint = `move it outside, or write \`${line[1].text} := func(…) {\``;
    return syntaxError(line[0], "a function with a name cannot stand inside another", hint);
  }
  for (const [pattern, what, hint, replacement] of SLIPS) {
    const offset = pattern.exec(text)?.indices![1]![0];
    if (offset !== undefined) {
      const culprit = line[text.slice(0, offset).split(" ").length - 1];
      return syntaxError(culprit, what, hint, replacement);
    }
  }
  return undefined;
}

/** Between two items on a line, or after an item whose neighbour on the next line has its comma. */
function missingComma(
  line: Token[],
  previous: Token[] = [],
  next: Token[] = [],
): MapProblem | undefined {
  const isValue = ({ text }: Token): boolean => /^["'`\d]/.test(text);
  const isItem = (token: Token): boolean => /^[\w"'`]/.test(token.text) && !isKeyword(token.text);
  const last = line.at(-1)!;
  const opensList = /^[,({]$/.test(previous.at(-1)?.text ?? "");
  const crowded = line.find((token, index) => {
    const after = line[index + 1];
    return after && isValue(token) && isItem(after);
  });
  const isUnended = opensList && endsStatement(last.text) && next.at(-1)?.text === ",";
  const before = crowded ?? (isUnended ? last : undefined);
  return (
    before &&
    syntaxError(before, "a comma is missing after this item", "add one", `${before.text},`)
  );
}
