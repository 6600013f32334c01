package org.apache.beam.sdk.transforms;

/** Counts elements. */
@TypeScript("never") class Count {
  /** Gives the combiner that counts its inputs. */
  static <T> Combine.CombineFn<T, ?, Long> combineFn();
  /** Counts all the elements of each window. */
  static <T> Transform<T, Long> globally();
  /** Counts the values of each key. */
  static <K, V> Transform<KV<K, V>, KV<K, Long>> perKey();
  /** Counts how often each distinct element occurs. */
  static <T> Transform<T, KV<T, Long>> perElement();
}

/** Adds numbers up. */
@TypeScript("never") class Sum {
  /** Gives the combiner that finds the sum of integers. */
  static Combine.CombineFn<Integer, ?, Integer> ofIntegers();
  /** Finds the sum of all the integers in each window. */
  static Combine.Globally<Integer, Integer> integersGlobally();
  /** Finds the sum of the integers of each key. */
  static <K> Combine.PerKey<K, Integer, Integer> integersPerKey();
  /** Gives the combiner that finds the sum of longs. */
  static Combine.CombineFn<Long, ?, Long> ofLongs();
  /** Finds the sum of all the longs in each window. */
  static Combine.Globally<Long, Long> longsGlobally();
  /** Finds the sum of the longs of each key. */
  static <K> Combine.PerKey<K, Long, Long> longsPerKey();
  /** Gives the combiner that finds the sum of doubles. */
  static Combine.CombineFn<Double, ?, Double> ofDoubles();
  /** Finds the sum of all the doubles in each window. */
  static Combine.Globally<Double, Double> doublesGlobally();
  /** Finds the sum of the doubles of each key. */
  static <K> Combine.PerKey<K, Double, Double> doublesPerKey();
}

/** Finds the smallest value. */
@TypeScript("never") class Min {
  /** Gives the combiner that finds the smallest of integers. */
  static Combine.CombineFn<Integer, ?, Integer> ofIntegers();
  /** Finds the smallest of all the integers in each window. */
  static Combine.Globally<Integer, Integer> integersGlobally();
  /** Finds the smallest of the integers of each key. */
  static <K> Combine.PerKey<K, Integer, Integer> integersPerKey();
  /** Gives the combiner that finds the smallest of longs. */
  static Combine.CombineFn<Long, ?, Long> ofLongs();
  /** Finds the smallest of all the longs in each window. */
  static Combine.Globally<Long, Long> longsGlobally();
  /** Finds the smallest of the longs of each key. */
  static <K> Combine.PerKey<K, Long, Long> longsPerKey();
  /** Gives the combiner that finds the smallest of doubles. */
  static Combine.CombineFn<Double, ?, Double> ofDoubles();
  /** Finds the smallest of all the doubles in each window. */
  static Combine.Globally<Double, Double> doublesGlobally();
  /** Finds the smallest of the doubles of each key. */
  static <K> Combine.PerKey<K, Double, Double> doublesPerKey();
  /** Gives the combiner that finds the smallest value in the values' own order. */
  static <T> Combine.CombineFn<T, ?, T> of();
  /** Gives the combiner that finds the smallest value in the comparator's order. */
  static <T> Combine.CombineFn<T, ?, T> of(Comparator<T> comparator);
  /** Gives the combiner that finds the smallest value in the values' own order. */
  @TypeScript("beam.Min.of<$T>()") static <T> Combine.CombineFn<T, ?, T> naturalOrder();
  /** Finds the smallest element of each window. */
  static <T extends Comparable<?>> Combine.Globally<T, T> globally();
  /** Finds the smallest element of each window, in the comparator's order. */
  static <T> Combine.Globally<T, T> globally(Comparator<T> comparator);
  /** Finds the smallest value of each key. */
  static <K, T extends Comparable<?>> Combine.PerKey<K, T, T> perKey();
  /** Finds the smallest value of each key, in the comparator's order. */
  static <K, T> Combine.PerKey<K, T, T> perKey(Comparator<T> comparator);
}

