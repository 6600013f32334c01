import * as model from "../../../../model";
import { ExtraArguments } from "../core/element";
import { pipe } from "../core/pipe";
import {
  collectionOf,
  collectionsIn,
  PCollection,
  source,
  step,
  type Pipeline,
  type Transform,
} from "../core/pipeline";
import { BuiltIn, nameInLabel, PTransform } from "../core/ptransform";
import { breaksRule, sdkError } from "../core/rules";
import { verifyElement } from "../encoding/coding";
import { hintOfElements } from "../hints/of-values";
import { bytes, Bytes } from "../../stdlib/language/bytes";
import { Dict } from "../../stdlib/language/dict";
import { iterate } from "../../stdlib/language/items";
import { isNumeric } from "../../stdlib/language/numbers";
import { typeName, withArticle, type Any } from "../../stdlib/language/protocol";
import { toMillis } from "../time/timestamp";
import { Timestamped } from "../time/timestamped";
import type { Emitted } from "./element-wise";

const ENCODED_AT_ONCE = 20;

/** Starts a pipeline from values in memory. A dict gives its `(key, value)` pairs. */
export function Create<K, V>(values: Dict<K, V>): PTransform<Pipeline, PCollection<Any>>;
export function Create<T = Any>(values: Iterable<T>): PTransform<Pipeline, PCollection<Emitted<T>>>;
export function Create(values: Iterable<unknown>): PTransform<Pipeline, PCollection> {
  if (typeof values === "string" || values instanceof Bytes) {
    throw sdkError(
      "TypeError",
      "Create refuses to treat a string as a list of elements.",
      "Put it in a list: beam.Create([text]).",
    );
  }
  const elements = [...(values instanceof Dict ? values.items() : iterate(values))];
  // The SDK encodes them at once.
  const type = hintOfElements(elements);
  elements.slice(0, ENCODED_AT_ONCE).forEach((element) => verifyElement(element, type));
  const stamp = (element: unknown): model.Timestamped<unknown> =>
    element instanceof Timestamped
      ? { value: element.value, timestamp: toMillis(element.timestamp) }
      : { value: element, timestamp: model.MIN_TIMESTAMP };
  return source(
    "Create",
    (graph) =>
      elements.some((element) => element instanceof Timestamped)
        ? model.createTimestamped(graph, elements.map(stamp))
        : model.create(graph, elements),
    elements,
  );
}

/** Starts a pipeline with one element, the empty bytes, to set a function going. */
export function Impulse(): PTransform<Pipeline, PCollection<Bytes>> {
  return source("Impulse", (graph) => model.impulse(graph, bytes()));
}

/** Merges several collections into one: `beam.pipe([a, b], beam.Flatten())`. */
export function Flatten<T = Any>(): PTransform<PCollection<T>[], PCollection<T>> {
  return new BuiltIn("Flatten", (input) => {
    const [first] = collectionsIn(input);
    if (input instanceof PCollection || !first) {
      throw sdkError(
        "ValueError",
        `Flatten merges several PCollections, but was given ${first ? "one" : "none"}.`,
        "Apply it to a tuple of them. To flatten elements that are lists, use FlatMap.",
      );
    }
    const parts = Array.isArray(input) ? input : collectionsIn(input);
    const inputs = parts.flatMap((part) => collectionToMerge(part, first.collection.graph));
    if (input instanceof Dict) {
      const hint = "Apply it to a tuple of them. To join them by key, use CoGroupByKey.";
      breaksRule("TypeError", "Flatten cannot take its PCollections from a dict.", hint);
    }
    return new PCollection(flatten(inputs));
  });
}

/** Plain values among the inputs become a collection of their own. */
function collectionToMerge(part: unknown, graph: model.Graph): model.Collection<Any>[] {
  if (part instanceof PCollection) {
    return [part.collection];
  }
  if (Array.isArray(part) && collectionsIn(part).length === 0) {
    return [model.create(graph, part)];
  }
  breaksRule(
    "TypeError",
    `One of the inputs to merge is ${withArticle(part instanceof PTransform ? "transform" : typeName(part))}, and not a PCollection.`,
    "Apply each source to the pipeline first, and put the PCollections in one flat tuple.",
  );
  return [];
}

/** The SDK lets the inputs' triggers differ, and keeps the first. */
function flatten<T>(inputs: model.Collection<T>[]): model.Collection<T> {
  const [{ graph, windowing }] = inputs;
  const differ = (part: (windowing: model.Windowing) => unknown): boolean =>
    inputs.some(
      (input) => JSON.stringify(part(input.windowing)) !== JSON.stringify(part(windowing)),
    );
  if (differ(({ windowFn }) => windowFn.description) || !differ(({ trigger }) => trigger)) {
    return model.flatten(graph, inputs);
  }
  model.host().warn({
    message: "The inputs of Flatten have unlike triggers. Its output takes that of the first.",
    hint: "Apply the same windows and trigger to each input before bringing them together.",
  });
  return graph.addStep({ kind: "flatten" }, inputs);
}

/** Merges a collection with others, or with the outputs of sources. */
export function FlattenWith(...others: (PCollection | PTransform)[]): Transform<Any, Any> {
  return new BuiltIn("FlattenWith", (input) => {
    const more = others.map((one) => (one instanceof PTransform ? input.pipeline.apply(one) : one));
    return pipe([input, ...more], Flatten());
  });
}

/** The function of a `Partition`, as a class. */
export abstract class PartitionFn<T = Any> {
  /** The index of the element's partition, from 0 to `count - 1`. */
  abstract partition_for(element: T, count: number, ...args: Any[]): number;
}

/** Splits a collection into `count` of them, by the index that the function gives each element. */
export function Partition<T = Any>(
  fn: PartitionFn<T> | PartitionFn<T>["partition_for"],
  count: number,
  ...args: unknown[]
): PTransform<PCollection<T>, PCollection<T>[]> {
  if (typeof fn !== "function" && !(fn instanceof PartitionFn)) {
    const hint = "Give the function first, and then the number of partitions.";
    throw sdkError("TypeError", "Partition was given something that it cannot call.", hint);
  }
  const extra = new ExtraArguments([count, ...args]);
  const call = extra.bind(fn instanceof PartitionFn ? fn.partition_for.bind(fn) : fn);
  const indexOf: typeof call = (element, context) => {
    const index = call(element, context);
    if (!isNumeric(index)) {
      const message = `The partition function returned a '${typeName(index)}', and not an int.`;
      breaksRule("ValueError", message, `Return a whole number from 0 to ${count - 1}.`);
    }
    return index;
  };
  return new BuiltIn(`Partition(${nameInLabel(fn)})`, (input) =>
    model
      .partition(collectionOf(input), count, indexOf, extra)
      .map((part) => new PCollection(part)),
  );
}

/** Deals the same elements into new bundles. */
export function Reshuffle<T = Any>(): Transform<T, T> {
  return step("Reshuffle", model.reshuffle);
}

/** Applies transforms, or functions of the collection, on the side, and passes its input on. */
export function Tee<T = Any>(
  ...consumers: (PTransform<PCollection<T>> | ((input: PCollection<T>) => unknown))[]
): Transform<T, T> {
  return new BuiltIn("Tee", (input) => {
    consumers.forEach((one) => (one instanceof PTransform ? input.apply(one) : one(input)));
    return input;
  });
}

/** Passes each element on once its window is complete in every signal. */
export function WaitOn<T = Any>(...signals: PCollection[]): Transform<T, T> {
  return step("WaitOn", (input) => model.waitOn(input, signals.map(collectionOf)));
}
