import type { Collection } from "../graph/collection";
import type { SideInput } from "../graph/steps";
import { PipelineError } from "../problem";
import { ValueMap } from "../values/value-map";
import { keyReader } from "./pairs";

/** The collection's one element. `whenEmpty` supplies a default. */
export function singletonView<T>(collection: Collection<T>, whenEmpty?: () => T): SideInput<T> {
  return {
    collection,
    latestOnly: true,
    toView(elements) {
      if (elements.length === 1) {
        return elements[0] as T;
      }
      if (elements.length === 0 && whenEmpty) {
        return whenEmpty();
      }
      const { name } = collection.producer;
      throw new PipelineError(
        `A singleton side input needs exactly one element, but "${name}" has ${elements.length}.`,
        {
          rule: elements.length === 0 ? "singletonOfNone" : "singletonOfMany",
          hint:
            elements.length === 0
              ? "Give the side input a default value."
              : "Combine it into one value first, or read it as a list.",
        },
      );
    },
  };
}

/** All the elements, in no fixed order. */
export function listView<T>(collection: Collection<T>): SideInput<T[]> {
  return { collection, latestOnly: false, toView: (elements) => [...elements] as T[] };
}

/** Each key of a collection of pairs, with all its values. */
export function multimapView<Key, Value>(
  collection: Collection<unknown>,
): SideInput<ValueMap<Key, Value[]>> {
  const { dialect } = collection.graph;
  const keyOf = keyReader(dialect);
  return convertView(listView(collection), (pairs) => {
    const lookup = new ValueMap<Key, Value[]>();
    for (const pair of pairs) {
      const key = keyOf(pair) as Key;
      const known = lookup.get(key) ?? [];
      known.push(dialect.pairs.value(pair) as Value);
      lookup.set(key, known);
    }
    return lookup;
  });
}

/** Each key with its one value. On a repeated key an SDK fails, or keeps an arbitrary value. */
export function mapView<Key, Value>(
  collection: Collection<unknown>,
  repeatedKeys: "error" | "keepOne",
): SideInput<ValueMap<Key, Value>> {
  return convertView(multimapView<Key, Value>(collection), (lookup) => {
    const entries = Array.from(lookup, ([key, values]): [Key, Value] => {
      if (values.length > 1 && repeatedKeys === "error") {
        const printed = collection.graph.dialect.format(key);
        throw new PipelineError(`A map side input has several values for the key ${printed}.`, {
          rule: "repeatedMapKey",
          hint: "Combine it per key first, or read it as a multimap.",
        });
      }
      return [key, values[values.length - 1]];
    });
    return new ValueMap(entries);
  });
}

/** The same side input in another shape. `convert` runs once a window, not once an element. */
export function convertView<From, To>(
  input: SideInput<From>,
  convert: (view: From) => To,
): SideInput<To> {
  return { ...input, toView: (elements) => convert(input.toView(elements)) };
}
