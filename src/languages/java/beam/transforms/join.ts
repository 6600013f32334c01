import * as model from "../../../../model";
import { reject } from "../core/rejection";
import { coded, encodingOf } from "../coders/collections";
import { ANY, keysOf, pairs, valuesOf } from "../coders/encoding";
import { requireGroupable } from "../coders/keys";
import { PCollection, transform } from "../core/p-collection";
import { applyTo, builtIn, type Application, type PTransform } from "../core/p-transform";
import { idOf, type Tag } from "../core/tuples";
import { IllegalArgumentException } from "../../stdlib/lang/exceptions";
import { listText } from "../../stdlib/lang/text";
import { KV } from "../values/kv";

/** The inputs of a `CoGroupByKey`: collections of pairs with one key type, each under a tag. */
export class KeyedPCollectionTuple<K> {
  private constructor(readonly inputs: [tag: string, input: model.Collection<unknown>][]) {}

  /** Starts with one input. */
  static of<K, V>(tag: Tag<V>, input: PCollection<KV<K, V>>): KeyedPCollectionTuple<K> {
    return new KeyedPCollectionTuple<K>([]).and(tag, input);
  }

  /** Adds an input. */
  and<V>(tag: Tag<V>, input: PCollection<KV<K, V>>): KeyedPCollectionTuple<K> {
    return new KeyedPCollectionTuple([...this.inputs, [idOf(tag), input.collection]]);
  }

  /** Applies `CoGroupByKey.create()`. */
  apply<Output>(...application: Application<KeyedPCollectionTuple<K>, Output>): Output {
    const used = this.inputs.map(([, input]) => input);
    return applyTo(used[0].graph, this, used, application);
  }
}

/** One key's values from each input of a `CoGroupByKey`. It prints as `[[1, 2], []]`. */
export class CoGbkResult {
  constructor(
    private readonly tags: string[],
    private readonly lists: unknown[][],
  ) {}

  /** The values from one input. */
  getAll<V>(tag: Tag<V>): V[] {
    const index = this.tags.indexOf(idOf(tag));
    if (index < 0) {
      throw new IllegalArgumentException(`The tag ${idOf(tag)} is not one of this join's inputs`);
    }
    return this.lists[index] as V[];
  }

  /** The one value from an input. Throws if there are several, or none and no fallback. */
  getOnly<V>(tag: Tag<V>, fallback?: V): V {
    const values = this.getAll(tag);
    if (values.length > 1 || (values.length === 0 && fallback === undefined)) {
      throw new IllegalArgumentException(
        `getOnly needs one value, but the tag ${idOf(tag)} has ${values.length}`,
      );
    }
    return values.length === 1 ? values[0] : fallback!;
  }

  toString(): string {
    return listText(this.lists);
  }
}

/** Groups several collections of pairs by their keys. */
export const CoGroupByKey = {
  create: <K>(): PTransform<KeyedPCollectionTuple<K>, PCollection<KV<K, CoGbkResult>>> =>
    builtIn("CoGroupByKey", ({ inputs }) => {
      const tags = inputs.map(([tag]) => tag);
      const collections = inputs.map(([, input]) => input);
      const first = encodingOf(collections[0]);
      requireGroupable(first);
      const output = model.coGroupByKey(collections[0].graph, collections, (key, lists) =>
        KV.of(key as K, new CoGbkResult(tags, lists)),
      );
      return new PCollection(coded(output, pairs(keysOf(first), ANY)));
    }),
};

type Keyed<K, V> = PCollection<KV<K, V>>;

/** The join library: every left value with every right value of its key. */
export const Join = {
  /** Only the keys that both sides have. */
  innerJoin: <K, L, R>(left: Keyed<K, L>, right: Keyed<K, R>): Keyed<K, KV<L, R>> =>
    join("inner", left, right),
  /** Every left key; `noRight` stands in for a missing value. */
  leftOuterJoin: <K, L, R>(left: Keyed<K, L>, right: Keyed<K, R>, noRight: R): Keyed<K, KV<L, R>> =>
    join("left", left, right, undefined, noRight),
  /** Every right key; `noLeft` stands in for a missing value. */
  rightOuterJoin: <K, L, R>(left: Keyed<K, L>, right: Keyed<K, R>, noLeft: L): Keyed<K, KV<L, R>> =>
    join("right", left, right, noLeft),
  /** Every key of either side. */
  fullOuterJoin: <K, L, R>(
    left: Keyed<K, L>,
    right: Keyed<K, R>,
    noLeft: L,
    noRight: R,
  ): Keyed<K, KV<L, R>> => join("full", left, right, noLeft, noRight),
};

function join<K, L, R>(
  kind: model.JoinKind,
  left: Keyed<K, L>,
  right: Keyed<K, R>,
  noLeft?: L,
  noRight?: R,
): Keyed<K, KV<L, R>> {
  if (noLeft === null || noRight === null) {
    reject("NullPointerException", {
      message: "An outer join cannot take null to stand for a missing value.",
      hint: 'Give it a value of the right type, such as "" or -1.',
    });
  }
  const pairUp = (key: unknown, first: unknown, second: unknown): KV<K, KV<L, R>> =>
    KV.of(key as K, KV.of((first ?? noLeft) as L, (second ?? noRight) as R));
  return left.apply(
    transform(
      "Join",
      (input: model.Collection<KV<K, L>>) => model.join(input, right.collection, kind, pairUp),
      (input) => {
        requireGroupable(input);
        return pairs(keysOf(input), pairs(valuesOf(input), valuesOf(encodingOf(right.collection))));
      },
    ),
  );
}
