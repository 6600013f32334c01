import type { Datum } from "../../model/observation";
import type { Expected } from "../results/expected";
import type { Item } from "../results/items";
import type { Difference } from "../results/matcher";
import { leavesOf } from "../results/values";

/** Names a kind of mistake in one sentence, if the difference is of that kind. */
export type Shape = (sides: Sides) => string | false | undefined;

export interface Sides extends Difference {
  /** The elements themselves, or the lines where there are none. */
  wanted: Datum[];
  found: Datum[];
}

export function firstOf(difference: Difference, shapes: Shape[]): string | undefined {
  const wanted = difference.expected.map(({ datum }) => datum);
  const found = difference.got.map(
    ({ lineage, text }): Datum => lineage.at(0)?.datum ?? { kind: "text", text },
  );
  for (const shape of shapes) {
    const sentence = shape({ ...difference, wanted, found });
    if (sentence) return sentence;
  }
  return undefined;
}

export function keyOf(datum: Datum): string | undefined {
  const [first] =
    "parts" in datum && datum.kind !== "list" && datum.parts.length > 1 ? datum.parts : [];
  return first?.kind === "text" ? first.text : undefined;
}

export function values(datum: Datum): string {
  return leavesOf(datum)
    .map(({ text }) => text)
    .join(", ");
}

export function textOf({ datum }: Expected): string {
  return values(datum);
}

/** The element, unless the line is made of something else. */
export function lineOf({ lineage, text, shown }: Item): string {
  return lineage[0] && shown !== undefined && text.includes(shown)
    ? values(lineage[0].datum)
    : text;
}

export function sameBag(left: string[], right: string[]): boolean {
  return left.length === right.length && left.toSorted().join("\0") === right.toSorted().join("\0");
}

export function quote(text = ""): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}
