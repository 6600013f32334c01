import * as model from "../../../model";
import { inspect } from "../../shared/stdlib/inspect";
import { aFunction } from "../../shared/beam/user-function";
import { builtIn, nameOf } from "./names";
import type { PCollection } from "./pvalue";
import { collectionOf } from "./step";
import type { PTransform } from "./transforms/transform";

const NAME_LENGTH = 100;

/** Fails the run unless the collection holds exactly these elements, in any order. */
export function assertDeepEqual<T>(expected: T[]): PTransform<PCollection<T>, void> {
  const name = `assertDeepEqual(${inspect(expected).slice(0, NAME_LENGTH)})`;
  return builtIn(name, (input: PCollection<T>) => {
    const elements = collectionOf(input);
    model.assertWhenComplete(elements, (actual) =>
      model.requireSameElements(actual, expected, elements.graph.dialect),
    );
  });
}

/** Calls `check` once with all the elements, in no fixed order. It fails the run by throwing. */
export function assertContentsSatisfies<T>(
  check: (actual: T[]) => void,
): PTransform<PCollection<T>, void> {
  return builtIn(`assertContentsSatisfies(${nameOf(aFunction(check))})`, (input: PCollection<T>) =>
    model.assertWhenComplete(collectionOf(input), (actual) => check([...actual])),
  );
}
