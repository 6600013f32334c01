package org.apache.beam.sdk.transforms;

/** Gathers all the values of each key, in each window. */
@TypeScript("beam.Transform<beam.KV<$K, $V>, beam.KV<$K, Iterable<$V>>>") class GroupByKey<K, V> extends Transform<KV<K, V>, KV<K, Iterable<V>>> {
  /** Makes the transform, whose groups have their values in no fixed order. */
  static <A, B> GroupByKey<A, B> create();
}

/** Gathers the values of each key in groups of a limited size. */
class GroupIntoBatches<K, V> extends Transform<KV<K, V>, KV<K, Iterable<V>>> {
  /** Emits a batch whenever a key has so many values, and the rest when the window ends. */
  static <A, B> GroupIntoBatches<A, B> ofSize(long size);
  /** Emits a batch that is not full once it has waited this long. */
  GroupIntoBatches<K, V> withMaxBufferingDuration(Duration duration);
}

/** Drops repeated elements, in each window. */
class Distinct<T> extends Transform<T, T> {
  /** Keeps one of each set of equal elements. */
  static <U> Distinct<U> create();
  /** Keeps one of the elements for which the function gives the same value. */
  static <U, Id> Distinct<U> withRepresentativeValueFn(SerializableFunction<U, Id> fn);
  /** Says what type the function gives, which a lambda does not show. */
  @Ours Distinct<T> withRepresentativeType(TypeDescriptor<?> type);
}

/** Treats two collections as sets. */
@TypeScript("never") class Sets {
  /** Emits once each element that is in both collections. */
  static <T> Transform<T, T> intersectDistinct(PCollection<T> other);
  /** Emits each element as often as the collection with fewer of it has it. */
  static <T> Transform<T, T> intersectAll(PCollection<T> other);
  /** Emits once each element that is in the input and not in the other. */
  static <T> Transform<T, T> exceptDistinct(PCollection<T> other);
  /** Emits each element as many times more as the input has it than the other. */
  static <T> Transform<T, T> exceptAll(PCollection<T> other);
  /** Emits once each element that is in either collection. */
  static <T> Transform<T, T> unionDistinct(PCollection<T> other);
  /** Emits every element of both collections, repeats included. */
  static <T> Transform<T, T> unionAll(PCollection<T> other);
}
