import type { Datum, Leaf } from "../../model/observation";
import type { Difference } from "../results/matcher";
import { isNumeric, leavesOf } from "../results/values";
import { firstOf, keyOf, lineOf, sameBag, textOf, values, type Shape } from "./sides";
import { wrongWindows } from "./window-shapes";

/** The mistakes that show in the form of the results, whatever the input. */
export function formalMistake(difference: Difference): string | undefined {
  return firstOf(difference, [
    wrongPlace,
    wrongWindows,
    wrongTypes,
    onlyText,
    wrongNesting,
    wrongOrder,
    notPerKey,
    wrongText,
  ]);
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

const onlyText: Shape = ({ missing, extra }) =>
  missing.length > 0 &&
  missing.every(
    ({ datum, item }) =>
      "parts" in datum &&
      extra.some(({ lineage, text }) => lineage[0]?.datum.kind === "text" && text === item.text),
  ) &&
  "Look at the types: your results are strings that only look like the elements asked for.";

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
