import type { Datum, Leaf, Seen } from "../../model/observation";
import type { Expected } from "../results/expected";
import type { Item } from "../results/items";
import type { Difference } from "../results/matcher";
import { isNumeric, leavesOf } from "../results/values";

/** Names a kind of mistake in one sentence, if the difference is of that kind. */
type Shape = (sides: Sides) => string | false | undefined;

interface Sides extends Difference {
  /** The elements themselves, or the lines where there are none. */
  wanted: Datum[];
  found: Datum[];
}

/** The mistakes that show in the form of the results, whatever the input. */
export function formalMistake(difference: Difference): string | undefined {
  return firstOf(difference, [
    wrongPlace,
    wrongWindows,
    wrongTypes,
    wrongNesting,
    wrongOrder,
    notPerKey,
    wrongText,
  ]);
}

/** The little that can be said of any difference. */
export function plainMistake(difference: Difference): string {
  return (
    firstOf(difference, [repeated, oneSided, wrongValue]) ??
    "Compare your results with the expected ones: they differ."
  );
}

function firstOf(difference: Difference, shapes: Shape[]): string | undefined {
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

const wrongPlace: Shape = ({ expected, got }) => {
  const file = expected.find(({ item }) => item.file !== undefined)?.item.file;
  const written = got.find((item) => item.file !== undefined)?.file;
  if (file === undefined) {
    return (
      written !== undefined &&
      got.every((item) => item.file) &&
      "Print the results: your program writes them to a file."
    );
  }
  if (written === undefined)
    return got.length > 0 && `The results should be written to ${file}, and no file is written.`;
  if (!got.some((item) => item.file === file))
    return `Look at the file's name: it is ${written}, and should be ${file}.`;
  return (
    got.some((item) => !item.file) &&
    got.length > expected.length &&
    "The results should only be written, and your program prints them too."
  );
};

const wrongWindows: Shape = ({ expected, got, wanted, found }) => {
  const [want, have] = [expected.map(({ seen }) => seen), got.map(({ lineage }) => lineage.at(0))];
  const [wantedSizes, sizes] = [want, have].map(windowSizes);
  if (wantedSizes.length === 0 || got.length === 0) return undefined;
  if (sizes.length === 0)
    return "A window is missing: your results are for all of time, and should be for each window.";
  if (wantedSizes.length === 1 && sizes.length === 1 && wantedSizes[0] !== sizes[0]) {
    return `Look at the size of your windows: they last ${duration(sizes[0])}, and should last ${duration(wantedSizes[0])}.`;
  }
  const panes = (all: (Seen | undefined)[], timing: string): number =>
    all.filter((seen) => seen?.timing === timing).length;
  if (panes(want, "LATE") !== panes(have, "LATE")) {
    return `Look at the allowed lateness: late data is ${panes(have, "LATE") > panes(want, "LATE") ? "counted that should be dropped" : "dropped that should be counted"}.`;
  }
  const windows = (all: (Seen | undefined)[]): string[] => [
    ...new Set(all.map((seen) => String(seen?.window))),
  ];
  if (!sameBag(windows(want), windows(have)))
    return "Look at your windows: they do not start and end where they should.";
  const hasPanes = [...want, ...have].some(
    (seen) => seen?.timing === "EARLY" || seen?.timing === "LATE",
  );
  if (panes(want, "EARLY") !== panes(have, "EARLY") || (hasPanes && want.length !== have.length)) {
    return "Look at the trigger: your windows do not fire at the right moments.";
  }
  return (
    hasPanes &&
    !sameBag(wanted.map(values), found.map(values)) &&
    "Look at what each pane holds: all so far, or only what is new."
  );
};

const wrongTypes: Shape = ({ wanted, found }) => {
  const [want, have] = [wanted, found].map((all) =>
    all.toSorted((a, b) => values(a).localeCompare(values(b))).flatMap((datum) => leavesOf(datum)),
  );
  const asNumber = ({ text }: Leaf): string => text.replace(/\.0$/, "");
  if (!sameBag(want.map(asNumber), have.map(asNumber))) return undefined;
  const place = want.findIndex(
    (leaf, at) => leaf.kind !== have[at].kind && asNumber(leaf) === asNumber(have[at]),
  );
  if (place < 0) return undefined;
  const [{ kind, text }, got] = [want[place], have[place]];
  if (got.kind === "text" && isNumeric(want[place]))
    return `Look at the types: "${got.text}" is a string where a number belongs.`;
  if (kind === "text" && isNumeric(got))
    return `Look at the types: ${text} is a number where a string belongs.`;
  if (kind === "int" && got.kind === "float")
    return `Look at the types: ${text}.0 is a float where a whole number belongs.`;
  return (
    kind === "float" &&
    got.kind === "int" &&
    `Look at the types: ${text} is a whole number where a float belongs.`
  );
};

const wrongNesting: Shape = ({ wanted, found, missing }) => {
  const [want, have] = [wanted, found].map((all) =>
    all.flatMap((datum) => leavesOf(datum)).map(({ text }) => text),
  );
  if (missing.length === 0 || !sameBag(want, have)) return undefined;
  if (found.some(({ kind }) => kind === "list") && !wanted.some(({ kind }) => kind === "list")) {
    return found.length === wanted.length && wanted.every((datum) => "parts" in datum)
      ? "Look at the kind of element: it is a list where a pair or a record belongs."
      : "Your results are inside lists, and each should be an element of its own.";
  }
  if (found.length > wanted.length)
    return "Your results are separate elements, and belong together in one.";
  const names = (all: Datum[]): string | undefined =>
    "parts" in all[0] ? all[0].names?.join(", ") : undefined;
  return (
    names(wanted) !== undefined &&
    names(wanted) !== names(found) &&
    `Look at the fields: they should be ${names(wanted)}.`
  );
};

const wrongOrder: Shape = ({ wanted, found, missing }) => {
  const sorted = (datum: Datum): string =>
    String(
      leavesOf(datum)
        .map(({ text }) => text)
        .sort(),
    );
  const isReordered =
    missing.length > 0 &&
    sameBag(wanted.map(sorted), found.map(sorted)) &&
    !sameBag(wanted.map(values), found.map(values));
  if (!isReordered) return undefined;
  return JSON.stringify(wanted).includes('"kind":"list"')
    ? "Look at the order inside each list: the values are right, and their order counts here."
    : "Look at the order inside each element: its parts have changed places.";
};

const notPerKey: Shape = ({ wanted, found }) => {
  const [keys, foundKeys] = [wanted, found].map((all) => all.map(keyOf));
  if (wanted.length === 0 || keys.includes(undefined) || new Set(keys).size < keys.length)
    return undefined;
  if (found.length === 1 && wanted.length > 1 && isNumeric(found[0]))
    return "You have one result for everything, where one for each key was asked.";
  const repeatsKeys =
    new Set(foundKeys).size < found.length && keys.every((key) => foundKeys.includes(key));
  return (
    repeatsKeys &&
    foundKeys.every((key) => keys.includes(key)) &&
    "You have several results for one key, where one for each key was asked."
  );
};

const wrongText: Shape = ({ missing, extra }) => {
  const [want, have] = [missing.map(textOf), extra.map(lineOf)];
  const alike = (tidy: (text: string) => string): boolean =>
    want.length > 0 && sameBag(want.map(tidy), have.map(tidy));
  if (alike((text) => text))
    return (
      missing.some(({ label }) => label.length > 0) &&
      "Look at which result goes where: the values are right, but not their labels."
    );
  if (alike((text) => text.toLowerCase()))
    return "Look at the capitals: apart from them, your results are right.";
  if (alike((text) => text.replace(/[\s\p{P}]/gu, "")))
    return "Look at the spaces and punctuation: apart from them, your results are right.";
  return (
    alike((text) => String(text.match(/\w+/g)?.sort())) &&
    "Look at the order inside each line: the words are right."
  );
};

const repeated: Shape = ({ missing, extra, expected }) =>
  missing.length === 0 &&
  extra.length > 0 &&
  extra.every((item) => expected.some((want) => textOf(want) === lineOf(item))) &&
  `A result comes more often than it should: ${quote(extra[0]?.text)}.`;

const oneSided: Shape = ({ missing, extra }) => {
  if (missing.length + extra.length === 0)
    return "Your program does not put out as many results as it should.";
  if (missing.length === 0)
    return `Look at what you let through: ${quote(extra[0]?.text)} should not be among the results.`;
  return (
    extra.length === 0 &&
    `Look at what you leave out: ${quote(missing[0].item.text)} should be among the results.`
  );
};

const wrongValue: Shape = ({ missing, extra, wanted, found }) => {
  const [want] = missing;
  const key = keyOf(want.datum);
  const partner = extra.find(
    ({ lineage }) => key !== undefined && lineage[0] && keyOf(lineage[0].datum) === key,
  );
  if (partner) return `Look at how the value is worked out: it is wrong for ${quote(key)}.`;
  return (
    wanted.length === found.length &&
    missing.length === 1 &&
    `Look at how the result is worked out: you get ${quote(lineOf(extra[0]))} where ${quote(textOf(want))} is expected.`
  );
};

function keyOf(datum: Datum): string | undefined {
  const [first] =
    "parts" in datum && datum.kind !== "list" && datum.parts.length > 1 ? datum.parts : [];
  return first?.kind === "text" ? first.text : undefined;
}

function values(datum: Datum): string {
  return leavesOf(datum)
    .map(({ text }) => text)
    .join(", ");
}

function textOf({ datum }: Expected): string {
  return values(datum);
}

/** The element, unless the line is made of something else. */
function lineOf({ lineage, text, shown }: Item): string {
  return lineage[0] && shown !== undefined && text.includes(shown)
    ? values(lineage[0].datum)
    : text;
}

function sameBag(left: string[], right: string[]): boolean {
  return left.length === right.length && left.toSorted().join("\0") === right.toSorted().join("\0");
}

function windowSizes(all: (Seen | undefined)[]): number[] {
  return [...new Set(all.flatMap((seen) => (seen?.window ? seen.window[1] - seen.window[0] : [])))];
}

function duration(milliseconds: number): string {
  const units = { hour: 3_600_000, minute: 60_000, second: 1000 };
  const [name, size] = Object.entries(units).find(([, each]) => milliseconds % each === 0) ?? [
    "millisecond",
    1,
  ];
  return `${milliseconds / size} ${name}${milliseconds === size ? "" : "s"}`;
}

function quote(text = ""): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}
