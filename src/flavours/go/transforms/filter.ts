import * as model from "../../../model";
import { apply, unwrapAs, wrap, type PCollection, type Scope } from "../beam/pipeline";
import { untyped } from "../language/typed";

type Test<T> = (element: T) => boolean;

/** The elements that pass the test. */
export function Include<T>(s: Scope, col: PCollection<T>, test: Test<T>): PCollection<T> {
  return keep(s, "filter.Include", col, untyped(test) as Test<T>);
}

/** The elements that fail the test. */
export function Exclude<T>(s: Scope, col: PCollection<T>, test: Test<T>): PCollection<T> {
  const isExcluded = untyped(test) as (element: T) => unknown;
  return keep(s, "filter.Exclude", col, (element) => {
    const verdict = isExcluded(element);
    return verdict instanceof Promise ? verdict : !verdict;
  });
}

/** Each distinct element once. */
export function Distinct<T>(s: Scope, col: PCollection<T>): PCollection<T> {
  return apply(s, "filter.Distinct", () => {
    const { collection, type } = unwrapAs(col, "single");
    return wrap(model.distinct(collection), type);
  });
}

function keep<T>(
  s: Scope,
  label: string,
  col: PCollection<T>,
  test: (element: T) => unknown,
): PCollection<T> {
  return apply(s, label, () => {
    const { collection, type } = unwrapAs(col, "single");
    return wrap(
      model.filter(collection, (element) => test(element)),
      type,
    );
  });
}
