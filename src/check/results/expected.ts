import type { Comparison, Rules } from "../../course/rules";
import type { Datum, Observation, Seen } from "../../model/observation";
import { itemsOf, MAIN_SINK, type Item } from "./items";
import type { Tolerance } from "./values";
import { wordsAround, wordsAroundPlain } from "./wording";

/** One result of the solution. */
export interface Expected {
  datum: Datum;
  /** The words that tell its kind from the solution's other kinds of result, such as `light`. */
  label: string[];
  item: Item;
  seen?: Seen;
}

/** What counts in an exercise's results. */
export interface Standard {
  compare: Comparison;
  result: NonNullable<Rules["result"]>;
  isUnordered: boolean;
  /** Every word of every label. */
  labelWords: string[];
  comparesPanes: boolean;
  /** Whether its texts are of its own making, rather than picked out of the input. */
  composesText: boolean;
}

export const EXACTLY: Tolerance = {
  compare: "exact",
  isUnordered: false,
  tellsFloats: false,
  tellsStructures: false,
};

/** Reads the solution's results out of its runs. */
export class SolutionReader {
  /** A solution that neither prints nor writes has the collections that no step reads. */
  readonly isSilent: boolean;
  /** For each sink that shows its elements, the words that it puts around them. */
  readonly #labels = new Map<string, string[]>();
  readonly #hasOnlyMain: boolean;

  /** `starter` is what the starter prints, which tells if a way of printing is the task. */
  constructor(runs: Observation[], starter: Item[]) {
    this.isSilent = runs.every(({ emissions }) => emissions.length === 0);
    const items = runs.flatMap((run) => itemsOf(this.isSilent ? run.ends : run.emissions));
    this.#hasOnlyMain = items.every(({ sink }) => sink === MAIN_SINK);

    const taught = new Set(starter.filter(isOwnFormat).map((item) => labelOf(item)?.join()));
    for (const sink of new Set(items.map((item) => item.sink))) {
      const own = items.filter((item) => item.sink === sink);
      const label = labelOf(own[0]);
      const isSteady = own.every((item) => labelOf(item)?.join() === label?.join());
      const isTheTask = own.some(isOwnFormat) && !taught.has(label?.join());
      if (label && isSteady && !isTheTask) this.#labels.set(sink, label);
    }
    const labels = [...this.#labels.values()];
    for (const [sink, label] of this.#labels) {
      const isShared = (word: string): boolean => labels.every((other) => other.includes(word));
      this.#labels.set(
        sink,
        label.filter((word) => !isShared(word)),
      );
    }
  }

  get labelWords(): string[] {
    return [...this.#labels.values()].flat();
  }

  read(run: Observation): Expected[] {
    return itemsOf(this.isSilent ? run.ends : run.emissions)
      .filter((item) => !this.#isHeading(item))
      .map((item) => {
        const [seen] = item.lineage;
        const label = this.#labels.get(item.sink);
        return label && seen
          ? { datum: seen.datum, label, item, seen }
          : { datum: { kind: "text", text: item.text }, label: [], item, seen };
      });
  }

  #isHeading({ sink, text }: Item): boolean {
    return sink === MAIN_SINK && !this.#hasOnlyMain && !/\d/.test(text);
  }
}

/** The words around the element at hand, if the line shows that element. */
export function labelOf(item: Item): string[] | undefined {
  const [seen] = item.lineage;
  return seen && (wordsAroundPlain(item) ?? wordsAround(seen.datum, item, EXACTLY));
}

function isOwnFormat(item: Item): boolean {
  return wordsAroundPlain(item) === undefined;
}
