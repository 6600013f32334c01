import * as model from "../../../../model";
import { apply, unwrap, wrap, type PCollection, type Scope } from "../core/pipeline";

/** Passes each element on once its window is complete in every signal. */
export function On<T>(
  s: Scope,
  col: PCollection<T>,
  ...signals: PCollection<unknown>[]
): PCollection<T> {
  return apply(s, "wait.On", () => {
    const { collection, type } = unwrap(col);
    const awaited = signals.map((signal) => unwrap(signal).collection);
    return wrap(model.waitOn(collection, awaited), type);
  });
}
