import * as model from "../../../../model";
import { CoGBK, KV, showElement, single } from "../core/elements";
import { apply, unwrap, wrap, type PCollection, type Scope } from "../core/pipeline";
import { withType } from "../../stdlib/language/typed";
import { Sprintf } from "../../stdlib/packages/fmt";
import { logLine } from "../../stdlib/packages/log";

/** As in Go, printing a grouped collection passes on only its keys. */
type Printed<T> = T extends CoGBK<infer K, unknown[]> ? K : T;

/** Logs each element as `Elm: value`, or `Elm: (key,value)`, and passes it on. */
export function Print<T>(s: Scope, col: PCollection<T>): PCollection<Printed<T>> {
  return Printf(s, "Elm: %v", col);
}

/** Logs each element by a format with one verb. A pair or a group fills it as one string. */
export function Printf<T>(s: Scope, format: string, col: PCollection<T>): PCollection<Printed<T>> {
  return apply(s, "debug.Print", () => {
    const { collection, type } = unwrap(col);
    const printed = model.map(collection, (element): unknown => {
      const isComposite = element instanceof KV || element instanceof CoGBK;
      const value = isComposite ? showElement(element, type) : withType(element, type?.parts[0]);
      logLine("output", Sprintf(format, value));
      return element instanceof CoGBK ? element.key : element;
    });
    return wrap(printed, type?.form === "CoGBK" ? single(type.parts[0]) : type);
  });
}

/** Up to `count` elements, whichever come first. */
export function Head<T>(s: Scope, col: PCollection<T>, count: number): PCollection<T> {
  return apply(s, "debug.Head", () =>
    wrap(model.takeAny(unwrap(col).collection, count), unwrap(col).type),
  );
}

/** Consumes a collection and does nothing with it. */
export function Discard(s: Scope, col: PCollection): void {
  apply(s, "debug.Discard", () => model.forEach(unwrap(col).collection, () => {}));
}
