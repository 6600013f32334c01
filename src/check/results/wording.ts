import type { Datum, Leaf, Seen } from "../../model/observation";
import type { Item } from "./items";
import { hasFreeOrder, isNumeric, leavesOf, sameNumber, type Tolerance } from "./values";

const NUMBER = /(?<![\p{L}\d.])-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/giu;
const TOKEN = /\p{L}+|\d+(?:\.\d+)?/gu;
const LETTER_OR_DIGIT = /[\p{L}\d]/u;
const INSTANT = /-?\d{4,}-\d\d-\d\d[T ][\d:.]+Z?/g;
const CLOCK = /\b\d\d?(:\d\d){1,2}\b/g;
const ABOUT_PANES = new Set(["window", "early", "on", "time", "late"]);
/** Milliseconds, seconds, minutes and hours. */
const UNITS = [1, 1000, 60_000, 3_600_000];

/** The words around the element at hand, if the line holds it just as its SDK prints it. */
export function wordsAroundPlain({ text, shown, lineage }: Item): string[] | undefined {
  const place = shown === undefined ? -1 : placeOf(shown, text, 0);
  return place < 0 ? undefined : wordsOf(blank(text, place, shown!.length), lineage[0]);
}

/** The words around a value, if the line shows all of that value in any form. */
export function wordsAround(
  datum: Datum,
  { text, lineage }: Item,
  tolerance: Tolerance,
): string[] | undefined {
  const leaves = leavesOf(datum);
  const keepsOrder = !hasFreeOrder(datum, tolerance.isUnordered);
  let rest = text;
  let from = 0;
  for (const leaf of leaves.filter((each) => !isNumeric(each))) {
    const place = placeOf(leaf.text, rest, from);
    if (place < 0) return undefined;
    rest = blank(rest, place, leaf.text.length);
    if (keepsOrder) from = place;
  }

  rest = rest.replace(INSTANT, " ");
  from = 0;
  for (const leaf of leaves.filter(isNumeric)) {
    const found = [...rest.matchAll(NUMBER)].find(
      (match) => match.index >= from && showsNumber(match[0], leaf, tolerance),
    );
    if (!found) return undefined;
    rest = blank(rest, found.index, found[0].length);
    if (keepsOrder) from = found.index;
  }
  return wordsOf(rest, lineage[0]);
}

/** A fraction may be rounded, though not to a whole number. */
function showsNumber(written: string, leaf: Leaf, tolerance: Tolerance): boolean {
  const decimals = /\.(\d+)$/.exec(written)?.[1].length ?? 0;
  if (tolerance.tellsFloats && leaf.kind === "int" && decimals > 0) return false;
  const error = Math.abs(Number(written) - Number(leaf.text));
  const isRounded = leaf.kind === "float" && decimals > 0 && error <= 0.5001 * 10 ** -decimals;
  return written === leaf.text || isRounded || sameNumber(leaf, Number(written), tolerance);
}

/** In lower case, in order, and without what only tells the window or the pane. */
function wordsOf(text: string, seen?: Seen): string[] {
  const window = seen?.window;
  const rest = window ? text.replace(INSTANT, " ").replace(CLOCK, " ") : text;
  const times = (window ? [...window, window[1] - 1] : []).flatMap((time) =>
    UNITS.map((unit) => Math.abs(time / unit)),
  );
  return (rest.toLowerCase().match(TOKEN) ?? [])
    .filter((token) => !window || !(ABOUT_PANES.has(token) || times.includes(Number(token))))
    .map((token) => token.replace(/(?<=..)s$/, ""))
    .sort();
}

/** Where `part` stands in `text`, other than inside a longer word or number. */
function placeOf(part: string, text: string, from: number): number {
  if (part === "") return from;
  const joins = (left = "", right = ""): boolean =>
    LETTER_OR_DIGIT.test(left) && LETTER_OR_DIGIT.test(right);
  for (let at = text.indexOf(part, from); at >= 0; at = text.indexOf(part, at + 1)) {
    const end = at + part.length;
    const isInNumber =
      (/\d$/.test(part) && /^\.\d/.test(text.slice(end, end + 2))) ||
      (/^\d/.test(part) && /(\d\.|(?<!\w)-)$/.test(text.slice(Math.max(0, at - 2), at)));
    if (!joins(text[at - 1], part[0]) && !joins(part.at(-1), text[end]) && !isInNumber) return at;
  }
  return -1;
}

function blank(text: string, start: number, length: number): string {
  return text.slice(0, start) + " ".repeat(length) + text.slice(start + length);
}
