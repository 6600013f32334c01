import * as model from "../../../../model";
import { parseType, type GoType } from "../../stdlib/language/go-type";
import { clone } from "../../stdlib/language/structs";
import {
  commonType,
  isOpenType,
  Typed,
  typeOf,
  underlyingOf,
  untyped,
} from "../../stdlib/language/typed";
import { describeType, KV, pair, showElement, single, type ElementType } from "./elements";
import { requireOneType } from "./grouping";
import type { Arguments } from "./par-do";
import { apply, unwrap, unwrapAs, wrap, type PCollection, type Scope } from "./pipeline";
import { spread } from "./plain-call";
import { acceptedFunction } from "./functions";
import { encoded } from "../rules/coders";
import { underFirstTrigger } from "../rules/windows";
import { breaksRule, fault } from "../rules/faults";

/** Beam makes these transforms of DoFns, and so reports them as it does any other. */
const TOO_FEW_INPUTS = "too few inputs: forgot an input";

type Plain<T> = [T] extends [Typed] ? unknown : T;

/** A collection of these values, which must be of one type. */
export function Create<T>(s: Scope, ...values: (T | Typed)[]): PCollection<Plain<T>> {
  return apply(s, "Create", (graph) => {
    if (values.length === 0) {
      throw new model.PipelineError("beam.Create has no values.", {
        hint: "For an empty collection, use beam.CreateList with an empty slice.",
      });
    }
    return createFrom(graph, values);
  });
}

/** A collection of the items of a slice, which may be empty. */
export function CreateList<T>(s: Scope, list: readonly T[] | Typed): PCollection<T> {
  return apply(s, "CreateList", (graph) => {
    const values = untyped(list);
    if (!Array.isArray(values)) {
      throw new model.PipelineError(
        "input must be a slice or array: beam.CreateList needs a slice.",
        {
          hint: "To pass values one by one, use beam.Create.",
        },
      );
    }
    const shape = list instanceof Typed ? underlyingOf(list.goType) : undefined;
    return createFrom(graph, values, shape?.kind === "slice" ? shape.element : undefined);
  });
}

function createFrom<T>(graph: model.Graph, values: unknown[], declared?: GoType): PCollection<T> {
  const elements = values.map((value) => clone(untyped(value)));
  const type = declared && !isOpenType(declared) ? single(declared) : elementTypeOf(values);
  return wrap(encoded(model.create(graph, elements)), type);
}

/** The type that values show. A declared type on any of them stands for all. */
export function elementTypeOf(values: unknown[]): ElementType | undefined {
  const [first] = values;
  if (first instanceof KV) {
    return pair(undefined, undefined);
  }
  const odd = values.find((value) => typeof untyped(value) !== typeof untyped(first));
  if (odd !== undefined) {
    requireOneType("a value has another type than the first", "values", [
      typeOf(first),
      typeOf(odd),
    ]);
  }
  const declared = values.find((value) => value instanceof Typed);
  return values.length === 0 ? undefined : single(declared?.goType ?? commonType(values));
}

/** One empty element, to set going a DoFn that makes its own data. */
export function Impulse(s: Scope): PCollection<number[]> {
  return apply(s, "Impulse", (graph) =>
    wrap(model.impulse(graph, []), single(parseType("[]byte"))),
  );
}

/** All the elements of several collections of one type. */
export function Flatten<T>(s: Scope, ...cols: PCollection<T>[]): PCollection<T> {
  return apply(s, "Flatten", (graph) => {
    const inputs = cols.map(unwrap);
    const types = inputs.map(({ type }) => type);
    const known = types.find((type) => type !== undefined);
    const parts = [0, 1].map((index) =>
      requireOneType(
        "mismatched Flatten input types",
        "elements",
        types.map((type) => type?.parts[index]),
      ),
    );
    const odd = types.find((type) => type && type.form !== known!.form);
    if (odd) {
      const reason = `One input is of ${describeType(known!)}, and another of ${describeType(odd)}.`;
      breaksRule(
        "mismatched Flatten input types",
        reason,
        "Give them one form with a ParDo first.",
      );
    } else if (known?.form === "CoGBK" && cols.length > 1) {
      const reason = "Groups cannot be merged.";
      breaksRule(
        "Flatten input type cannot be CoGBK",
        reason,
        "Flatten the pairs, then group them.",
      );
    }
    const flattened = model.flatten(
      graph,
      underFirstTrigger(inputs.map(({ collection }) => collection)),
    );
    return wrap(
      encoded(flattened),
      known && { form: known.form, parts: parts.slice(0, known.parts.length) },
    );
  });
}

