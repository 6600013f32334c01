import type { Position } from "../../../../model/problem";
import type { Refusals } from "../../../shared/mapper/refusals";
import { readLines, type LogicalLine, type Slip } from "./logical-lines";

// The grammar only says where it lost its way, which is often lines from the cause. These are the
// usual causes. They are looked for only in source that is known to be wrong.

/** The pattern's group `at` is the code at fault. */
type Habit = [pattern: RegExp, message: string, hint: string, replacement?: string];

const INVALID = "invalid syntax";
const HEADER = /^\s*(?:async +)?(def|class|if|elif|else|for|while|try|except|finally|with)\b/;
const WORD_OPERATOR = "(?:and|or|not|in|is|if|else|for|lambda|yield|from|await|async|as)\\b";
const MISSING_COMMA = new RegExp(
  `(?<at>(?<![\\w.])(?!${WORD_OPERATOR})[\\w.]*\\w|[)\\]}]|"_*"(?!\\s*\\w{0,2}"))\\s+(?!${WORD_OPERATOR})[\\w"{]`,
  "d",
);

const HABITS: Habit[] = [
  [/(?<at>[“”‘’])/d, "invalid character", "this is a typographic quote; type a plain one", '"'],
  [/^\s*(?<at>\/\/|\/\*)/d, INVALID, "a comment starts with `#`", "#"],
  [
    /^\s*(?<at>\||>>|\.(?=[a-z]))/d,
    INVALID,
    "a statement goes on in the next line only inside brackets; put `(` and `)` around all of it",
  ],
  [
    /(?<at>\||>>)\s*$/d,
    INVALID,
    "this statement breaks off at the end of its line; put `(` and `)` around all of it",
  ],
  [/^\s*(?<at>else +if|elseif|elsif)\b/d, "expected ':'", "Python writes this as `elif`", "elif"],
  [/^\s*(?<at>catch)\b.*:/d, INVALID, "Python writes this as `except`", "except"],
  [/^\s*(?<at>throw) +\w/d, INVALID, "Python writes this as `raise`", "raise"],
  [/^\s*(?<at>function|func|fun) +\w+\(/d, INVALID, "a function starts with `def`", "def"],
  [
    /^\s*(?<at>(?:var|let|const|int|String) +)\w+ *=/d,
    INVALID,
    "a variable needs no declaration; just assign it",
    "",
  ],
  [/\b(?<at>new +)[A-Z]/d, INVALID, "Python has no `new`; just call the class", ""],
  [
    /^\s*(?:import|from) +[\w.]+(?<at>-)\w/d,
    INVALID,
    "a module's name has `_` where its package's has `-`",
    "_",
  ],
  [/(?<at>&&)/d, INVALID, "Python writes this as `and`", "and"],
  [/(?<at>\|\|)/d, INVALID, "Python writes this as `or`", "or"],
  [/(?<at>===)/d, INVALID, "Python compares with `==`", "=="],
  [/(?<at>!==)/d, INVALID, "Python compares with `!=`", "!="],
  [/(?<at>!)(?!=)/d, INVALID, "Python writes this as `not`", "not "],
  [/[\w\]](?<at>\+\+)\s*;?$/d, INVALID, "Python has no `++`; write `+= 1`", " += 1"],
  [/[\w\]](?<at>--)\s*;?$/d, INVALID, "Python has no `--`; write `-= 1`", " -= 1"],
  [
    /(?<at>=>)|(?<!^\s*(?:async +)?def\b[^]*)->/d,
    INVALID,
    "a short function is written `lambda x: ...`, and a comparison `>=`",
  ],
  [/(?<at>\?)/d, INVALID, "a choice is written `a if test else b`"],
  [
    /\blambda *(?<at>\([^()]*\))/d,
    "Lambda expression parameters cannot be parenthesized",
    "drop the brackets, and use beam.MapTuple to take a pair apart",
  ],
  [
    /\blambda\b[^:\n]*: *(?<at>return +)/d,
    INVALID,
    "a lambda gives its value without `return`",
    "",
  ],
  [
    /^\s*(?<at>print) +[^\s(=]/d,
    "Missing parentheses in call to 'print'",
    "it is a function in Python 3; write print(...)",
  ],
  [
    /^\s*(?:if|elif|while)\b\s*\(?[^:(]*?[^=!<>:(](?<at>=)(?!=)/d,
    INVALID,
    "`=` assigns; compare with `==`",
    "==",
  ],
  [
    /^\s*def +\w+(?<at>)\s*:/d,
    "expected '('",
    "add the brackets, even if there are no parameters",
    "()",
  ],
  [/^\s*for *(?<at>\(.*;)/d, INVALID, "count with `for i in range(n):`"],
  [
    /^\s*(?<at>class|from|in|is|lambda|pass|global|def|import|return) *=[^=]/d,
    INVALID,
    "this word is one of Python's own; choose another name",
  ],
  [/^\s*for\b(?![^]*\bin\b)(?<at>.*)/d, INVALID, "a loop is written `for item in items:`"],
  [
    /^\s*(?<at>None|True|False|\d[\w.]*|"_*") *=[^=]/d,
    "cannot assign to literal",
    "put the variable on the left of `=`, or compare with `==`",
  ],
  [
    /^\s*(?<at>[\w.]+\([^=()]*\)) *=[^=]/d,
    "cannot assign to function call",
    "an item is assigned with square brackets; to compare, write `==`",
  ],
  [
    /(?<![\w.])(?<at>\d+[a-df-ik-np-wyzA-Z_][a-zA-Z_]\w*|\d+x\b)/d,
    "invalid decimal literal",
    "a name cannot start with a digit; to multiply, write `*`",
  ],
  [
    /[^\s(,*/]\s*(?<at>[-+*/%<>|]|[=!<>]=|\band|\bor)\s*[)\]}]/d,
    INVALID,
    "a value must follow this operator",
  ],
  [
    /^(?![^]*\b(?:else|for|case)\b)\s*\S[^:]*?\s(?<at>if)\b/d,
    "expected 'else' after 'if' expression",
    "a choice is written `a if test else b`",
  ],
];

/** Reports the first of the usual causes of a syntax error. False if the source has none. */
export function explainSyntax(source: string, refusals: Refusals): boolean {
  const { lines, fault } = readLines(source);
  const [slip = fault] = lines.flatMap((line) => slipIn(line) ?? []);
  if (!slip) {
    return false;
  }
  const { message, hint, replacement: text } = slip;
  const [position, end] = [slip.start, slip.end].map((at) => positionAt(source, at, refusals));
  const title = text ? `Write \`${text.trim()}\`` : "Remove it";
  const fix = text === undefined ? undefined : { title, edits: [{ start: position, end, text }] };
  refusals.add({ kind: "invalid", message, hint, position, end, fix });
  return true;
}

function positionAt(source: string, offset: number, refusals: Refusals): Position {
  const before = source.slice(0, offset).split("\n");
  return refusals.position({ row: before.length - 1, column: before.at(-1)!.length });
}

/** Longer lines are data, on which the patterns could take long. */
const LONGEST_LINE = 5000;

function slipIn({ start, text }: LogicalLine): Slip | undefined {
  for (const [pattern, message, hint, replacement] of text.length > LONGEST_LINE
    ? []
    : habitsFor(text)) {
    const { indices } = pattern.exec(text) ?? {};
    if (indices) {
      const [from, to] = indices.groups?.at ?? indices[0]!;
      return {
        start: start + from,
        end: start + to,
        message: `SyntaxError: ${message}`,
        hint,
        replacement,
      };
    }
  }
  return undefined;
}

function habitsFor(line: string): Habit[] {
  const outer = withoutBrackets(line);
  const [, keyword] = HEADER.exec(line) ?? [];
  const habits = [...HABITS];
  if (keyword && !outer.includes(":")) {
    habits.push(
      /[)\w]\s*\{/.test(line) && /\}\s*$/.test(line) && line.includes("\n")
        ? [
            /(?<at>\{)\s*\n/d,
            "expected ':'",
            "a block starts with `:` and is indented; it has no braces",
          ]
        : [/\S(?<at>;?)\s*$/d, "expected ':'", `end the \`${keyword}\` line with a colon`, ":"],
    );
  }
  // Outside brackets, two words in a row are most often a keyword and its operand.
  const comma = MISSING_COMMA.exec(blankedOutside(line, outer));
  if (comma) {
    const [, to] = comma.indices!.groups!.at;
    const place = new RegExp(`^[^]{${to}}(?<at>)`, "d");
    habits.push([
      place,
      "invalid syntax. Perhaps you forgot a comma?",
      "put a comma or an operator between the two values",
      ",",
    ]);
  }
  return habits;
}

/** The line with spaces for all that stands in brackets. */
function withoutBrackets(line: string): string {
  let depth = 0;
  return line.replace(/[^]/g, (char) => {
    depth -= Number(")]}".includes(char));
    const kept = depth > 0 ? " " : char;
    depth += Number("([{".includes(char));
    return kept;
  });
}

/** The line with commas for all that stands outside brackets. */
function blankedOutside(line: string, outer: string): string {
  return line.replace(/[^]/g, (char, at: number) => (outer[at] === " " ? char : ","));
}
