import { PipelineError } from "../../../../model/problem";

/** A pattern that Go itself rejects. */
export class PatternError extends Error {}

const SPACE = "\\t\\n\\f\\r ";
const NOT_SPACE = "\\0-\\x08\\x0b\\x0e-\\x1f!-\\u{10ffff}";
const POSIX_CLASSES: Record<string, string> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\0-\\x7f",
  blank: "\\t ",
  cntrl: "\\0-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`{-~",
  space: `${SPACE}\\v`,
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

const ESCAPE = String.raw`\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\.`;
const CLASS_ITEM = String.raw`\[:\^?\w+:\]|${ESCAPE}`;
const GROUP_OPENING = String.raw`\(\?(?:P?<\w+>|[^:)]*[:)])`;
const TOKEN = new RegExp(
  String.raw`\\Q.*?(?:\\E|$)|${ESCAPE}|\[\^?\]?(?:${CLASS_ITEM}|[^\]\\])*\]|${GROUP_OPENING}|\{\d+(?:,\d*)?\}|.`,
  "gsu",
);

/** Rewrites a pattern in Go's syntax, RE2, as a JavaScript expression with the same matches. */
export function translatePattern(pattern: string): RegExp {
  const [prefix = "", flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const source = pattern
    .slice(prefix.length)
    .replace(TOKEN, (token) => translateToken(token, flags));
  try {
    return new RegExp(source, flags.includes("i") ? "giu" : "gu");
  } catch (error) {
    throw new PatternError(`${describeFault(String(error))}: \`${pattern}\``);
  }
}

function describeFault(message: string): string {
  if (/unterminated group/i.test(message)) {
    return "missing closing )";
  }
  return /unmatched/i.test(message) ? "unexpected )" : "invalid syntax";
}

function translateToken(token: string, flags: string): string {
  if (token.startsWith("\\Q")) {
    return Array.from(token.slice(2).replace(/\\E$/, ""), literal).join("");
  }
  if (token.startsWith("(?")) {
    return translateGroup(token);
  }
  if (token.length > 1 && token.startsWith("[")) {
    return translateClass(token);
  }
  const isMultiline = flags.includes("m");
  const replacements: Record<string, string> = {
    ".": flags.includes("s") ? "[^]" : "[^\\n]",
    "^": isMultiline ? "(?<![^\\n])" : "^",
    $: isMultiline ? "(?![^\\n])" : "$",
    "\\A": "^",
    "\\z": "$",
    "\\s": `[${SPACE}]`,
    "\\S": `[^${SPACE}]`,
    "{": "\\{",
    "}": "\\}",
    "]": "\\]",
  };
  return replacements[token] ?? (token.startsWith("\\") ? translateEscape(token) : token);
}

function translateGroup(opening: string): string {
  if (/^\(\?(:|P?<\w+>)$/.test(opening)) {
    return opening.replace("?P", "?");
  }
  if (/^\(\?[-imsU]+[:)]$/.test(opening)) {
    throw new PipelineError(`The flags \`${opening}\` are not supported in this place.`, {
      hint: "Put (?i), (?m) or (?s) at the start of the pattern.",
    });
  }
  throw new PatternError(`invalid or unsupported Perl syntax: \`${opening.slice(0, 3)}\``);
}

function translateClass(token: string): string {
  const [, negation, body] = /^\[(\^?)(.*)\]$/su.exec(token)!;
  const items = body.match(new RegExp(`${CLASS_ITEM}|.`, "gsu")) ?? [];
  const isSet = (item: string | undefined): boolean => /^(\[:|\\[dDsSwWpP])/.test(item ?? "");
  const translated = items.map((item, index) => {
    if (item === "-") {
      return isSet(items[index - 1]) || isSet(items[index + 1]) ? "\\-" : item;
    }
    if (item.startsWith("[:")) {
      return POSIX_CLASSES[item.slice(2, -2)] ?? unsupported(item);
    }
    if (item === "\\s" || item === "\\S") {
      return item === "\\s" ? SPACE : NOT_SPACE;
    }
    return item.startsWith("\\") ? translateEscape(item) : literal(item);
  });
  return `[${negation}${translated.join("")}]`;
}

function translateEscape(escape: string): string {
  const argument = escape.slice(2).replace(/[{}]/g, "");
  switch (escape[1]) {
    case "p":
    case "P":
      return `\\${escape[1]}{${argument.length > 2 ? "Script=" : ""}${argument}}`;
    case "x":
      return `\\u{${argument}}`;
    case "a":
      return "\\x07";
  }
  if (/^\\[dDwWbBfnrtv]$/.test(escape)) {
    return escape;
  }
  if (/^\\[^\dA-Za-z]$/.test(escape)) {
    return literal(escape[1]);
  }
  throw new PatternError(`invalid escape sequence: \`${escape}\``);
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function unsupported(item: string): never {
  throw new PipelineError(`The class \`${item}\` is not supported here.`, {
    hint: "List its characters instead.",
  });
}