/** Splits a collection into `count`, by a function that gives each element's index. */
export function Partition<T>(
  s: Scope,
  count: number,
  indexOf:
    (unknown extends T ? (...args: never[]) => number : (...args: Arguments<T>) => number) | Typed,
  col: PCollection<T>,
): PCollection<T>[] {
  return apply(s, `Partition(${count})`, () => {
    const { collection, type } = unwrap(col);
    const choose = acceptedFunction(indexOf, type?.parts, "int") as (...args: unknown[]) => number;
    const parts = model.partition(collection, count, (element) => {
      const index = choose(...spread(element));
      if (index < 0 || index >= count) {
        throw fault(
          `partitionFn(${showElement(element, type)}) = ${index}, want [0,${count})`,
          `The partition function returned ${index}, which is no partition.`,
          `Return a whole number from 0 to ${count - 1}.`,
        );
      }
      return index;
    });
    return parts.map((part) => wrap(part, type));
  });
}

/** The same elements, dealt out afresh among the workers. */
export function Reshuffle<T>(s: Scope, col: PCollection<T>): PCollection<T> {
  return apply(s, "Reshuffle", () =>
    wrap(model.reshuffle(encoded(unwrap(col).collection)), unwrap(col).type),
  );
}

/** Gives every element the key 0. */
export function AddFixedKey<T>(s: Scope, col: PCollection<T>): PCollection<KV<number, T>> {
  return apply(s, "AddFixedKey", () => {
    const { collection, type } = unwrapAs(col, "single");
    return wrap(
      model.withKeys(collection, () => 0),
      pair(parseType("int"), type?.parts[0]),
    );
  });
}

/** The values of pairs. */
export function DropKey<K, V>(s: Scope, col: PCollection<KV<K, V>>): PCollection<V> {
  return apply(s, "DropKey", () => {
    const { collection, type } = unwrapAs(col, "KV", TOO_FEW_INPUTS);
    return wrap(model.values(collection), single(type?.parts[1]));
  });
}

/** The keys of pairs. */
export function DropValue<K, V>(s: Scope, col: PCollection<KV<K, V>>): PCollection<K> {
  return apply(s, "DropValue", () => {
    const { collection, type } = unwrapAs(col, "KV", TOO_FEW_INPUTS);
    return wrap(model.keys(collection), single(type?.parts[0]));
  });
}

/** Pairs with key and value exchanged. */
export function SwapKV<K, V>(s: Scope, col: PCollection<KV<K, V>>): PCollection<KV<V, K>> {
  return apply(s, "SwapKV", () => {
    const { collection, type } = unwrapAs(col, "KV", TOO_FEW_INPUTS);
    return wrap(model.swap(collection), pair(type?.parts[1], type?.parts[0]));
  });
}

/** The items of each slice, as elements of their own. */
export function Explode<T>(s: Scope, col: PCollection<T[]>): PCollection<T> {
  return apply(s, "beam.Explode", () => {
    const { collection, type } = unwrapAs(col, "single");
    const list = type?.parts[0];
    if (list && underlyingOf(list).kind !== "slice") {
      const reason = `beam.Explode needs slices, but its input is of ${list.text}.`;
      breaksRule(`${list.text} is not assignable to []T`, reason, "Split each element in a ParDo.");
    }
    return wrap(
      model.flatMap(collection, (items) => items),
      single(list?.kind === "slice" ? list.element : undefined),
    );
  });
}
