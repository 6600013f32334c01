import * as model from "../../../../model";
import { PYTHON } from "../dialect";
import { collectionOf, type PCollection } from "../core/pipeline";
import { BuiltIn } from "../core/ptransform";
import { sdkError } from "../core/rules";
import { AssertionError } from "../../stdlib/language/errors";
import type { Any } from "../../stdlib/language/protocol";

/** Looks at all of a collection's elements, and raises an error if they are wrong. */
export type Matcher = (actual: Any[]) => unknown;

/** Fails the run unless the collection's elements satisfy the matcher. */
export function assert_that<T>(actual: PCollection<T>, matcher: Matcher, label?: string): void {
  if (typeof matcher !== "function") {
    const hint = "Wrap the expected elements in equal_to.";
    throw sdkError("TypeError", "assert_that needs a matcher, and cannot call this.", hint);
  }
  const { graph } = collectionOf(actual);
  const check = (): void => model.assertWhenComplete(actual.collection, matcher);
  if (label === undefined) {
    graph.apply("assert_that", check, { renameQuietly: true });
  } else {
    actual.apply(label, new BuiltIn("assert_that", check));
  }
}

/** Matches exactly these elements, in any order. */
export function equal_to(expected: Iterable<unknown>): Matcher {
  const elements = [...expected];
  return (actual) => model.requireSameElements(actual, elements, PYTHON);
}

/** Matches a collection with no elements. */
export function is_empty(): Matcher {
  return equal_to([]);
}

/** Matches a collection with at least one element. */
export function is_not_empty(): Matcher {
  return (actual) => {
    if (actual.length === 0) {
      throw new AssertionError("Failed assert: the collection is empty");
    }
  };
}
