package org.apache.beam.sdk.transforms;

/** Merges collections, or unpacks iterables. */
@TypeScript("never") class Flatten {
  /** Merges the collections of a `PCollectionList` into one. */
  static <T> PTransform<PCollectionList<T>, PCollection<T>> pCollections();
  /** Emits each item of each element. */
  static <T> Transform<Iterable<T>, T> iterables();
  /** Merges the input with another collection. */
  static <T> Transform<T, T> with(PCollection<T> other);
  /** Merges the input with the output of a source. */
  static <T> Transform<T, T> with(PTransform<PBegin, PCollection<T>> source);
}

/** Splits a collection into a fixed number of collections. */
@TypeScript("never") class Partition implements Serializable {
  /** Sends each element to the part that the function chooses. */
  static <T> PTransform<PCollection<T>, PCollectionList<T>> of(int count, PartitionFn<T> fn);
  /** Sends each element to the part that the function chooses with the help of side inputs. */
  static <T> PTransform<PCollection<T>, PCollectionList<T>> of(int count, PartitionWithSideInputsFn<T> fn, Requirements requirements);

  /** Chooses the part that an element goes to. */
  @FunctionalInterface interface PartitionFn<T> extends Serializable {
    /** Gives the index of the element's part, from 0 to `count - 1`. */
    int partitionFor(T element, int count);
  }

  /** Chooses the part that an element goes to, and may read side inputs. */
  @FunctionalInterface interface PartitionWithSideInputsFn<T> extends Serializable {
    /** Gives the index of the element's part, from 0 to `count - 1`. */
    int partitionFor(T element, int count, Contextful.Fn.Context context);
  }
}

/** The home of functions that read side inputs. */
@TypeScript("never") class Contextful implements Serializable {
  /** A function that is given a context beside its input. */
  @TypeScript("never") class Fn implements Serializable {
    /** What a function reads its side inputs from. */
    @Named("SideInputs") class Context {
      /** Reads a side input that the `Requirements` name. */
      <T> T sideInput(PCollectionView<T> view);
    }
  }
}

/** What a function needs beside its input. */
@TypeScript("beam.PCollectionView<unknown>[]") class Requirements implements Serializable {
  /** Names the views that the function reads. */
  @TypeScript("[$views]") static Requirements requiresSideInputs(PCollectionView<?>... views);
}

/** Spreads elements over the workers anew, without changing them. */
@TypeScript("never") class Reshuffle implements Serializable {
  /** Spreads pairs by their keys. */
  @TypeScript("beam.Reshuffle.of()") static <K, V> Transform<KV<K, V>, KV<K, V>> of();
  /** Spreads elements at random. */
  static <T> Transform<T, T> viaRandomKey();
}

/** Branches off a pipeline in the middle of a chain. */
@TypeScript("never") class Tee implements Serializable {
  /** Applies the branch to the input, and passes the input on unchanged. */
  static <T> Transform<T, T> of(PTransform<PCollection<T>, ?> branch);
  /** Applies the branch to the input, and passes the input on unchanged. */
  static <T> Transform<T, T> of(Consumer<PCollection<T>> branch);
}

/** Makes one branch of a pipeline wait for others. */
@TypeScript("never") class Wait {
  /** Passes each element on once its window is complete in every signal. */
  static <T> Transform<T, T> on(PCollection<?>... signals);
  /** Passes each element on once its window is complete in every signal. */
  static <T> Transform<T, T> on(List<PCollection<?>> signals);
}

/** Turns a collection into a side input. */
@TypeScript("never") class View {
  /** Views a collection of exactly one element as that element. */
  static <T> AsSingleton<T> asSingleton();
  /** Views all the elements as a list, in no fixed order. */
  static <T> PTransform<PCollection<T>, PCollectionView<List<T>>> asList();
  /** Views all the elements as an iterable, in no fixed order. */
  static <T> PTransform<PCollection<T>, PCollectionView<Iterable<T>>> asIterable();
  /** Views pairs as a map, in which each key must occur once. */
  static <K, V> PTransform<PCollection<KV<K, V>>, PCollectionView<Map<K, V>>> asMap();
  /** Views pairs as a map from each key to all its values. */
  static <K, V> PTransform<PCollection<KV<K, V>>, PCollectionView<Map<K, Iterable<V>>>> asMultimap();

  /** Makes a side input of one value. */
  class AsSingleton<T> extends PTransform<PCollection<T>, PCollectionView<T>> {
    /** Gives the value to use when the collection is empty. */
    AsSingleton<T> withDefaultValue(T value);
  }
}