/** Finds the largest value. */
@TypeScript("never") class Max {
  /** Gives the combiner that finds the largest of integers. */
  static Combine.CombineFn<Integer, ?, Integer> ofIntegers();
  /** Finds the largest of all the integers in each window. */
  static Combine.Globally<Integer, Integer> integersGlobally();
  /** Finds the largest of the integers of each key. */
  static <K> Combine.PerKey<K, Integer, Integer> integersPerKey();
  /** Gives the combiner that finds the largest of longs. */
  static Combine.CombineFn<Long, ?, Long> ofLongs();
  /** Finds the largest of all the longs in each window. */
  static Combine.Globally<Long, Long> longsGlobally();
  /** Finds the largest of the longs of each key. */
  static <K> Combine.PerKey<K, Long, Long> longsPerKey();
  /** Gives the combiner that finds the largest of doubles. */
  static Combine.CombineFn<Double, ?, Double> ofDoubles();
  /** Finds the largest of all the doubles in each window. */
  static Combine.Globally<Double, Double> doublesGlobally();
  /** Finds the largest of the doubles of each key. */
  static <K> Combine.PerKey<K, Double, Double> doublesPerKey();
  /** Gives the combiner that finds the largest value in the values' own order. */
  static <T> Combine.CombineFn<T, ?, T> of();
  /** Gives the combiner that finds the largest value in the comparator's order. */
  static <T> Combine.CombineFn<T, ?, T> of(Comparator<T> comparator);
  /** Gives the combiner that finds the largest value in the values' own order. */
  @TypeScript("beam.Max.of<$T>()") static <T> Combine.CombineFn<T, ?, T> naturalOrder();
  /** Finds the largest element of each window. */
  static <T extends Comparable<?>> Combine.Globally<T, T> globally();
  /** Finds the largest element of each window, in the comparator's order. */
  static <T> Combine.Globally<T, T> globally(Comparator<T> comparator);
  /** Finds the largest value of each key. */
  static <K, T extends Comparable<?>> Combine.PerKey<K, T, T> perKey();
  /** Finds the largest value of each key, in the comparator's order. */
  static <K, T> Combine.PerKey<K, T, T> perKey(Comparator<T> comparator);
}

/** Averages numbers. */
@TypeScript("never") class Mean {
  /** Gives the combiner that finds the mean. */
  @TypeScript("beam.Mean.of()") static <N extends Number> Combine.CombineFn<N, ?, Double> of();
  /** Finds the mean of all the numbers in each window. */
  @TypeScript("beam.Mean.globally()") static <N extends Number> Combine.Globally<N, Double> globally();
  /** Finds the mean of the numbers of each key. */
  @TypeScript("beam.Mean.perKey()") static <K, N extends Number> Combine.PerKey<K, N, Double> perKey();
}

