@Module("beam/java/jdk") package java.util.stream;

/** What streams of objects and of numbers have in common. */
@TypeScript("jdk.Stream<$T>") interface BaseStream<T> {
  /** Counts the elements. */
  @Ours long count();
  /** Calls the action with each element. */
  @Ours @TypeScript("$this.forEach($action)") void forEach(Consumer<T> action);
  /** Calls the action with each element, in order. */
  @Ours @TypeScript("$this.forEach($action)") void forEachOrdered(Consumer<T> action);
  /** Turns each element into an `int`. */
  @Ours @TypeScript("$this.map($fn)") IntStream mapToInt(ToIntFunction<T> fn);
  /** Turns each element into a `long`. */
  @Ours @TypeScript("$this.map($fn)") LongStream mapToLong(ToLongFunction<T> fn);
  /** Turns each element into a `double`. */
  @Ours @TypeScript("$this.map($fn).map(jdk.double)") DoubleStream mapToDouble(ToDoubleFunction<T> fn);
}

/** Elements in memory that pass once through a chain of steps. */
interface Stream<T> extends BaseStream<T> {
  /** Streams these values. */
  static <U> Stream<U> of(U... values);
  /** Gives a stream with no elements. */
  @TypeScript("jdk.Stream.of<$U>()") static <U> Stream<U> empty();
  /** Streams without end, making each element from the one before. */
  static <U> Stream<U> iterate(U first, UnaryOperator<U> next);
  /** Streams the elements of one stream and then those of another. */
  @TypeScript("jdk.Stream.of(...$first, ...$second)") static <U> Stream<U> concat(Stream<U> first, Stream<U> second);
  /** Keeps the elements that pass the test. */
  Stream<T> filter(Predicate<T> predicate);
  /** Keeps elements until one fails the test. */
  Stream<T> takeWhile(Predicate<T> predicate);
  /** Replaces each element with what the function makes of it. */
  <R> Stream<R> map(Function<T, R> fn);
  /** Replaces each element with all those of the stream that the function gives. */
  <R> Stream<R> flatMap(Function<T, Stream<R>> fn);
  /** Keeps only the first so many elements. */
  Stream<T> limit(long count);
  /** Drops the first so many elements. */
  Stream<T> skip(long count);
  /** Drops repeated elements. */
  Stream<T> distinct();
  /** Puts the elements in order. */
  Stream<T> sorted();
  /** Puts the elements in order. */
  Stream<T> sorted(Comparator<T> comparator);
  /** Tells whether some element passes the test. */
  boolean anyMatch(Predicate<T> predicate);
  /** Tells whether every element passes the test. */
  boolean allMatch(Predicate<T> predicate);
  /** Tells whether no element passes the test. */
  boolean noneMatch(Predicate<T> predicate);
  /** Gives the first element, if there is one. */
  @TypeScript("$this.findFirst()") Optional<T> findFirst();
  /** Gives some element, if there is one. */
  @TypeScript("$this.findFirst()") Optional<T> findAny();
  /** Gives the smallest element, if there is one. */
  Optional<T> min(Comparator<T> comparator);
  /** Gives the largest element, if there is one. */
  Optional<T> max(Comparator<T> comparator);
  /** Combines the elements two at a time into one, if there are any. */
  Optional<T> reduce(BinaryOperator<T> fn);
  /** Combines the elements two at a time into one, starting from `identity`. */
  T reduce(T identity, BinaryOperator<T> fn);
  /** Folds the elements into a result of another type, starting from `identity`. */
  @TypeScript("$this.reduce($identity, $accumulator)") <U> U reduce(U identity, BiFunction<U, T, U> accumulator, BinaryOperator<U> combiner);
  /** Gathers the elements as a collector says, such as `Collectors.toList()`. */
  <R> R collect(Collector<T, ?, R> collector);
  /** Gathers the elements in a list. */
  List<T> toList();
  /** Gathers the elements in an array, as in `toArray(String[]::new)`. */
  @TypeScript("$this.toList()") <A> A[] toArray(IntFunction<A[]> newArray);
}

/** Makes a stream of an `Iterable`, which has no `stream()` of its own. */
@TypeScript("never") class StreamSupport {
  /** Streams the elements, as in `stream(values.spliterator(), false)`. */
  @TypeScript("jdk.Stream.from($spliterator)") static <T> Stream<T> stream(Spliterator<T> spliterator, boolean parallel);
}

