import type { Entry } from "../../model/observation";
import { sizeOf, type Contents, type Input, type Trial } from "./input";
import { promiseKeeper } from "./promises";

const MOST_CANDIDATES = 48;

/** Parts of a trial's input that may show the same mistake, the smallest first. */
export function smallerTrials(trial: Trial, inputs: Input[]): Trial[] {
  const whole = inputs.map((input, index) => trial.contents?.[index] ?? input.entries);
  const candidates = whole.flatMap((entries, index) =>
    inputs[index].name in (trial.files ?? {})
      ? []
      : partsOf(entries).map((part): Contents => {
          const contents = inputs.map((_, place) => trial.contents?.[place]);
          return contents.with(index, part);
        }),
  );
  const sorted = [...new Map(candidates.map((each) => [JSON.stringify(each), each])).values()]
    .filter(promiseKeeper(inputs))
    .map((contents): Trial => ({ ...trial, origin: "derived", contents }))
    // No input at all shows least of what is wrong.
    .filter((each) => sizeOf(each, inputs) > 0)
    .sort((a, b) => sizeOf(a, inputs) - sizeOf(b, inputs));
  // The largest are kept too: they are the likeliest to go on failing.
  const half = MOST_CANDIDATES / 2;
  return sorted.filter((_, index) => index < half || index >= sorted.length - half);
}

function partsOf(entries: Entry[]): Entry[][] {
  const { length } = entries;
  const pieces = [1, 2, 3, Math.ceil(length / 2)].flatMap((size) =>
    Array.from({ length: Math.ceil(length / size) }, (_, index) =>
      entries.slice(index * size, (index + 1) * size),
    ),
  );
  const lessOne = entries.map((_, index) => entries.toSpliced(index, 1));
  const lessTwo = entries.map((_, index) => entries.toSpliced(index, 2));
  return [[], ...pieces, ...lessTwo, ...lessOne].filter((part) => part.length < length);
}
