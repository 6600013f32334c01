import { ValueError } from "../language/errors";
import { Unsupported } from "../language/unsupported";

export const FLAGS = {
  IGNORECASE: 2,
  MULTILINE: 8,
  DOTALL: 16,
  UNICODE: 32,
  VERBOSE: 64,
  ASCII: 256,
};

const INLINE_FLAGS: Record<string, number> = { i: 2, m: 8, s: 16, u: 32, x: 64, a: 256 };

const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|0[0-7]{0,2}|.)`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{\d*,\d*\}|\{\d+\}|.`,
  "gsu",
);
const CLASS_MEMBER = new RegExp(`${ESCAPE}|.`, "gsu");

/**
 * Rewrites one of Python's regular expressions for JavaScript. They differ in named groups, in what
 * needs escaping, in `$` and `.`, and in that Python's `\w`, `\d` and `\b` know all of Unicode.
 */
export function translatePattern(pattern: string, givenFlags: number): RegExp {
  const [prefix, letters] = /^\(\?([aimsux]+)\)/.exec(pattern) ?? ["", ""];
  const flags = [...letters].reduce((all, letter) => all | INLINE_FLAGS[letter], givenFlags);
  const tokens = pattern.slice(prefix.length).match(TOKEN) ?? [];
  const meaningful = flags & FLAGS.VERBOSE ? withoutLayout(tokens) : tokens;
  const source = meaningful.map((token) => translateToken(token, flags)).join("");
  try {
    return new RegExp(source, flags & FLAGS.IGNORECASE ? "iu" : "u");
  } catch (error) {
    if (/[*+?}]\+|\(\?[->(a-z]/.test(pattern)) {
      throw new Unsupported(
        "A possessive, atomic, conditional or flagged group in a regular expression",
        "Use a plain group, and put flags at the start.",
      );
    }
    throw new ValueError(`bad regular expression ${pattern}: ${String(error).split(": ").at(-1)}`);
  }
}

function withoutLayout(tokens: string[]): string[] {
  let inComment = false;
  return tokens.filter((token) => {
    inComment = token === "#" || (inComment && token !== "\n");
    return !inComment && token.trim() !== "";
  });
}

/** The members of `\w`, `\d` and `\s`. */
function shorthands(flags: number): Record<string, string> {
  return flags & FLAGS.ASCII
    ? { w: "\\w", d: "\\d", s: " \\t-\\r" }
    : { w: "\\p{L}\\p{N}_", d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f" };
}

function translateToken(token: string, flags: number): string {
  const multiline = flags & FLAGS.MULTILINE;
  const word = `[${shorthands(flags).w}]`;
  const special: Record<string, string> = {
    ".": flags & FLAGS.DOTALL ? "[^]" : "[^\\n]",
    "^": multiline ? "(?<![^\\n])" : "^",
    $: multiline ? "(?![^\\n])" : "(?=\\n?$)",
    "\\A": "^",
    "\\Z": "$",
    "\\b": `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`,
    "\\B": `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
    "(?P<": "(?<",
  };
  if (token in special) {
    return special[token];
  }
  if (/^\\[wds]$/i.test(token) || /^\[./s.test(token)) {
    return translateClass(token.startsWith("[") ? token.slice(1, -1) : token, flags);
  }
  if (token.startsWith("(?")) {
    return token.startsWith("(?#") ? "" : `\\k<${token.slice(4, -1)}>`;
  }
  return /^[{}\]]$/.test(token) ? `\\${token}` : translateEscape(token.replace(/^\{,/, "{0,"));
}

function translateClass(body: string, flags: number): string {
  const negated = body.startsWith("^");
  const sets = shorthands(flags);
  const members = body.slice(negated ? 1 : 0).match(CLASS_MEMBER) ?? [];
  const isShorthand = (member = ""): boolean => /^\\[wds]$/i.test(member);
  // A class cannot hold the opposite of a union, so `\W` and its kin become alternatives.
  const opposites = members.filter((member) => /^\\[WDS]$/.test(member));
  const plain = members
    .map((member, index) => {
      if (isShorthand(member)) {
        return sets[member[1]] ?? "";
      }
      const loneDash =
        member === "-" && (isShorthand(members[index - 1]) || isShorthand(members[index + 1]));
      return loneDash || /^[\]^]$/.test(member) ? `\\${member}` : translateEscape(member);
    })
    .join("");
  if (opposites.length === 0) {
    return `[${negated ? "^" : ""}${plain}]`;
  }
  const choices = [
    `[${plain}]`,
    ...opposites.map((member) => `[^${sets[member[1].toLowerCase()]}]`),
  ];
  return negated ? `(?:(?!${choices.join("|")})[^])` : `(?:${choices.join("|")})`;
}

/** JavaScript lets only its own special characters be escaped, so the others are spelled out. */
function translateEscape(token: string): string {
  const codeOf = (code: number): string => `\\u{${code.toString(16)}}`;
  if (/^\\[U0]/.test(token)) {
    return codeOf(token[1] === "U" ? parseInt(token.slice(2), 16) : parseInt(token.slice(1), 8));
  }
  return /^\\[^\da-zA-Z]/.test(token) ? codeOf(token.codePointAt(1)!) : token;
}