/** A recipe for gathering a stream into one result. */
@TypeScript("jdk.Collector<$T, $R>") interface Collector<T, A, R> {}

/** The usual ways to gather a stream. */
@TypeScript("never") class Collectors {
  /** Gathers the elements in a list. */
  @TypeScript("jdk.Collectors.toList()") static <T> Collector<T, ?, List<T>> toList();
  /** Gathers the elements in a list that is meant only for reading. */
  @TypeScript("jdk.Collectors.toList()") static <T> Collector<T, ?, List<T>> toUnmodifiableList();
  /** Gathers the elements in a set. */
  @TypeScript("jdk.Collectors.toSet()") static <T> Collector<T, ?, Set<T>> toSet();
  /** Gathers the elements in the collection that the supplier makes. */
  static <T, C> Collector<T, ?, C> toCollection(Supplier<C> supplier);
  /** Joins the texts with nothing between them. */
  static Collector<CharSequence, ?, String> joining();
  /** Joins the texts, with the separator between them. */
  static Collector<CharSequence, ?, String> joining(CharSequence separator);
  /** Joins the texts, with the separator between them. */
  static Collector<CharSequence, ?, String> joining(CharSequence separator, CharSequence prefix);
  /** Joins the texts, with the separator between them. */
  static Collector<CharSequence, ?, String> joining(CharSequence separator, CharSequence prefix, CharSequence suffix);
  /** Counts the elements. */
  @TypeScript("jdk.Collectors.counting()") static <T> Collector<T, ?, Long> counting();
  /** Adds up the `int` that the function takes from each element. */
  @TypeScript("jdk.Collectors.collectingAndThen(jdk.Collectors.summing($fn), jdk.int)") static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<T> fn);
  /** Adds up the `long` that the function takes from each element. */
  @TypeScript("jdk.Collectors.collectingAndThen(jdk.Collectors.summing($fn), jdk.long)") static <T> Collector<T, ?, Long> summingLong(ToLongFunction<T> fn);
  /** Adds up the `double` that the function takes from each element. */
  @TypeScript("jdk.Collectors.collectingAndThen(jdk.Collectors.summing($fn), jdk.double)") static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<T> fn);
  /** Averages the `int` that the function takes from each element. */
  @TypeScript("jdk.Collectors.averaging($fn)") static <T> Collector<T, ?, Double> averagingInt(ToDoubleFunction<T> fn);
  /** Averages the `long` that the function takes from each element. */
  @TypeScript("jdk.Collectors.averaging($fn)") static <T> Collector<T, ?, Double> averagingLong(ToDoubleFunction<T> fn);
  /** Averages the `double` that the function takes from each element. */
  @TypeScript("jdk.Collectors.averaging($fn)") static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<T> fn);
  /** Applies the function to each element before another collector gathers it. */
  static <T, U, R> Collector<T, ?, R> mapping(Function<T, U> fn, Collector<U, ?, R> downstream);
  /** Applies a function to the result of another collector. */
  static <T, R, U> Collector<T, ?, U> collectingAndThen(Collector<T, ?, R> collector, Function<R, U> finish);
  /** Gathers the elements in a list for each key. */
  static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<T, K> keyOf);
  /** Groups the elements by key, and gathers each group with another collector. */
  static <T, K, R> Collector<T, ?, Map<K, R>> groupingBy(Function<T, K> keyOf, Collector<T, ?, R> downstream);
  /** Groups the elements by key in a map of your choice, and gathers each group with another collector. */
  @TypeScript("jdk.Collectors.groupingBy($keyOf, $downstream, $newMap)") static <T, K, R> Collector<T, ?, Map<K, R>> groupingBy(Function<T, K> keyOf, Supplier<Map<K, R>> newMap, Collector<T, ?, R> downstream);
  /** Gathers the elements that pass the test under true, and the rest under false. */
  static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<T> predicate);
  /** Gathers the elements that pass the test under true, and the rest under false. */
  static <T, R> Collector<T, ?, Map<Boolean, R>> partitioningBy(Predicate<T> predicate, Collector<T, ?, R> downstream);
  /** Makes a map with an entry for each element, and throws if a key comes twice. */
  static <T, K, V> Collector<T, ?, Map<K, V>> toMap(Function<T, K> keyOf, Function<T, V> valueOf);
  /** Makes a map, and merges the values of a key that comes twice. */
  static <T, K, V> Collector<T, ?, Map<K, V>> toMap(Function<T, K> keyOf, Function<T, V> valueOf, BinaryOperator<V> merge);
  /** Makes a map, and merges the values of a key that comes twice. */
  static <T, K, V, M> Collector<T, ?, M> toMap(Function<T, K> keyOf, Function<T, V> valueOf, BinaryOperator<V> merge, Supplier<M> newMap);
}

