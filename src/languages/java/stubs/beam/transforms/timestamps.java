package org.apache.beam.sdk.transforms;

/** Sets the event time of each element. */
class WithTimestamps<T> extends Transform<T, T> {
  /** Gives each element the time that the function takes from it. */
  static <U> WithTimestamps<U> of(SerializableFunction<U, Instant> timestampOf);
  /** Lets a timestamp move back by up to this much, which may make its element late. */
  WithTimestamps<T> withAllowedTimestampSkew(Duration skew);
}

/** Makes the time and window of each element a part of its value. */
@TypeScript("never") class Reify {
  /** Wraps each element with its event time. */
  static <T> Transform<T, TimestampedValue<T>> timestamps();
  /** Wraps the value of each pair with its event time. */
  static <K, V> Transform<KV<K, V>, KV<K, TimestampedValue<V>>> timestampsInValue();
  /** Wraps each element with its event time, window and pane. */
  static <T> Transform<T, ValueInSingleWindow<T>> windows();
  /** Wraps the value of each pair with its event time, window and pane. */
  static <K, V> Transform<KV<K, V>, KV<K, ValueInSingleWindow<V>>> windowsInValue();
}
