import type { Datum, Seen } from "../../model/observation";
import type { Expected, Standard } from "./expected";
import type { Item } from "./items";
import { leavesOf, sameLeaf, sameText, sameValue, type Tolerance } from "./values";
import { wordsAround, wordsAroundPlain } from "./wording";

/**
 * How an item is a result. If only its text shows that, `wording` is the rest of that text, which
 * must be the same for all the results of its kind: a line of many values shows any of them.
 */
export interface Fit {
  wording?: string;
}

/** Tells whether something that an answer put out is a certain result of the solution. */
export class Fitter {
  readonly tolerance: Tolerance;

  constructor(
    private readonly standard: Standard,
    tellsFloats: boolean,
  ) {
    const { compare, isUnordered, result } = standard;
    this.tolerance = { compare, isUnordered, tellsFloats, tellsStructures: result !== "values" };
  }

  fit(expected: Expected, item: Item): Fit | undefined {
    if (expected.item.file !== item.file) return undefined;
    if (this.standard.result === "text") {
      return sameText(expected.item.text, item.text, this.tolerance) ? {} : undefined;
    }
    return this.#fitsAsElement(expected, item) ? {} : this.#fitAsText(expected, item);
  }

  /** The result is the element at hand, or one that was only dressed up for printing since. */
  #fitsAsElement(expected: Expected, item: Item): boolean {
    const { lineage } = item;
    const place = lineage.findIndex(({ datum }) =>
      sameValue(expected.datum, datum, this.tolerance),
    );
    if (place < 0) return false;
    const { datum } = lineage[place];
    const words =
      (place === 0 ? wordsAroundPlain(item) : undefined) ??
      wordsAround(datum, item, { ...this.tolerance, tellsFloats: false });
    return (
      words !== undefined &&
      this.#hasLabel(expected, words) &&
      lineage.slice(0, place).every((later) => this.#dressesUp(later.datum, datum)) &&
      lineage.slice(place).some((seen) => this.#isStampedAlike(expected, seen, item))
    );
  }

  #dressesUp(later: Datum, result: Datum): boolean {
    if (later.kind === "text") return true;
    if (this.tolerance.tellsStructures && "parts" in result) return false;
    const [all, wanted] = [leavesOf(later), leavesOf(result)];
    return (
      all.length > wanted.length &&
      wanted.every((leaf) => all.some((other) => sameLeaf(leaf, other, this.tolerance)))
    );
  }

  /** The result was worked out in the step that prints or formats it. */
  #fitAsText(expected: Expected, item: Item): Fit | undefined {
    const { datum } = expected;
    const atHand = item.lineage.at(0);
    if (!this.#isStampedAlike(expected, atHand, item) || this.#isLookalike(datum, item)) {
      return undefined;
    }
    const line = atHand?.datum.kind === "text" && wordsAroundPlain(item) && atHand.datum.text;
    const texts = line ? [item.text, line] : [item.text];
    const wanted = datum.kind === "text" && expected.label.length === 0 ? [datum.text] : [];
    const isSame = [expected.item.text, ...wanted].some((want) =>
      texts.some((text) => sameText(want, text, this.tolerance)),
    );
    if (isSame) return {};

    const mustBeBuilt = "parts" in datum && this.tolerance.tellsStructures;
    if (mustBeBuilt || (datum.kind === "text" && this.standard.composesText)) return undefined;
    const words = wordsAround(datum, item, this.tolerance);
    return words && this.#hasLabel(expected, words) ? { wording: words.join(" ") } : undefined;
  }

  /** An element that is printed as it is, and is not the result, though it may print like it. */
  #isLookalike(expected: Datum, item: Item): boolean {
    const atHand = item.lineage.at(0)?.datum;
    if (expected.kind === "text" || !atHand || !wordsAroundPlain(item)) return false;
    if (atHand.kind !== "text") return true;
    return "parts" in expected ? this.tolerance.tellsStructures : expected.text === atHand.text;
  }

  #hasLabel({ label }: Expected, words: string[]): boolean {
    return this.standard.labelWords.every((word) => label.includes(word) === words.includes(word));
  }

  #isStampedAlike(
    { seen: wanted, datum, item: line }: Expected,
    seen: Seen | undefined,
    item: Item,
  ): boolean {
    if (!wanted) return true;
    if (this.standard.result === "timestamps" && wanted.timestamp !== seen?.timestamp) return false;
    // A line that is made up of the window's times says its window, wherever it is printed.
    const saysWindow =
      datum.kind === "text" || (line.text !== line.shown && /\d\D+\d\D+\d/.test(line.text));
    if (wanted.window && !seen?.window) {
      return (
        saysWindow && (datum.kind === "text" ? this.standard.composesText : line.text === item.text)
      );
    }
    if (!wanted.window && !this.standard.comparesPanes) return true;
    const isSamePane = !this.standard.comparesPanes || wanted.timing === seen?.timing;
    return String(wanted.window) === String(seen?.window) && isSamePane;
  }
}
