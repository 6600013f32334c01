package org.apache.beam.sdk.transforms;

/** Reduces many values to one, in parts and in any order. */
@TypeScript("never") class Combine {
  /** Combines all the elements of each window into one. */
  static <I, O> Globally<I, O> globally(CombineFn<I, ?, O> fn);
  /** Combines all the elements of each window into one. */
  static <T> Globally<T, T> globally(SerializableFunction<Iterable<T>, T> fn);
  /** Combines all the elements of each window into one. */
  static <T> Globally<T, T> globally(SerializableBiFunction<T, T, T> fn);
  /** Combines the values of each key into one. */
  static <K, I, O> PerKey<K, I, O> perKey(CombineFn<I, ?, O> fn);
  /** Combines the values of each key into one. */
  static <K, T> PerKey<K, T, T> perKey(SerializableFunction<Iterable<T>, T> fn);
  /** Combines the values of each key into one. */
  static <K, T> PerKey<K, T, T> perKey(SerializableBiFunction<T, T, T> fn);
  /** Combines the values of each group that `GroupByKey` has made. */
  static <K, I, O> PerKey<K, Iterable<I>, O> groupedValues(CombineFn<I, ?, O> fn);
  /** Combines the values of each group that `GroupByKey` has made. */
  static <K, T> PerKey<K, Iterable<T>, T> groupedValues(SerializableFunction<Iterable<T>, T> fn);

  /** Combines all the elements of each window. */
  @Named("CombineGlobally") class Globally<I, O> extends Transform<I, O> {
    /** Emits nothing for empty input, as is required outside the global window. */
    Globally<I, O> withoutDefaults();
    /** Asks for a first round of combining on so many workers, with the same result. */
    @TypeScript("$this") Globally<I, O> withFanout(int fanout);
    /** Gives the result as a side input. */
    PTransform<PCollection<I>, PCollectionView<O>> asSingletonView();
  }

  /** Combines the values of each key. */
  @Named("CombinePerKey") class PerKey<K, I, O> extends Transform<KV<K, I>, KV<K, O>> {
    /** Asks for each key to be spread over so many workers first, with the same result. */
    @TypeScript("$this") PerKey<K, I, O> withHotKeyFanout(int fanout);
  }

  /** A way to combine inputs into an output, through partial results called accumulators. */
  @Extendable class CombineFn<I, A, O> implements Serializable {
    /** Is called by the constructor of a subclass. */
    CombineFn() {}
    /** Makes the partial result of no inputs, and may be called many times. */
    A createAccumulator();
    /** Adds one input to a partial result, and gives that result. */
    A addInput(A accumulator, I input);
    /** Makes one partial result of several, which come in any order. */
    A mergeAccumulators(Iterable<A> accumulators);
    /** Turns the last partial result into the output. */
    O extractOutput(A accumulator);
  }

  /** A combiner that only needs to say how two values become one. */
  @Extendable class BinaryCombineFn<T> extends CombineFn<T, ?, T> {
    /** Is called by the constructor of a subclass. */
    BinaryCombineFn() {}
    /** Combines two values, in a way that must not depend on order or grouping. */
    T apply(T left, T right);
    /** Gives the result for no values. */
    T identity();
  }

  /** A combiner that says how two `int` values become one. */
  @Extendable @Named("BinaryCombineFn") @TypeScript("beam.BinaryCombineFn<number>") class BinaryCombineIntegerFn extends CombineFn<Integer, ?, Integer> {
    /** Is called by the constructor of a subclass. */
    BinaryCombineIntegerFn() {}
  }

  /** A combiner that says how two `long` values become one. */
  @Extendable @Named("BinaryCombineFn") @TypeScript("beam.BinaryCombineFn<number>") class BinaryCombineLongFn extends CombineFn<Long, ?, Long> {
    /** Is called by the constructor of a subclass. */
    BinaryCombineLongFn() {}
  }

  /** A combiner that says how two `double` values become one. */
  @Extendable class BinaryCombineDoubleFn extends CombineFn<Double, ?, Double> {
    /** Is called by the constructor of a subclass. */
    BinaryCombineDoubleFn() {}
  }

  /** A combiner whose accumulator does the work itself. */
  @Extendable class AccumulatingCombineFn<I, A, O> extends CombineFn<I, A, O> {
    /** Is called by the constructor of a subclass. */
    AccumulatingCombineFn() {}

    /** A partial result that can add to itself. */
    @Extendable @Named("Accumulating") interface Accumulator<I, A, O> {
      /** Takes in one input. */
      void addInput(I input);
      /** Takes in another partial result. */
      void mergeAccumulator(A other);
      /** Gives the output for all that has been taken in. */
      O extractOutput();
    }
  }
}

/** Runs several combiners in one pass. */
@TypeScript("never") class CombineFns {
  /** Starts a combiner with no parts, to which `with` adds them. */
  static ComposedCombineFn<?> compose();

  /** A combiner made of several. */
  class ComposedCombineFn<T> extends Combine.CombineFn<T, ?, CoCombineResult> {
    /** Adds a combiner, with the function that picks its input and the tag of its result. */
    <E, I, O> ComposedCombineFn<E> with(SimpleFunction<E, I> inputOf, Combine.CombineFn<I, ?, O> combineFn, TupleTag<O> tag);
  }

  /** The results of several combiners. */
  class CoCombineResult implements Serializable {
    /** Gives the result with this tag. */
    <T> T get(TupleTag<T> tag);
  }
}
