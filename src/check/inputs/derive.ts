import type { Rules } from "../../course/rules";
import type { Cell, Entry } from "../../model/observation";
import { Random } from "../../runner/random";
import { Batches } from "./batches";
import { WORD, type Clues } from "./clues";
import { Column } from "./column";
import { columnsOf, fieldsOf, withFields, type Contents, type Input, type Trial } from "./input";
import { isLookup, promiseKeeper } from "./promises";
import { scriptsFor } from "./streams";

const VOWELS = "aeiouaAEIOUA";

/** Inputs that tell a right answer from a nearly right one. One seed always gives the same. */
export function deriveTrials(
  inputs: Input[],
  clues: Clues,
  vary: Rules["vary"] = "values",
  seed = 1,
): Trial[] {
  if (vary === "none") return [];
  const random = new Random(seed);
  const columns = inputs.map((input) =>
    vary === "values" ? columnsOf(input).map((given) => new Column(given, clues)) : [],
  );
  const choices = inputs.map((input, index): Entry[][] => {
    if (input.source?.isStream) return scriptsFor(input, clues);
    const batches = new Batches(input, columns[index], random);
    return isLookup(input, inputs) ? batches.asLookup() : batches.all();
  });

  const all = [
    ...together(choices, inputs),
    ...apart(choices, inputs),
    ...reworded(inputs, columns, random),
  ];
  const distinct = new Map(all.map((contents) => [JSON.stringify(contents), contents]));
  return [...distinct.values()]
    .filter(promiseKeeper(inputs))
    .map((contents) => ({ origin: "derived", contents }));
}

/** All the main inputs change at once, so that the number of trials does not grow with theirs. */
function together(choices: Entry[][][], inputs: Input[]): Contents[] {
  const main = choices.map((each, index) => (isLookup(inputs[index], inputs) ? [] : each));
  const count = Math.max(0, ...main.map(({ length }) => length));
  return Array.from({ length: count }, (_, turn) => main.map((each) => each.at(turn)));
}

function apart(choices: Entry[][][], inputs: Input[]): Contents[] {
  if (inputs.length < 2) return [];
  return choices.flatMap((each, index) =>
    (isLookup(inputs[index], inputs) ? each : [[], ...each.slice(-1)]).map((entries) =>
      inputs.map((_, place) => (place === index ? entries : undefined)),
    ),
  );
}

/** Other names for the same things, and other capitals where the data already mixes them. */
function reworded(inputs: Input[], columns: Column[][], random: Random): Contents[] {
  const rewrite = (change: (word: string, column: Column) => string): Contents =>
    inputs.map((input, index) => {
      const changeField = (field: Cell, at: number): Cell =>
        typeof field === "string"
          ? field.replace(WORD, (word) => change(word, columns[index][at]))
          : field;
      if (columns[index].length === 0) return undefined;
      return input.entries.map((entry) =>
        "like" in entry ? withFields(input, entry, fieldsOf(input, entry).map(changeField)) : entry,
      );
    });

  // A word that one input must keep is kept in all, or their keys would no longer match.
  const closed = columns.flat().filter(({ isClosed }) => isClosed);
  const headers = inputs.flatMap(({ header }) => header.join().toLowerCase().match(WORD) ?? []);
  const kept = new Set([...closed.flatMap(({ words }) => words), ...headers]);
  const renamed = rewrite((word) => (kept.has(word.toLowerCase()) ? word : withNextVowels(word)));
  const recased = rewrite((word, { mixesCase }) =>
    mixesCase
      ? word.replace(/./gu, (letter) => (random.next() < 0.5 ? letter.toUpperCase() : letter))
      : word,
  );
  const mixesCase = inputs.length === 1 && columns.flat().some((column) => column.mixesCase);
  return mixesCase ? [renamed, recased] : [renamed];
}

/** It keeps a word's length and capitals, and two words alike exactly if they were. */
function withNextVowels(word: string): string {
  return word.replace(/[aeiou]/gi, (vowel) => VOWELS[VOWELS.indexOf(vowel) + 1]);
}