/** Finds the few largest or smallest values. */
@TypeScript("never") class Top {
  /** Lists the greatest elements in the comparator's order, greatest first. */
  @TypeScript("beam.Top.of($arguments)") static <T> Combine.Globally<T, List<T>> of(int count, Comparator<T> comparator);
  /** Lists the largest elements, largest first. */
  static <T extends Comparable<?>> Combine.Globally<T, List<T>> largest(int count);
  /** Lists the smallest elements, smallest first. */
  static <T extends Comparable<?>> Combine.Globally<T, List<T>> smallest(int count);
  /** Lists the greatest values of each key in the comparator's order, greatest first. */
  @TypeScript("beam.Top.perKey($arguments)") static <K, V> Combine.PerKey<K, V, List<V>> perKey(int count, Comparator<V> comparator);
  /** Lists the largest values of each key. */
  static <K, V extends Comparable<?>> Combine.PerKey<K, V, List<V>> largestPerKey(int count);
  /** Lists the smallest values of each key. */
  static <K, V extends Comparable<?>> Combine.PerKey<K, V, List<V>> smallestPerKey(int count);
  /** Gives the combiner that lists the largest values. */
  @TypeScript("beam.Top.combineFn<$T>($count)") static <T> Combine.CombineFn<T, ?, List<T>> largestFn(int count);
  /** Gives the combiner that lists the largest integers. */
  @TypeScript("beam.Top.combineFn<number>($count)") static Combine.CombineFn<Integer, ?, List<Integer>> largestIntsFn(int count);
  /** Gives the combiner that lists the largest longs. */
  @TypeScript("beam.Top.combineFn<number>($count)") static Combine.CombineFn<Long, ?, List<Long>> largestLongsFn(int count);
  /** Gives the combiner that lists the largest doubles. */
  @TypeScript("beam.Top.combineFn<number>($count)") static Combine.CombineFn<Double, ?, List<Double>> largestDoublesFn(int count);

  /** The values' own order, with which `Top` finds the largest. */
  @TypeScript("jdk.Comparator<$T>") class Natural<T> implements Comparator<T>, Serializable {
    /** Makes the comparator that puts smaller values first. */
    @TypeScript("jdk.Comparator.naturalOrder()") Natural() {}
  }

  /** The opposite of the values' own order, with which `Top` finds the smallest. */
  @TypeScript("jdk.Comparator<$T>") class Reversed<T> implements Comparator<T>, Serializable {
    /** Makes the comparator that puts larger values first. */
    @TypeScript("jdk.Comparator.reverseOrder()") Reversed() {}
  }
}

/** Picks some of the elements. */
@TypeScript("never") class Sample {
  /** Gives the combiner that draws so many inputs at random. */
  static <T> Combine.CombineFn<T, ?, Iterable<T>> combineFn(int size);
  /** Keeps at most so many elements, with no promise of which. */
  static <T> Transform<T, T> any(long limit);
  /** Draws so many elements at random, as one iterable. */
  static <T> Transform<T, Iterable<T>> fixedSizeGlobally(int size);
  /** Draws so many values of each key at random, as one iterable. */
  static <K, V> Transform<KV<K, V>, KV<K, Iterable<V>>> fixedSizePerKey(int size);
}

/** Finds the value with the latest event time. */
@TypeScript("never") class Latest {
  /** Gives the combiner that picks the latest of timestamped values. */
  static <T> Combine.CombineFn<TimestampedValue<T>, ?, T> combineFn();
  /** Finds the latest element of each window. */
  static <T> Transform<T, T> globally();
  /** Finds the latest value of each key. */
  static <K, V> Transform<KV<K, V>, KV<K, V>> perKey();
}

/** Finds values at even steps through the sorted data. */
@TypeScript("never") class ApproximateQuantiles {
  /** Lists so many quantiles of the elements, from the smallest to the largest. */
  static <T> Transform<T, List<T>> globally(int count);
  /** Lists so many quantiles of the elements, from the smallest to the largest. */
  static <T> Transform<T, List<T>> globally(int count, Comparator<T> comparator);
  /** Lists so many quantiles of each key's values, from the smallest to the largest. */
  static <K, V> Transform<KV<K, V>, KV<K, List<V>>> perKey(int count);
  /** Lists so many quantiles of each key's values, from the smallest to the largest. */
  static <K, V> Transform<KV<K, V>, KV<K, List<V>>> perKey(int count, Comparator<V> comparator);
}

/** Estimates how many distinct values there are. */
@TypeScript("never") class ApproximateUnique {
  /** Estimates the number of distinct elements, given a sample size or a greatest error. */
  static <T> Transform<T, Long> globally(double precision);
  /** Estimates the number of distinct values of each key, given a sample size or a greatest error. */
  static <K, V> Transform<KV<K, V>, KV<K, Long>> perKey(double precision);
}
