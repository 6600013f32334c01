import type { Entry } from "../../model/observation";
import { columnsOf, fieldsOf, rowsOf, type Contents, type Input } from "./input";

/** An input that another one looks things up in, or takes a setting from. */
export function isLookup(input: Input, inputs: Input[]): boolean {
  if (inputs.length < 2) return false;
  const [keys, ...others] = columnsOf(input);
  if (rowsOf(input.entries).length === 1) return true;
  if (others.length === 0 || new Set(keys).size < keys.length) return false;
  const elsewhere = inputs.filter((other) => other !== input).flatMap(columnsOf);
  return elsewhere.some((column) => column.some((cell) => keys.includes(cell)));
}

/**
 * Tells whether other input keeps what the given input seems to promise: a setting is there once,
 * a table has each key once, and a key that was always found in it still is.
 */
export function promiseKeeper(inputs: Input[]): (contents: Contents) => boolean {
  const valuesIn = (index: number, at: number, contents: Contents): unknown[] => {
    const entries: Entry[] = contents[index] ?? inputs[index].entries;
    return rowsOf(entries).map((row) => fieldsOf(inputs[index], row)[at]);
  };
  const promises = inputs.flatMap((table, index) => {
    if (!isLookup(table, inputs)) return [];
    const keys = (contents: Contents): unknown[] => valuesIn(index, 0, contents);
    if (keys([]).length === 1) return [(contents: Contents) => keys(contents).length === 1];

    const isUnique = (contents: Contents): boolean =>
      new Set(keys(contents)).size === keys(contents).length;
    const areFound = inputs.flatMap((other, place) =>
      columnsOf(other).map(
        (_, at) => (contents: Contents) =>
          valuesIn(place, at, contents).every((key) => keys(contents).includes(key)),
      ),
    );
    // Of a long table only the start is known, so it is never changed.
    const isKept = (contents: Contents): boolean => table.isWhole || !contents[index];
    return [isUnique, isKept, ...areFound.filter((holds) => holds([]))];
  });
  return (contents) => promises.every((holds) => holds(contents));
}
