package org.apache.beam.sdk.transforms;

/** Makes a collection of values that the program already has. */
@TypeScript("never") class Create {
  /** Makes a collection of these elements. */
  static <T> Create.Values<T> of(Iterable<T> elements);
  /** Makes a collection with a `KV` for each entry. */
  static <K, V> Create.Values<KV<K, V>> of(Map<K, V> map);
  /** Makes a collection of these values. */
  static <T> Create.Values<T> of(T first, T... rest);
  /** Makes a collection with no elements, whose type must therefore be given. */
  static <T> Create.Values<T> empty(Coder<T> coder);
  /** Makes a collection with no elements, whose type must therefore be given. */
  static <T> Create.Values<T> empty(TypeDescriptor<T> type);
  /** Makes a collection of values with their own event times. */
  static <T> TimestampedValues<T> timestamped(List<TimestampedValue<T>> values);
  /** Makes a collection of values with their own event times. */
  static <T> TimestampedValues<T> timestamped(TimestampedValue<T> first, TimestampedValue<T>... rest);
  /** Makes a collection of the values, each at the event time with the same index. */
  static <T> TimestampedValues<T> timestamped(List<T> values, List<Long> millis);

  /** A source of given values with their event times. */
  @Named("CreateValues") class TimestampedValues<T> extends @Ours Create.Values<T> {}

  /** A source of given values. */
  @Named("CreateValues") class Values<T> extends PTransform<PBegin, PCollection<T>> {
    /** Says how the values are turned into bytes. */
    Create.Values<T> withCoder(Coder<T> coder);
    /** Says which fields the rows have. */
    @TypeScript("$this.withCoder(beam.Coder.named(\"RowCoder\"))") Create.Values<T> withRowSchema(Schema schema);
    /** Says what type the values have. */
    Create.Values<T> withType(TypeDescriptor<T> type);
  }
}

/** A source of one empty element, to set off a DoFn. */
@TypeScript("beam.Source<number[]>") class Impulse extends PTransform<PBegin, PCollection<byte[]>> {
  /** Makes the source. */
  static Impulse create();
}
