import type { Comparison } from "../../course/rules";
import type { Datum, Leaf, Structure } from "../../model/observation";
import { compareLines, NEAR } from "../compare-lines";
import { ROUNDING_ERROR } from "../line-form";

/** How alike two elements must be. */
export interface Tolerance {
  compare: Comparison;
  /** Whether the order inside a list means nothing. */
  isUnordered: boolean;
  /** Whether `5.0` is told from `5`. */
  tellsFloats: boolean;
  /** Whether a pair, a list and a record of the same values are told apart. */
  tellsStructures: boolean;
}

export function isNumeric({ kind }: Datum): boolean {
  return kind === "int" || kind === "float";
}

export function leavesOf(datum: Datum, isUnordered = false): Leaf[] {
  if (!("parts" in datum)) return [datum];
  return partsOf(datum, isUnordered).flatMap((part) => leavesOf(part, isUnordered));
}

/** Whether some of its values may come in any order. */
export function hasFreeOrder(datum: Datum, isUnordered: boolean): boolean {
  if (!("parts" in datum)) return false;
  const isFree = datum.kind === "record" || isBag(datum, isUnordered);
  return isFree || datum.parts.some((part) => hasFreeOrder(part, isUnordered));
}

export function sameValue(expected: Datum, actual: Datum, tolerance: Tolerance): boolean {
  const { compare, isUnordered, tellsStructures } = tolerance;
  if (compare === "count") {
    const areLists = expected.kind === "list" && actual.kind === "list";
    return !areLists || expected.parts.length === actual.parts.length;
  }
  const same = (left: Datum, right: Datum): boolean => sameValue(left, right, tolerance);
  if (!("parts" in expected) && !("parts" in actual)) return sameLeaf(expected, actual, tolerance);

  if ("parts" in expected && "parts" in actual) {
    const named = fieldsNamedAlike(expected, actual);
    const mayHaveMore = !tellsStructures || expected.parts.length === actual.parts.length;
    if (named && mayHaveMore) return allAlike(expected.parts, named, same);
    if (expected.kind === actual.kind && expected.kind !== "record") {
      const [left, right] = [partsOf(expected, isUnordered), partsOf(actual, isUnordered)];
      if (allAlike(left, right, same)) return true;
    }
  }
  if (tellsStructures) return false;

  const isRecord = expected.kind === "record" || actual.kind === "record";
  const [left, right] = [expected, actual].map((datum) => {
    const leaves = leavesOf(datum, isUnordered);
    // The fields of a record may stand in any order, and under any names.
    return isRecord
      ? leaves.toSorted((a, b) => Number(isNumeric(a)) - Number(isNumeric(b)))
      : leaves;
  });
  return allAlike(left, right, same);
}

export function sameLeaf(expected: Leaf, actual: Leaf, tolerance: Tolerance): boolean {
  if (!isNumeric(expected) || !isNumeric(actual)) {
    return (
      isNumeric(expected) === isNumeric(actual) && sameText(expected.text, actual.text, tolerance)
    );
  }
  if (tolerance.tellsFloats && expected.kind !== actual.kind) return false;
  return expected.text === actual.text || sameNumber(expected, Number(actual.text), tolerance);
}

export function sameNumber(expected: Leaf, actual: number, { compare }: Tolerance): boolean {
  const wanted = Number(expected.text);
  const error = Math.abs(wanted - actual);
  if (compare === "approximate") return error <= NEAR * Math.abs(wanted);
  if (compare !== "exact") return true;
  const areWhole = Number.isInteger(wanted) && Number.isInteger(actual);
  if (areWhole) return error === 0 && Number.isSafeInteger(wanted);
  return error <= ROUNDING_ERROR * Math.max(1, Math.abs(wanted));
}

export function sameText(expected: string, actual: string, tolerance: Tolerance): boolean {
  const { compare, isUnordered, tellsFloats } = tolerance;
  const plain = (text: string): string =>
    tellsFloats ? text : text.replace(/(?<=\d)\.0(?!\d)/g, "");
  if (plain(expected) === plain(actual)) return true;
  const mayBeRounded = /\.\d{9}/.test(expected + actual);
  const isLoose = compare !== "exact" || isUnordered || mayBeRounded;
  return isLoose && compareLines([expected], [actual], compare).matches;
}

/** With its types in sight, for where the printed forms of two elements are alike. */
export function typedText(datum: Datum): string {
  if (!("parts" in datum)) {
    if (datum.kind === "text") return JSON.stringify(datum.text);
    return datum.kind === "float" && /^-?\d+$/.test(datum.text) ? `${datum.text}.0` : datum.text;
  }
  const parts = datum.parts.map((part, at) =>
    datum.names ? `${datum.names[at]}: ${typedText(part)}` : typedText(part),
  );
  const [open, close] = datum.kind === "tuple" ? "()" : datum.kind === "list" ? "[]" : "{}";
  return open + parts.join(", ") + close;
}

function isBag({ kind }: Structure, isUnordered: boolean): boolean {
  return kind === "set" || (kind === "list" && isUnordered);
}

function partsOf(structure: Structure, isUnordered: boolean): Datum[] {
  if (!isBag(structure, isUnordered)) return structure.parts;
  // Kinds come last, and only settle ties such as 1 and "1".
  const keyOf = (part: Datum): string => {
    const leaves = leavesOf(part, isUnordered);
    return [...leaves.map(({ text }) => text), ...leaves.map(({ kind }) => kind)].join("\0");
  };
  return structure.parts
    .map((part) => ({ part, key: keyOf(part) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ part }) => part);
}

/** The actual record's fields in the expected one's order, if it has them all. */
function fieldsNamedAlike(expected: Structure, actual: Structure): Datum[] | undefined {
  const names = actual.names?.map((name) => name.toLowerCase()) ?? [];
  const fields = expected.names?.map((name) => actual.parts[names.indexOf(name.toLowerCase())]);
  return fields?.every(Boolean) ? fields : undefined;
}

function allAlike<T>(left: T[], right: T[], same: (left: T, right: T) => boolean): boolean {
  return left.length === right.length && left.every((part, at) => same(part, right[at]));
}
