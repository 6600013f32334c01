/** Values to be read by `slices.Sorted` or `slices.Collect`. */
export type Seq<T> = Iterable<T>;

/** The keys of a map. Go promises no order. */
export function Keys<K>(map: Map<K, unknown>): Seq<K> {
  return map.keys();
}

/** The values of a map. Go promises no order. */
export function Values<V>(map: Map<unknown, V>): Seq<V> {
  return map.values();
}