/** A stream of `int` numbers, which can be summed and averaged. */
@TypeScript("jdk.Stream<number>") interface IntStream extends BaseStream<Integer> {
  /** Streams these values. */
  @TypeScript("jdk.Stream.of($arguments)") static IntStream of(int... values);
  /** Counts from `begin` up to but not including `end`. */
  @TypeScript("jdk.Stream.range($arguments)") static IntStream range(int begin, int end);
  /** Counts from `begin` up to and including `end`. */
  @TypeScript("jdk.Stream.range($begin, $end + 1)") static IntStream rangeClosed(int begin, int end);
  /** Streams without end, making each element from the one before. */
  @TypeScript("jdk.Stream.iterate($arguments)") static IntStream iterate(int first, IntUnaryOperator next);
  /** Keeps the elements that pass the test. */
  IntStream filter(IntPredicate predicate);
  /** Keeps elements until one fails the test. */
  IntStream takeWhile(IntPredicate predicate);
  /** Replaces each element with what the function makes of it. */
  @TypeScript("$this.map($fn)") IntStream map(IntUnaryOperator fn);
  /** Keeps only the first so many elements. */
  IntStream limit(long count);
  /** Drops the first so many elements. */
  IntStream skip(long count);
  /** Puts the elements in order. */
  IntStream sorted();
  /** Drops repeated elements. */
  IntStream distinct();
  /** Turns each number into an object. */
  @TypeScript("$this.map($fn)") <R> Stream<R> mapToObj(IntFunction<R> fn);
  /** Gives a stream of the numbers' boxes. */
  @TypeScript("$this") Stream<Integer> boxed();
  /** Tells whether some element passes the test. */
  boolean anyMatch(IntPredicate predicate);
  /** Tells whether every element passes the test. */
  boolean allMatch(IntPredicate predicate);
  /** Tells whether no element passes the test. */
  boolean noneMatch(IntPredicate predicate);
  /** Combines the elements two at a time into one, starting from `identity`. */
  int reduce(int identity, IntBinaryOperator fn);
  /** Adds the numbers up. */
  @TypeScript("jdk.int($this.sum())") int sum();
  /** Gives the smallest element, if there is one. */
  OptionalInt min();
  /** Gives the largest element, if there is one. */
  OptionalInt max();
  /** Gives the first element, if there is one. */
  OptionalInt findFirst();
  /** Gives the mean, if there are any numbers. */
  OptionalDouble average();
  /** Gathers the numbers in an array. */
  @TypeScript("$this.toList()") int[] toArray();
}

