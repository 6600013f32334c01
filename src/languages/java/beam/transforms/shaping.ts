import * as model from "../../../../model";
import { coded, encodingOf } from "../coders/collections";
import { encodingText, holdsItems, isKnown, itemsOf, keysOf } from "../coders/encoding";
import { requireDeterministic } from "../coders/keys";
import { requireArgument } from "../core/rejection";
import { Parcel } from "../serialization/parcel";
import {
  PCollection,
  SAME_CODER,
  transform,
  type PCollectionView,
  type Transform,
} from "../core/p-collection";
import { builtIn, PTransform } from "../core/p-transform";
import { PCollectionList } from "../core/tuples";
import type { Source } from "./sources";

/** Gives an element's partition, from 0 to `partitions - 1`. */
export type PartitionFn<T> =
  | ((element: T, partitions: number, c: SideInputs) => number)
  | { partitionFor(element: T, partitions: number, c: SideInputs): number };

/** Reads the views that a function was given. */
export interface SideInputs {
  sideInput<View>(view: PCollectionView<View>): View;
}

const NO_INPUT = {
  reason: "there is no input to take one from",
  cure: "Call .setCoder(…) on the step's output.",
};

/** Brings collections, or lists, together. */
export const Flatten = {
  /** All the elements of a `PCollectionList`, as one collection. */
  pCollections: <T>(): PTransform<PCollectionList<T>, PCollection<T>> =>
    builtIn("Flatten.PCollections", (list) => {
      const inputs = list.getAll().map(({ collection }) => collection);
      return flattened(list.graph, inputs);
    }),
  /** The items of each list, as elements of their own. */
  iterables: <T>(): Transform<Iterable<T>, T> =>
    transform(
      "Flatten.Iterables",
      (input) => model.flatMap(input, (items) => items),
      (input) => {
        requireArgument(
          holdsItems(input) || !isKnown(input),
          `Flatten.iterables needs the coder of a list or an iterable, but its input has ${encodingText(input)}.`,
          "Declare the elements as a List or an Iterable.",
        );
        return itemsOf(input);
      },
    ),
  /** The input together with another collection, or with what a source gives. */
  with: <T>(other: PCollection<T> | Source<T>): Transform<T, T> =>
    builtIn("Flatten.With", (input) => {
      const { collection } = other instanceof PTransform ? input.getPipeline().apply(other) : other;
      return flattened(collection.graph, [input.collection, collection]);
    }),
};

/** The first input's coder serves for all. */
function flattened<T>(graph: model.Graph, inputs: model.Collection<T>[]): PCollection<T> {
  const [first = NO_INPUT] = inputs.map(encodingOf);
  return new PCollection(coded(model.flatten(graph, inputs), first));
}

/** Splits a collection into a fixed number of them. */
export const Partition = {
  /** The function gives each element's partition, and may read these views to do so. */
  of: <T>(
    partitions: number,
    fn: PartitionFn<T>,
    views: PCollectionView<unknown>[] = [],
  ): PTransform<PCollection<T>, PCollectionList<T>> =>
    builtIn("Partition", ({ collection }) => {
      const parcel = new Parcel(fn).post(collection.graph);
      const indexOf = (element: T, step: model.ProcessContext<never>): number => {
        const c: SideInputs = { sideInput: (view) => step.sideInput(view.sideInput) };
        const { content } = parcel;
        return typeof content === "function"
          ? content(element, partitions, c)
          : content.partitionFor(element, partitions, c);
      };
      const sideInputs = views.map(({ sideInput }) => sideInput);
      return PCollectionList.of(
        model
          .partition(collection, partitions, indexOf, { sideInputs })
          .map((part) => new PCollection(coded(part, encodingOf(collection)))),
      );
    }),
};

/** Deals the same elements into new bundles. */
export const Reshuffle = {
  /** For pairs. */
  of: <T>(): Transform<T, T> =>
    transform("Reshuffle", model.reshuffle<T>, (input) => {
      requireDeterministic(keysOf(input));
      return input;
    }),
  /** For any elements. */
  viaRandomKey: <T>(): Transform<T, T> =>
    transform("Reshuffle.ViaRandomKey", model.reshuffle<T>, SAME_CODER),
};

/** Branches off in the middle of a chain. */
export const Tee = {
  /** Gives the input to a transform or a function, and passes it on unchanged. */
  of: <T>(
    branch: PTransform<PCollection<T>, unknown> | ((input: PCollection<T>) => unknown),
  ): Transform<T, T> =>
    builtIn("Tee", (input) => {
      if (branch instanceof PTransform) {
        input.apply(branch);
      } else {
        branch(input);
      }
      return input;
    }),
};

/** Makes one branch of a pipeline wait for others. */
export const Wait = {
  /** Passes each element on once its window is complete in every signal. */
  on: <T>(...signals: (PCollection<unknown> | PCollection<unknown>[])[]): Transform<T, T> =>
    transform(
      "Wait.OnSignal",
      (input) =>
        model.waitOn(
          input,
          signals.flat().map(({ collection }) => collection),
        ),
      SAME_CODER,
    ),
};
