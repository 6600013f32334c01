package org.apache.beam.sdk.testing;

/** Checks what a collection holds when the pipeline runs. */
@TypeScript("never") class PAssert {
  /** Starts a check of all the elements. */
  static <T> IterableAssert<T> that(PCollection<T> collection);
  /** Starts a check of all the elements. */
  @TypeScript("beam.PAssert.that($collection)") static <T> IterableAssert<T> that(String reason, PCollection<T> collection);
  /** Starts a check of a collection that must have one element. */
  static <T> SingletonAssert<T> thatSingleton(PCollection<T> collection);

  /** A check of the elements of a collection. */
  interface IterableAssert<T> {
    /** Checks only the elements in this window. */
    IterableAssert<T> inWindow(BoundedWindow window);
    /** Checks only the elements in the early panes of this window. */
    IterableAssert<T> inEarlyPane(BoundedWindow window);
    /** Checks only the elements in the on-time pane of this window. */
    IterableAssert<T> inOnTimePane(BoundedWindow window);
    /** Checks only the elements in the late panes of this window. */
    IterableAssert<T> inLatePane(BoundedWindow window);
    /** Checks only the elements in the last pane of this window. */
    IterableAssert<T> inFinalPane(BoundedWindow window);
    /** Fails the run unless these are exactly the elements. */
    IterableAssert<T> containsInAnyOrder(Iterable<T> expected);
    /** Fails the run unless these are exactly the elements. */
    IterableAssert<T> containsInAnyOrder(T... expected);
    /** Fails the run if there is any element. */
    IterableAssert<T> empty();
    /** Calls a function with all the elements, which throws to fail the run. */
    IterableAssert<T> satisfies(SerializableFunction<Iterable<T>, Void> check);
  }

  /** A check of the one element of a collection. */
  @TypeScript("Pick<beam.IterableAssert<$T>, \"isEqualTo\">") interface SingletonAssert<T> {
    /** Fails the run unless the element equals this. */
    SingletonAssert<T> isEqualTo(T expected);
  }
}

/** A source that plays a script of elements, watermarks and clock ticks. */
class TestStream<T> extends PTransform<PBegin, PCollection<T>> {
  /** Starts an empty script. */
  static <U> Builder<U> create(Coder<U> coder);

  /** The script of a test stream. */
  @Named("TestStream") class Builder<T> {
    /** Makes elements arrive with their own event times. */
    Builder<T> addElements(TimestampedValue<T> first, TimestampedValue<T>... rest);
    /** Makes elements arrive with the watermark as their event time. */
    Builder<T> addElements(T first, T... rest);
    /** Declares that everything before this event time should have arrived. */
    Builder<T> advanceWatermarkTo(Instant timestamp);
    /** Moves the clock forward. */
    Builder<T> advanceProcessingTime(Duration duration);
    /** Ends the script, which closes every window. */
    TestStream<T> advanceWatermarkToInfinity();
  }
}