/** A stream of `long` numbers, which can be summed and averaged. */
@TypeScript("jdk.Stream<number>") interface LongStream extends BaseStream<Long> {
  /** Streams these values. */
  @TypeScript("jdk.Stream.of($arguments)") static LongStream of(long... values);
  /** Counts from `begin` up to but not including `end`. */
  @TypeScript("jdk.Stream.range($arguments)") static LongStream range(long begin, long end);
  /** Counts from `begin` up to and including `end`. */
  @TypeScript("jdk.Stream.range($begin, $end + 1)") static LongStream rangeClosed(long begin, long end);
  /** Streams without end, making each element from the one before. */
  @TypeScript("jdk.Stream.iterate($arguments)") static LongStream iterate(long first, LongUnaryOperator next);
  /** Keeps the elements that pass the test. */
  LongStream filter(LongPredicate predicate);
  /** Keeps elements until one fails the test. */
  LongStream takeWhile(LongPredicate predicate);
  /** Replaces each element with what the function makes of it. */
  @TypeScript("$this.map($fn)") LongStream map(LongUnaryOperator fn);
  /** Keeps only the first so many elements. */
  LongStream limit(long count);
  /** Drops the first so many elements. */
  LongStream skip(long count);
  /** Puts the elements in order. */
  LongStream sorted();
  /** Drops repeated elements. */
  LongStream distinct();
  /** Turns each number into an object. */
  @TypeScript("$this.map($fn)") <R> Stream<R> mapToObj(LongFunction<R> fn);
  /** Gives a stream of the numbers' boxes. */
  @TypeScript("$this") Stream<Long> boxed();
  /** Tells whether some element passes the test. */
  boolean anyMatch(LongPredicate predicate);
  /** Tells whether every element passes the test. */
  boolean allMatch(LongPredicate predicate);
  /** Tells whether no element passes the test. */
  boolean noneMatch(LongPredicate predicate);
  /** Combines the elements two at a time into one, starting from `identity`. */
  long reduce(long identity, LongBinaryOperator fn);
  /** Adds the numbers up. */
  @TypeScript("jdk.long($this.sum())") long sum();
  /** Gives the smallest element, if there is one. */
  OptionalLong min();
  /** Gives the largest element, if there is one. */
  OptionalLong max();
  /** Gives the first element, if there is one. */
  OptionalLong findFirst();
  /** Gives the mean, if there are any numbers. */
  OptionalDouble average();
  /** Gathers the numbers in an array. */
  @TypeScript("$this.toList()") long[] toArray();
}

/** A stream of `double` numbers, which can be summed and averaged. */
@TypeScript("jdk.Stream<number>") interface DoubleStream extends BaseStream<Double> {
  /** Streams these values. */
  @TypeScript("jdk.Stream.of($arguments).map(jdk.double)") static DoubleStream of(double... values);
  /** Counts from `begin` up to but not including `end`. */
  @Ours @TypeScript("jdk.Stream.range($arguments)") static DoubleStream range(double begin, double end);
  /** Counts from `begin` up to and including `end`. */
  @Ours @TypeScript("jdk.Stream.range($begin, $end + 1)") static DoubleStream rangeClosed(double begin, double end);
  /** Streams without end, making each element from the one before. */
  @TypeScript("jdk.Stream.iterate($arguments).map(jdk.double)") static DoubleStream iterate(double first, DoubleUnaryOperator next);
  /** Keeps the elements that pass the test. */
  DoubleStream filter(DoublePredicate predicate);
  /** Keeps elements until one fails the test. */
  DoubleStream takeWhile(DoublePredicate predicate);
  /** Replaces each element with what the function makes of it. */
  @TypeScript("$this.map($fn).map(jdk.double)") DoubleStream map(DoubleUnaryOperator fn);
  /** Keeps only the first so many elements. */
  DoubleStream limit(long count);
  /** Drops the first so many elements. */
  DoubleStream skip(long count);
  /** Puts the elements in order. */
  DoubleStream sorted();
  /** Drops repeated elements. */
  DoubleStream distinct();
  /** Turns each number into an object. */
  @TypeScript("$this.map($fn)") <R> Stream<R> mapToObj(DoubleFunction<R> fn);
  /** Gives a stream of the numbers' boxes. */
  @TypeScript("$this") Stream<Double> boxed();
  /** Tells whether some element passes the test. */
  boolean anyMatch(DoublePredicate predicate);
  /** Tells whether every element passes the test. */
  boolean allMatch(DoublePredicate predicate);
  /** Tells whether no element passes the test. */
  boolean noneMatch(DoublePredicate predicate);
  /** Combines the elements two at a time into one, starting from `identity`. */
  double reduce(double identity, DoubleBinaryOperator fn);
  /** Adds the numbers up. */
  @TypeScript("$this.sum()") double sum();
  /** Gives the smallest element, if there is one. */
  OptionalDouble min();
  /** Gives the largest element, if there is one. */
  OptionalDouble max();
  /** Gives the first element, if there is one. */
  OptionalDouble findFirst();
  /** Gives the mean, if there are any numbers. */
  OptionalDouble average();
  /** Gathers the numbers in an array. */
  @TypeScript("$this.toList()") double[] toArray();
}
