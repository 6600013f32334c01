/** A printed line, with its groups in a fixed order and its numbers taken out. */
export interface LineForm {
  /** The text, with a mark in place of each number. */
  skeleton: string;
  numbers: string[];
}

type Token = string | LineForm;

const NUMBER_MARK = "\0";
const TOKEN = /(?<number>(?<![\w.])-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)|\w+|[^]/g;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Sums of floats differ by about this much, relatively, when they are added in another order. */
export const ROUNDING_ERROR = 1e-9;

/** Rounding error shows as a long tail of digits, which `3.50` beside `3.5` does not have. */
const LONG_FRACTION = /^(?=.*\.)-?[\d.]{11}/;

export function formOf(line: string): LineForm {
  const tokens: Token[] = [];
  const openAt: number[] = [];
  for (const { 0: text, groups } of line.matchAll(TOKEN)) {
    const start = openAt.at(-1);
    if (start !== undefined && tokens[start] === OPENERS[text]) {
      const [opener, ...inside] = tokens.splice(openAt.pop()!);
      const separator = groupSeparator(tokens.at(-1), opener, inside);
      tokens.push(join([opener, ...(separator ? sortItems(inside, separator) : inside), text]));
    } else {
      if (text === "(" || text === "[" || text === "{") {
        openAt.push(tokens.length);
      }
      tokens.push(groups?.number ? { skeleton: NUMBER_MARK, numbers: [text] } : text);
    }
  }
  return join(tokens);
}

/**
 * Lists, sets and maps are groups, whose order means nothing. Tuples, Java's `KV{a, 1}` and Go's
 * `{a 1}` are not. Go parts the items of a list with spaces.
 */
function groupSeparator(
  before: Token | undefined,
  opener: Token,
  inside: Token[],
): string | undefined {
  if (opener === "[") {
    return inside.includes(",") ? "," : " ";
  }
  const isNamed = typeof before === "string" && /\w/.test(before);
  return opener === "{" && !isNamed ? "," : undefined;
}

function sortItems(tokens: Token[], separator: string): Token[] {
  const items: Token[][] = [[]];
  for (const token of tokens) {
    if (token === separator) {
      items.push([]);
    } else {
      items.at(-1)!.push(token);
    }
  }
  return items
    .map(join)
    .map(({ skeleton, numbers }) => ({ skeleton: skeleton.trim(), numbers }))
    .sort(compareForms)
    .flatMap((item) => [item, separator]);
}

function join(tokens: Token[]): LineForm {
  return {
    skeleton: tokens.map((token) => (typeof token === "string" ? token : token.skeleton)).join(""),
    numbers: tokens.flatMap((token) => (typeof token === "string" ? [] : token.numbers)),
  };
}

/** Orders forms; 0 means that they are alike, given when two numbers are. */
export function compareForms(
  left: LineForm,
  right: LineForm,
  alike: (left: string, right: string) => boolean = sameButForRounding,
): number {
  if (left.skeleton !== right.skeleton || left.numbers.length !== right.numbers.length) {
    return left.skeleton < right.skeleton ? -1 : 1;
  }
  const index = left.numbers.findIndex((number, at) => !alike(number, right.numbers[at]));
  if (index < 0) {
    return 0;
  }
  const [a, b] = [left.numbers[index], right.numbers[index]];
  return Number(a) - Number(b) || (a < b ? -1 : 1);
}

/** `5.0` is taken for `5`, because TypeScript has one number type and prints both as `5`. */
export function sameButForRounding(left: string, right: string): boolean {
  if (left.replace(/\.0$/, "") === right.replace(/\.0$/, "")) {
    return true;
  }
  const [a, b] = [Number(left), Number(right)];
  return (
    (LONG_FRACTION.test(left) || LONG_FRACTION.test(right)) &&
    Math.abs(a - b) <= ROUNDING_ERROR * Math.max(1, Math.abs(a))
  );
}
