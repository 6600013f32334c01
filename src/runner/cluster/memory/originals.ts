import { fieldNames, isHolder, objectCell, sameContents } from "./cells";

/**
 * An SDK copies a DoFn before it runs, but its author may expect to find its changes in the
 * original afterwards. Call the result at the end of a run in one memory, to make that come true:
 * if the program then prints something else than on workers, it relied on it.
 */
export function mirrorInOriginals(originals: Map<object, object>): () => void {
  const pairs = new Map(originals);
  for (const [copy, original] of pairs) {
    for (const [part, own] of partsOf(copy, original)) {
      if (isCopyOf(part, own) && !pairs.has(part)) {
        pairs.set(part, own as object);
      }
    }
  }
  const before = Array.from(pairs, ([copy, original]) => {
    const cell = objectCell(copy);
    return { cell, contents: cell.read(), original };
  });
  return () => {
    for (const { cell, contents, original } of before) {
      if (!sameContents(cell.read(), contents)) {
        objectCell(original).write(cell.read());
      }
    }
  };
}

function partsOf(copy: object, original: object): [unknown, unknown][] {
  if (Array.isArray(copy) || copy instanceof Map || copy instanceof Set) {
    const own = objectCell(original).read();
    return objectCell(copy)
      .read()
      .map((part, index) => [part, own[index]]);
  }
  return fieldNames(copy).map((key) => [Reflect.get(copy, key), Reflect.get(original, key)]);
}

function isCopyOf(part: unknown, own: unknown): part is object {
  return (
    typeof part === "object" &&
    part !== own &&
    isHolder(part) &&
    isHolder(own) &&
    Object.getPrototypeOf(part) === Object.getPrototypeOf(own)
  );
}
