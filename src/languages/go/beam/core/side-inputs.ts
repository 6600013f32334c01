import * as model from "../../../../model";
import type { GoType } from "../../stdlib/language/go-type";
import { iterate, type Iter } from "./iterators";
import { unwrap, type PCollection } from "./pipeline";
import { unchanged, type TypeBindings } from "./type-bindings";
import { encoded } from "../rules/coders";
import { fault } from "../rules/faults";
import { checkSideInput } from "../rules/side-inputs";

/** A whole collection that a DoFn reads beside each element: `{ Input: col }`. */
export interface SideInput<T = unknown> {
  Input: PCollection<T>;
}

/** A side input, and how its view becomes an argument. */
export interface SideArgument {
  view: model.SideInput<unknown>;
  toArgument(view: unknown): unknown;
}

/** For a function that declares no signature, a side input is an iterator. */
export function plainSide({ Input }: SideInput): SideArgument {
  return {
    view: model.listView(encoded(unwrap(Input).collection)),
    toArgument: (all) => iterate(all as unknown[]),
  };
}

/** The parameter's type chooses the view: an iterator, a map by key, a slice or a single value. */
export function declaredSide(
  { Input }: SideInput,
  parameter: GoType,
  bindings: TypeBindings,
): SideArgument {
  const { type, collection: made } = unwrap(Input);
  const collection = encoded(made);
  const parts = type?.parts ?? [];
  if (type) {
    checkSideInput(parameter, type);
  }
  if (parameter.kind === "func") {
    const [result] = parameter.results;
    if (result.kind !== "func") {
      return {
        view: model.listView(collection),
        toArgument: iteratorMaker(parameter, parts, bindings),
      };
    }
    if (parameter.params.length === 0) {
      const restart = iteratorMaker(result, parts, bindings);
      return { view: model.listView(collection), toArgument: (all) => () => restart(all) };
    }
    const valuesOf = iteratorMaker(result, parts.slice(1), bindings);
    return {
      view: model.multimapView(collection),
      toArgument: (lookup) => (key: unknown) =>
        valuesOf((lookup as model.ValueMap<unknown, unknown[]>).get(key) ?? []),
    };
  }
  if (parameter.kind === "slice" && parameter.text !== parts[0]?.text) {
    const prepare = bindings.accept(parameter.element, parts[0]);
    const view = model.convertView(model.listView(collection), (all) => all.map(prepare));
    return { view, toArgument: (all) => all };
  }
  return {
    view: model.singletonView(collection),
    toArgument: bindings.accept(parameter, parts[0]),
  };
}

/** Makes iterators of the type `func(*T) bool` or `func(*K, *V) bool`. */
export function iteratorMaker(
  type: GoType,
  parts: (GoType | undefined)[],
  bindings: TypeBindings,
): (elements: unknown) => Iter<unknown> {
  const pointers = type.kind === "func" ? type.params : [];
  const targets = pointers.flatMap((pointer) =>
    pointer.kind === "pointer" ? [pointer.element] : [],
  );
  if (targets.length === 0 || (parts.length > 0 && parts.length !== targets.length)) {
    const wanted = parts.map((part) => `*${part?.text ?? "T"}`).join(", ") || "*T";
    throw fault(
      `values cannot bind to ${type.text}`,
      `The function takes ${type.text} where it is given an iterator.`,
      `Declare that parameter as func(${wanted}) bool.`,
    );
  }
  const conversions = targets.map((target, index) => bindings.accept(target, parts[index]));
  const needed = conversions.every((each) => each === unchanged) ? undefined : conversions;
  return (elements) => iterate(elements as unknown[], needed);
}
