import { ValueMap } from "./value-map";

export interface MultisetDifference<T> {
  missing: T[];
  unexpected: T[];
}

/** Compares by value, in any order, counting repeats. */
export function multisetDifference<T>(
  actual: Iterable<T>,
  expected: Iterable<T>,
): MultisetDifference<T> {
  const wanted = new ValueMap<T, number>();
  for (const value of expected) {
    wanted.set(value, (wanted.get(value) ?? 0) + 1);
  }
  const unexpected: T[] = [];
  for (const value of actual) {
    const remaining = wanted.get(value) ?? 0;
    if (remaining > 0) {
      wanted.set(value, remaining - 1);
    } else {
      unexpected.push(value);
    }
  }
  const missing = [...wanted].flatMap(([value, count]) => Array<T>(count).fill(value));
  return { missing, unexpected };
}
