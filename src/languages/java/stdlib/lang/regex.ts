import { PipelineError } from "../../../../model/problem";
import { IllegalArgumentException } from "./exceptions";

// Java's regular expressions, rewritten for JavaScript's `v` mode, which like Java has nested
// classes and `&&`. The two differ in what `\s`, `$` and `\p{…}` mean and in what may be escaped.

export const CASE_INSENSITIVE = 2;
export const MULTILINE = 8;
export const DOTALL = 32;

const SPACE = " \\t-\\r";
const PUNCTUATION = "\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e";
const END_OF_TEXT = "(?![\\s\\S])";
const END_OF_LAST_LINE = `(?=(?:\\r\\n|[\\n\\r])?${END_OF_TEXT})`;

const ESCAPES: Record<string, string> = {
  s: `[${SPACE}]`,
  S: `[^${SPACE}]`,
  h: "[\\t\\p{Zs}]",
  R: "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])",
  A: "(?<![\\s\\S])",
  z: END_OF_TEXT,
  Z: END_OF_LAST_LINE,
  e: "\\x1b",
  a: "\\x07",
};

const POSIX_CLASSES: Record<string, string> = {
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  Upper: "A-Z",
  Lower: "a-z",
  Punct: PUNCTUATION,
  Space: SPACE,
  Blank: " \\t",
  XDigit: "0-9a-fA-F",
  Cntrl: "\\x00-\\x1f\\x7f",
  Graph: "\\x21-\\x7e",
  Print: "\\x20-\\x7e",
};

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\[pP](?:\{\w+\}|\w)|\\x\{\w+\}|\\.|\[\^?\]?|&&|\{\d+(?:,\d*)?\}|./gsu;

/** Compiles a Java regular expression. `wrap` may put anchors round it. */
export function translateRegex(
  pattern: string,
  javaFlags: number,
  wrap = (source: string): string => source,
): RegExp {
  const [prefix, inline = ""] = /^(?:\(\?([ims]+)\))?/.exec(pattern)!;
  const flags = [
    ["i", CASE_INSENSITIVE],
    ["m", MULTILINE],
    ["s", DOTALL],
  ] as const;
  const chosen = flags
    .filter(([letter, bit]) => inline.includes(letter) || javaFlags & bit)
    .map(([letter]) => letter)
    .join("");
  const source = translateSource(pattern.slice(prefix.length), chosen.includes("m"));
  try {
    // V8 mishandles some negated classes in `v` mode, so it is used only for what needs it.
    const needsSets = /\[(?:\\.|[^\]\\])*(?:\[|&&)/.test(source);
    return new RegExp(wrap(source), `g${needsSets ? "v" : "u"}${chosen}`);
  } catch (cause) {
    if (/[*+?}]\+|\(\?[>a-z-]|\\[GXHVv]/.test(pattern)) {
      throw new PipelineError(
        `The regular expression ${pattern} uses a feature that is not supported here.`,
        {
          hint: "Write it without possessive quantifiers, atomic groups and flags in its middle.",
          cause,
        },
      );
    }
    throw new IllegalArgumentException(`Invalid regular expression: ${pattern}`);
  }
}

function translateSource(pattern: string, multiline: boolean): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let depth = 0;
  const parts = tokens.map((token, index) => {
    if (token.startsWith("[")) {
      depth++;
      return token.replace("]", "\\]");
    }
    if (depth === 0) {
      return token === "$" && !multiline ? END_OF_LAST_LINE : outsideClass(token);
    }
    if (token === "]") {
      depth--;
      return token;
    }
    const isRange =
      token === "-" &&
      tokens[index - 2] !== "-" &&
      isSingle(tokens[index - 1]) &&
      isSingle(tokens[index + 1]);
    return isRange || token === "&&" ? token : insideClass(token);
  });
  return parts.join("");
}

/** Whether a token inside a class is one character, and so can end a range. */
function isSingle(token = "]"): boolean {
  return !/^(\[.*|\]|&&|\\[dDsSwWhpP].*)$/.test(token);
}

function outsideClass(token: string): string {
  if (token === "]" || token === "}") {
    return `\\${token}`;
  }
  return token.startsWith("\\") ? translateEscape(token) : token;
}

function insideClass(token: string): string {
  if (!token.startsWith("\\")) {
    return literal(token);
  }
  return translateEscape(token).replace(/^\[(?!\^)(.*)\]$/, "$1");
}

function translateEscape(token: string): string {
  const [, letter] = token;
  if (letter === "Q") {
    return literal(token.slice(2).replace(/\\E$/, ""));
  }
  if (letter === "p" || letter === "P") {
    const name = token.slice(2).replace(/[{}]/g, "");
    return Object.hasOwn(POSIX_CLASSES, name)
      ? `[${letter === "P" ? "^" : ""}${POSIX_CLASSES[name]}]`
      : `\\${letter}{${name.replace(/^Is(?=Latin|Greek|Cyrillic|Han)/, "Script=").replace(/^Is/, "")}}`;
  }
  if (token.startsWith("\\x{")) {
    return token.replace("x", "u");
  }
  return /[a-z\d]/i.test(letter) ? (ESCAPES[letter] ?? token) : literal(token.slice(1));
}

function literal(text: string): string {
  return text.replace(/[ -/:-@[-`{-~]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);
}
