import * as model from "../../../../model";
import { apply, unwrapAs, wrap, type PCollection, type Scope } from "../core/pipeline";
import type { Typed } from "../../stdlib/language/typed";
import { acceptedFunction } from "../core/functions";
import { encoded } from "../rules/coders";

type Test<T> = (element: T) => boolean;

/** The elements that pass the test. */
export function Include<T>(s: Scope, col: PCollection<T>, test: Test<T> | Typed): PCollection<T> {
  return keep(s, "filter.Include", col, test, true);
}

/** The elements that fail the test. */
export function Exclude<T>(s: Scope, col: PCollection<T>, test: Test<T> | Typed): PCollection<T> {
  return keep(s, "filter.Exclude", col, test, false);
}

/** Each distinct element once. */
export function Distinct<T>(s: Scope, col: PCollection<T>): PCollection<T> {
  return apply(s, "filter.Distinct", () => {
    const { collection, type } = unwrapAs(col, "single");
    return wrap(model.distinct(encoded(collection)), type);
  });
}

function keep<T>(
  s: Scope,
  label: string,
  col: PCollection<T>,
  given: Test<T> | Typed,
  keepsPassing: boolean,
): PCollection<T> {
  return apply(s, label, () => {
    const { collection, type } = unwrapAs(
      col,
      "single",
      "fn does not satisfy signature, too many parameters",
    );
    const test = acceptedFunction<(element: T) => unknown>(given, type?.parts);
    const kept = model.filter(collection, (element) => {
      const verdict = test(element);
      return keepsPassing || verdict instanceof Promise ? verdict : !verdict;
    });
    return wrap(kept, type);
  });
}
