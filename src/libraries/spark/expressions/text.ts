import { BOOLEAN, INT, STRING, type DataType } from "../data/types";
import type { Value } from "../data/values";
import { castTo, unlessNull, wrongType, type Bound, type ScalarFunction } from "./bound";

const TO_THE_END = 2147483647n;

/** Functions of text. Lengths and positions count code points, so an emoji is one character. */
export const TEXT: Record<string, ScalarFunction> = {
  upper: onText(1, STRING, (text) => text.toUpperCase()),
  lower: onText(1, STRING, (text) => text.toLowerCase()),
  trim: onText(1, STRING, (text) => text.replace(/^ +|(?<! ) +$/g, "")),
  length: onText(1, INT, (text) => BigInt([...text].length)),
  startswith: onText(2, BOOLEAN, (text, part) => text.startsWith(part)),
  endswith: onText(2, BOOLEAN, (text, part) => text.endsWith(part)),
  contains: onText(2, BOOLEAN, (text, part) => text.includes(part)),
  like: { ...onText(2, BOOLEAN, isLike), print: ([text, pattern]) => `${text} LIKE ${pattern}` },
  ilike: onText(2, BOOLEAN, (text, pattern) => isLike(text.toLowerCase(), pattern.toLowerCase())),
  concat: { ...onText(1, STRING, (...parts) => parts.join("")), arity: [1, Infinity] },
  substring: substringNamed("substring"),
  substr: substringNamed("substr"),
};

function asText(arg: Bound): Bound {
  if (arg.type.kind === "array" || arg.type.kind === "struct") {
    throw wrongType("text", arg);
  }
  return castTo(arg, STRING);
}

function onText(
  count: number,
  type: DataType,
  compute: (...texts: string[]) => Value,
): ScalarFunction {
  return { arity: [count, count], bind: (args) => unlessNull(args.map(asText), type, compute) };
}

function isLike(text: string, pattern: string): boolean {
  const source = pattern.replace(/\\?./gsu, (symbol) => {
    if (symbol === "%" || symbol === "_") {
      return symbol === "%" ? ".*" : ".";
    }
    return `\\u{${[...symbol].at(-1)!.codePointAt(0)!.toString(16)}}`;
  });
  return new RegExp(`^${source}$`, "su").test(text);
}

function substringNamed(name: string): ScalarFunction {
  return {
    arity: [2, 3],
    print: ([text, position, length = TO_THE_END]) => `${name}(${text}, ${position}, ${length})`,
    bind: ([text, position, length = { type: INT, evaluate: () => TO_THE_END }]) =>
      unlessNull([asText(text), castTo(position, INT), castTo(length, INT)], STRING, substring),
  };
}

/** Positions start at 1; a negative one counts from the end. */
function substring(text: string, position: bigint, length: bigint): string {
  const characters = [...text];
  const from = Number(position);
  const start = from < 0 ? characters.length + from : Math.max(0, from - 1);
  return characters.slice(Math.max(0, start), Math.max(0, start + Number(length))).join("");
}
