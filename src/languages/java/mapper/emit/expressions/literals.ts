import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { libraryType } from "../../library";
import type { Scope } from "../scope";
import { invalid } from "../unknown";
import { CHAR, INT, LONG, primitive } from "../../types/types";
import type { Value } from "./value";

const ESCAPES: Record<string, string> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  "\n": "",
  '"': '"',
  "'": "'",
  "\\": "\\",
};
const ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g;

/** From here on, counting up or down may reach an `int`'s limit. */
const NEAR_INT_LIMIT = 2 ** 30;

export function integerLiteral(node: Node, scope: Scope): Value {
  const isLong = /l$/i.test(node.text);
  const bits = isLong ? 64 : 32;
  const digits = node.text.replace(/_|l$/gi, "").replace(/^0(?=[0-7]+$)/, "0o");
  const isDecimal = /^\d+$/.test(digits);
  const written = BigInt(digits);
  const isNegated = node.parent?.type === "unary_expression" && node.previousSibling?.type === "-";
  const limit = isDecimal ? 2n ** BigInt(bits - 1) + (isNegated ? 1n : 0n) : 2n ** BigInt(bits);
  if (written >= limit) {
    return invalid(
      node,
      scope,
      `The number ${node.text} is too large`,
      isLong ? "use a BigInteger" : "end it with L to make it a long",
    );
  }
  const exact = isDecimal ? written : BigInt.asIntN(bits, written);
  const constant = Number(exact);
  if (!Number.isSafeInteger(constant)) {
    scope.program.extremesSeen.add("long");
    return { code: `${scope.program.jdk("Long")}.of(${exact}n)`, type: LONG };
  }
  if (!isLong && Math.abs(constant) >= NEAR_INT_LIMIT) {
    scope.program.extremesSeen.add("int");
  }
  const asWritten = /^[1-9]\d*(_\d+)+l?$/i.test(node.text)
    ? node.text.replace(/l$/i, "")
    : digits.replace(/^0+(?=\d)/, "");
  return {
    code: constant < 0 ? `(${constant})` : asWritten,
    type: isLong ? LONG : INT,
    constant,
    isPlain: true,
  };
}

export function floatLiteral(node: Node): Value {
  const digits = node.text
    .replace(/_|[fd]$/gi, "")
    .replace(/^0+(?=\d)/, "")
    .replace(/^\./, "0.");
  const written = Number(digits);
  const isSingle = /f$/i.test(node.text);
  const constant = isSingle ? Math.fround(written) : written;
  const code = constant === written ? digits : `Math.fround(${digits})`;
  return { code, type: primitive(isSingle ? "float" : "double"), constant, isPlain: true };
}

export function characterLiteral(node: Node, scope: Scope): Value {
  const text = unescaped(node.text.slice(1, -1), node, scope);
  if (text.length !== 1) {
    return invalid(
      node,
      scope,
      "A char holds exactly one UTF-16 unit",
      "use double quotes, which make a String",
    );
  }
  return { code: quote(text), type: CHAR, constant: text.charCodeAt(0) };
}

export function stringLiteral(node: Node, scope: Scope): Value {
  return { code: quote(stringText(node, scope)), type: libraryType("String") };
}

function stringText(node: Node, scope: Scope): string {
  const isBlock = node.text.startsWith('"""');
  if (!isBlock && node.text.includes("\n")) {
    invalid(node, scope, "This string does not end on its line", "add the closing quote");
  }
  return unescaped(
    isBlock ? dedented(node.text.slice(3, -3)) : node.text.slice(1, -1),
    node,
    scope,
  );
}

/** A text block loses its first line, its common indentation and the spaces that end its lines. */
function dedented(block: string): string {
  const lines = block.split("\n").slice(1);
  const counted = lines.filter((line, index) => line.trim() !== "" || index === lines.length - 1);
  const indent = counted.reduce(
    (least, line) => Math.min(least, line.length - line.trimStart().length),
    Infinity,
  );
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

function unescaped(text: string, node: Node, scope: Scope): string {
  return text.replace(ESCAPE, (whole, hex?: string, octal?: string, letter = "") => {
    if (hex || octal) {
      return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
    }
    if (!(letter in ESCAPES)) {
      invalid(
        node,
        scope,
        `\`${whole}\` is not an escape in Java`,
        `for a regular expression, write \`\\${whole}\``,
      );
    }
    return ESCAPES[letter] ?? "";
  });
}
