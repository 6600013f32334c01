import type { Datum, Observation } from "../../model/observation";
import { labelOf, type Expected, type Standard } from "./expected";
import { Fitter } from "./fit";
import { itemsOf, MAIN_SINK, type Item } from "./items";
import { leavesOf } from "./values";

/** Every choice among this many sinks is tried, to tell results from remarks. */
const MOST_SINKS = 6;
/** A search goes through all that is left, so it is given up when this many have found nothing. */
const MOST_SEARCHES_IN_VAIN = 50;

export interface Difference {
  expected: Expected[];
  got: Item[];
  missing: Expected[];
  extra: Item[];
}

export function isMatch({ missing, extra }: Difference): boolean {
  return missing.length + extra.length === 0;
}

/** Compares the runs of one answer with the solution's. It learns how that answer prints. */
export class Matcher {
  readonly #fitter: Fitter;
  #readsEnds = false;
  /** Whether it gathers all its results into one list or map, to print them. */
  #gathers = false;
  /** Sinks that put out something other than results, such as a heading or a value on the way. */
  #remarks = new Set<string>();
  #wordings = new Map<string, string>();

  constructor(
    private readonly standard: Standard,
    tellsFloats: boolean,
  ) {
    this.#fitter = new Fitter(standard, tellsFloats);
  }

  /** Call first, with the run on the given input. With `mayBeSilent`, nothing need be printed. */
  learn(expected: Expected[], run: Observation, mayBeSilent: boolean): Difference {
    for (const readsEnds of mayBeSilent ? [false, true] : [false]) {
      this.#readsEnds = readsEnds;
      const items = itemsOf(readsEnds ? run.ends : run.emissions);
      for (const remarks of choicesOfRemarks(items)) {
        [this.#remarks, this.#wordings] = [remarks, new Map()];
        const difference = this.compare(expected, run);
        if (isMatch(difference)) return difference;
      }
    }
    this.#readsEnds = mayBeSilent && run.emissions.length === 0;
    [this.#remarks, this.#wordings] = [new Set(), new Map()];
    const arePairs = expected.every(
      ({ datum }) => datum.kind === "tuple" || datum.kind === "record",
    );
    this.#gathers = this.standard.result === "values" && arePairs && run.emissions.length === 1;
    this.#gathers &&= isMatch(this.compare(expected, run));
    return this.compare(expected, run);
  }

  compare(expected: Expected[], run: Observation): Difference {
    const all = itemsOf(this.#readsEnds ? run.ends : run.emissions);
    const results = all.filter(({ sink }) => !this.#remarks.has(sink));
    const got = this.#gathers ? results.flatMap(scattered) : results;
    const extra = new Set(got);
    const take = (want: Expected, candidates: Iterable<Item>): boolean => {
      for (const item of candidates) {
        if (extra.has(item) && this.#fits(want, item)) return extra.delete(item);
      }
      return false;
    };

    const alike = indexByValues(got);
    let inVain = 0;
    const missing = expected
      .filter(
        (want) => !take(want, alike.get(keyOf(want.datum)) ?? alike.get(want.item.text) ?? []),
      )
      .filter((want) => inVain > MOST_SEARCHES_IN_VAIN || (!take(want, extra) && ++inVain > 0));
    return { expected, got, missing, extra: [...extra] };
  }

  #fits(want: Expected, item: Item): boolean {
    const fit = this.#fitter.fit(want, item);
    if (fit?.wording === undefined) return fit !== undefined;
    const kind = `${item.sink} ${want.label}`;
    if (!this.#wordings.has(kind)) this.#wordings.set(kind, fit.wording);
    return this.#wordings.get(kind) === fit.wording;
  }
}

function scattered(item: Item): Item[] {
  const [seen] = item.lineage;
  if (seen?.datum.kind !== "list" && seen?.datum.kind !== "set") return [item];
  return seen.datum.parts.map((datum) => ({ ...item, lineage: [{ ...seen, datum }] }));
}

function indexByValues(items: Item[]): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set([item.text, ...item.lineage.map(({ datum }) => keyOf(datum))])) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push(item);
    }
  }
  return index;
}

function keyOf(datum: Datum): string {
  return leavesOf(datum, true)
    .map(({ text }) => text)
    .join("\0");
}

/** The sets of sinks that a reader would not take for results, the smallest first. */
function choicesOfRemarks(items: Item[]): Set<string>[] {
  const firsts = [...new Map(items.map((item) => [item.sink, item])).values()];
  if (firsts.length > MOST_SINKS) return [new Set(), new Set([MAIN_SINK])];
  return firsts
    .reduce<Item[][]>((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]])
    .filter((remarks) => {
      const results = firsts.filter((item) => !remarks.includes(item));
      const isPlainlyApart = (remark: Item): boolean => !results.some(looksLike(remark));
      return remarks.length === 0 || (results.length > 0 && remarks.every(isPlainlyApart));
    })
    .sort((a, b) => a.length - b.length)
    .map((remarks) => new Set(remarks.map(({ sink }) => sink)));
}

function looksLike(remark: Item): (result: Item) => boolean {
  return (result) => {
    if (remark.sink === MAIN_SINK || remark.file !== undefined) return false;
    if (result.file !== undefined) return remark.text.includes(result.text);
    return lookOf(remark) === lookOf(result);
  };
}

function lookOf(item: Item): string {
  const datum = item.lineage.at(0)?.datum;
  const shape =
    datum && "parts" in datum ? (datum.names ?? datum.parts.map(({ kind }) => kind)) : "";
  return `${shape} ${labelOf(item)}`;
}
