import * as model from "../../../../model";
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
    return applyTo(this.inputs[0][1].graph, this, application);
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
      return new PCollection(
        model.coGroupByKey(collections[0].graph, collections, (key, lists) =>
          KV.of(key as K, new CoGbkResult(tags, lists)),
        ),
      );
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
  const pairUp = (key: unknown, first: unknown, second: unknown): KV<K, KV<L, R>> =>
    KV.of(key as K, KV.of((first ?? noLeft) as L, (second ?? noRight) as R));
  return left.apply(
    transform("Join", (input: model.Collection<KV<K, L>>) =>
      model.join(input, right.collection, kind, pairUp),
    ),
  );
}
