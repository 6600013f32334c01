package org.apache.beam.sdk.transforms.join;

/** Tagged collections of pairs with one type of key, as `CoGroupByKey` takes. */
class KeyedPCollectionTuple<K> {
  /** Starts a tuple with one tagged collection. */
  static <A, V> KeyedPCollectionTuple<A> of(TupleTag<V> tag, PCollection<KV<A, V>> collection);
  /** Starts a tuple with one tagged collection. */
  static <A, V> KeyedPCollectionTuple<A> of(String tag, PCollection<KV<A, V>> collection);
  /** Gives a new tuple with one more tagged collection. */
  <V> KeyedPCollectionTuple<K> and(TupleTag<V> tag, PCollection<KV<K, V>> collection);
  /** Gives a new tuple with one more tagged collection. */
  <V> KeyedPCollectionTuple<K> and(String tag, PCollection<KV<K, V>> collection);
  /** Applies a transform, and gives its output. */
  <O> O apply(PTransform<KeyedPCollectionTuple<K>, O> transform);
  /** Applies a transform under a name of your own, and gives its output. */
  <O> O apply(String name, PTransform<KeyedPCollectionTuple<K>, O> transform);
}

/** Groups several collections by their common key, which is how joins are made. */
@TypeScript("never") class CoGroupByKey implements Serializable {
  /** Makes the transform, which emits one result for each key of any input. */
  static <K> PTransform<KeyedPCollectionTuple<K>, PCollection<KV<K, CoGbkResult>>> create();
}

/** The values that each input has for one key. */
class CoGbkResult {
  /** Gives the values from the input with this tag, of which there may be none. */
  <V> Iterable<V> getAll(TupleTag<V> tag);
  /** Gives the values from the input with this tag, of which there may be none. */
  <V> Iterable<V> getAll(String tag);
  /** Gives the one value from the input with this tag, and throws unless there is exactly one. */
  <V> V getOnly(TupleTag<V> tag);
  /** Gives the one value from the input with this tag, or the fallback if there is none. */
  <V> V getOnly(TupleTag<V> tag, V fallback);
  /** Gives the one value from the input with this tag, and throws unless there is exactly one. */
  <V> V getOnly(String tag);
  /** Gives the one value from the input with this tag, or the fallback if there is none. */
  <V> V getOnly(String tag, V fallback);
}
