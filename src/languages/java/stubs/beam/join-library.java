package org.apache.beam.sdk.extensions.joinlibrary;

/** Joins two collections of pairs on their keys. */
@TypeScript("never") class Join {
  /** Pairs each left value with each right value of the same key. */
  static <K, L, R> PCollection<KV<K, KV<L, R>>> innerJoin(PCollection<KV<K, L>> left, PCollection<KV<K, R>> right);
  /** Joins, and keeps the left values that have no partner. */
  static <K, L, R> PCollection<KV<K, KV<L, R>>> leftOuterJoin(PCollection<KV<K, L>> left, PCollection<KV<K, R>> right, R missingRight);
  /** Joins, and keeps the right values that have no partner. */
  static <K, L, R> PCollection<KV<K, KV<L, R>>> rightOuterJoin(PCollection<KV<K, L>> left, PCollection<KV<K, R>> right, L missingLeft);
  /** Joins, and keeps the values of either side that have no partner. */
  static <K, L, R> PCollection<KV<K, KV<L, R>>> fullOuterJoin(PCollection<KV<K, L>> left, PCollection<KV<K, R>> right, L missingLeft, R missingRight);
}
