import * as model from "../../../../model";
import { GO_DIALECT, KV, showElement } from "../core/elements";
import { apply, isPCollection, unwrap, wrap, type PCollection, type Scope } from "../core/pipeline";
import { untyped, type Typed } from "../../stdlib/language/typed";
import { acceptedFunction } from "../core/functions";

type Test<T> = (element: T) => boolean;

/** Fails the run unless the collection holds just these values, or those of another collection. */
export function Equals<T>(s: Scope, col: PCollection<T>, ...values: unknown[]): PCollection<T> {
  const [other] = values;
  if (!isPCollection(other)) {
    return EqualsList(s, col, values);
  }
  apply(s, "passert.Equals", (graph) =>
    whenBothComplete(graph, col, other, (actual, expected) =>
      model.requireSameElements(actual, expected, GO_DIALECT),
    ),
  );
  return col;
}

/** Fails the run unless the collection holds just the items of this slice, in any order. */
export function EqualsList<T>(
  s: Scope,
  col: PCollection<T>,
  list: readonly unknown[] | Typed,
): PCollection<T> {
  const expected = ((untyped(list) ?? []) as unknown[]).map(untyped);
  return check(s, "passert.Equals", col, (all) =>
    model.requireSameElements(all, expected, GO_DIALECT),
  );
}

/** Fails the run unless two collections of numbers agree, in sorted order, within a threshold. */
export function EqualsFloat(
  s: Scope,
  col: PCollection<number>,
  other: PCollection<number>,
  threshold: number,
): void {
  const sorted = (numbers: number[]): number[] => numbers.toSorted((left, right) => left - right);
  apply(s, "passert.EqualsFloat", (graph) =>
    whenBothComplete(graph, col, other, (actual, expected) => {
      const wanted = sorted(expected);
      const isNear = (value: number, index: number): boolean =>
        Math.abs(value - wanted[index]) <= threshold;
      const agrees = actual.length === wanted.length && sorted(actual).every(isNear);
      expect(
        agrees,
        `${showElement(sorted(actual))} is not within ${threshold} of ${showElement(wanted)}`,
      );
    }),
  );
}

/** Fails the run unless every number lies between the bounds. */
export function AllWithinBounds(
  s: Scope,
  col: PCollection<number>,
  low: number,
  high: number,
): void {
  every(
    s,
    "passert.AllWithinBounds",
    col,
    (value) => value >= Math.min(low, high) && value <= Math.max(low, high),
  );
}

/** Fails the run unless the collection has this many elements. */
export function Count(s: Scope, col: PCollection, name: string, count: number): void {
  check(s, `passert.Count(${name})`, col, ({ length }) =>
    expect(length === count, `${name} has ${length} elements, not ${count}`),
  );
}

/** Fails the run unless the collection has `size` numbers with this sum. */
export function Sum(
  s: Scope,
  col: PCollection<number>,
  name: string,
  size: number,
  sum: number,
): void {
  check(s, `passert.Sum(${name})`, col, (all) => {
    const total = model.combineValues(model.summing(), all);
    expect(
      all.length === size && total === sum,
      `${name} has ${all.length} numbers with the sum ${total}, not ${size} with ${sum}`,
    );
  });
}

/** Fails the run if the collection has an element. */
export function Empty<T>(s: Scope, col: PCollection<T>): PCollection<T> {
  return check(s, "passert.Empty", col, (all) => model.requireSameElements(all, [], GO_DIALECT));
}

/** Fails the run if the collection has no element. */
export function NonEmpty<T>(s: Scope, col: PCollection<T>): PCollection<T> {
  return check(s, "passert.NonEmpty", col, ({ length }) =>
    expect(length > 0, "the collection is empty"),
  );
}

/** Fails the run unless every element passes the test. */
export function True<T>(s: Scope, col: PCollection<T>, test: Test<T> | Typed): PCollection<T> {
  return every(s, "passert.True", col, acceptedFunction(test, unwrap(col).type?.parts));
}

/** Fails the run if any element passes the test. */
export function False<T>(s: Scope, col: PCollection<T>, test: Test<T> | Typed): PCollection<T> {
  const passes = acceptedFunction<Test<T>>(test, unwrap(col).type?.parts);
  return every(s, "passert.False", col, (element) => !passes(element));
}

/** The elements that only the left has, that both have, and that only the right has. */
export function Diff<T>(
  s: Scope,
  left: PCollection<T>,
  right: PCollection<T>,
): [PCollection<T>, PCollection<T>, PCollection<T>] {
  return apply(s, "passert.Diff", () => {
    const [first, second] = [unwrap(left), unwrap(right)];
    const part = (copies: (inLeft: number, inRight: number) => number): PCollection<T> =>
      wrap(model.compareCounts(first.collection, second.collection, copies), first.type);
    return [
      part((inLeft, inRight) => inLeft - inRight),
      part(Math.min),
      part((inLeft, inRight) => inRight - inLeft),
    ];
  });
}

function check<T>(
  s: Scope,
  label: string,
  col: PCollection<T>,
  assert: (all: T[]) => void,
): PCollection<T> {
  apply(s, label, () => model.assertWhenComplete(unwrap(col).collection, assert));
  return col;
}

function every<T>(s: Scope, label: string, col: PCollection<T>, test: Test<T>): PCollection<T> {
  return check(s, label, col, (all) => {
    const failing = all.filter((element) => !test(element));
    expect(failing.length === 0, `these elements do not pass: ${showElement(failing)}`);
  });
}

function whenBothComplete<T>(
  graph: model.Graph,
  left: PCollection<T>,
  right: PCollection<T>,
  assert: (left: T[], right: T[]) => void,
): void {
  const sides = [left, right].map((col, side) =>
    model.map(
      model.windowInto(unwrap(col).collection, model.DEFAULT_WINDOWING),
      (element) => new KV(side, element),
    ),
  );
  model.assertWhenComplete(model.flatten(graph, sides), (all) => {
    const [lefts, rights] = [0, 1].map((side) =>
      all.filter(({ key }) => key === side).map(({ value }) => value),
    );
    assert(lefts, rights);
  });
}

function expect(holds: boolean, otherwise: string): void {
  if (!holds) {
    throw new model.PipelineError(`The assertion failed: ${otherwise}.`, {
      hint: "Mend the steps before it, or what it expects.",
    });
  }
}
