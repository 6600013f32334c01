@Module("beam/java/jdk") package java.util;

/** Thrown when an element is asked for and there is none. */
@Extendable class NoSuchElementException extends RuntimeException {
  /** Makes one with no message. */
  NoSuchElementException() {}
  /** Makes one with a message that says what went wrong. */
  NoSuchElementException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  NoSuchElementException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  NoSuchElementException(Throwable cause) {}
}

/** A language and region, which are always English here. */
@TypeScript("string") class Locale implements Serializable {
  /** The locale of no particular language. */
  @TypeScript("\"en\"") static Locale ROOT;
  /** The locale of the United States. */
  @TypeScript("\"en\"") static Locale US;
  /** The locale of the United Kingdom. */
  @TypeScript("\"en\"") static Locale UK;
  /** The locale of English in any region. */
  @TypeScript("\"en\"") static Locale ENGLISH;
}

/** Helpers for objects that may be `null`. */
@TypeScript("never") class Objects {
  /** Tells whether two values are equal, or both `null`. */
  static boolean equals(Object left, Object right);
  /** Gives the value's hash code, or 0 for `null`. */
  static int hashCode(Object value);
  /** Makes one hash code of several values. */
  static int hash(Object... values);
  /** Gives the value as text, or "null". */
  static String toString(Object value);
  /** Gives the value as text, or the fallback for `null`. */
  @TypeScript("jdk.Objects.toString($value ?? $fallback)") static String toString(Object value, String fallback);
  /** Tells whether the value is `null`. */
  @TypeScript("($value === null)") static boolean isNull(Object value);
  /** Tells whether the value is not `null`. */
  @TypeScript("($value !== null)") static boolean nonNull(Object value);
  /** Gives the value, or throws a `NullPointerException` if it is `null`. */
  static <T> T requireNonNull(T value);
  /** Gives the value, or throws a `NullPointerException` if it is `null`. */
  static <T> T requireNonNull(T value, String message);
  /** Gives the value, or the fallback if it is `null`. */
  @TypeScript("($value ?? $fallback)") static <T> T requireNonNullElse(T value, T fallback);
}

/** Builds text from parts with a separator between them. */
class StringJoiner {
  /** Starts with no parts. */
  StringJoiner(String separator) {}
  /** Starts with no parts, and will put the prefix and suffix around them all. */
  StringJoiner(String separator, String prefix, String suffix) {}
  /** Adds a part at the end. */
  StringJoiner add(String part);
  /** Gives the parts joined. */
  String toString();
}

/** Hands out the words of a text one by one. */
class StringTokenizer {
  /** Splits the text at white space. */
  StringTokenizer(String text) {}
  /** Splits the text at any of the delimiter characters. */
  StringTokenizer(String text, String delimiters) {}
  /** Tells whether a word is left. */
  boolean hasMoreTokens();
  /** Takes the next word. */
  String nextToken();
  /** Counts the words that are left. */
  int countTokens();
}

/** A source of random numbers. */
class Random implements Serializable {
  /** Makes one that gives different numbers in each run. */
  Random() {}
  /** Makes one that gives the same numbers for the same seed. */
  Random(long seed) {}
  /** Draws any `int`. */
  int nextInt();
  /** Draws a number from 0 up to but not including the bound. */
  int nextInt(int bound);
  /** Draws a number from 0 up to but not including 1. */
  double nextDouble();
  /** Draws true or false. */
  boolean nextBoolean();
}

/** A function that says which of two values comes first. */
@FunctionalInterface interface Comparator<T> {
  /** Gives a negative number if `left` comes first, a positive one if `right` does, and zero for a tie. */
  int compare(T left, T right);
  /** Orders values from smallest to largest. */
  @TypeScript("jdk.Comparator.naturalOrder()") static <U> Comparator<U> naturalOrder();
  /** Orders values from largest to smallest. */
  @TypeScript("jdk.Comparator.reverseOrder()") static <U> Comparator<U> reverseOrder();
  /** Orders values by a key that the function takes from each. */
  static <U, K> Comparator<U> comparing(Function<U, K> keyOf);
  /** Orders values by a key that the function takes from each. */
  static <U, K> Comparator<U> comparing(Function<U, K> keyOf, Comparator<K> comparator);
  /** Orders values by an `int` that the function takes from each. */
  @TypeScript("jdk.Comparator.comparing($keyOf)") static <U> Comparator<U> comparingInt(ToLongFunction<U> keyOf);
  /** Orders values by a `long` that the function takes from each. */
  @TypeScript("jdk.Comparator.comparing($keyOf)") static <U> Comparator<U> comparingLong(ToLongFunction<U> keyOf);
  /** Orders values by a `double` that the function takes from each. */
  @TypeScript("jdk.Comparator.comparing($keyOf)") static <U> Comparator<U> comparingDouble(ToDoubleFunction<U> keyOf);
  /** Gives the opposite order. */
  @TypeScript("jdk.Comparator.reversed($this)") default Comparator<T> reversed();
  /** Breaks ties with another comparator. */
  @TypeScript("jdk.Comparator.thenComparing($this, $comparator)") default Comparator<T> thenComparing(Comparator<T> comparator);
  /** Breaks ties by a key that the function takes from each value. */
  @TypeScript("jdk.Comparator.thenComparing($this, jdk.Comparator.comparing($arguments))") default <K> Comparator<T> thenComparing(Function<T, K> keyOf);
  /** Breaks ties by a key that the function takes from each value. */
  @TypeScript("jdk.Comparator.thenComparing($this, jdk.Comparator.comparing($arguments))") default <K> Comparator<T> thenComparing(Function<T, K> keyOf, Comparator<K> comparator);
  /** Breaks ties by an `int` that the function takes from each value. */
  @TypeScript("jdk.Comparator.thenComparing($this, jdk.Comparator.comparing($keyOf))") default Comparator<T> thenComparingInt(ToDoubleFunction<T> keyOf);
  /** Breaks ties by a `long` that the function takes from each value. */
  @TypeScript("jdk.Comparator.thenComparing($this, jdk.Comparator.comparing($keyOf))") default Comparator<T> thenComparingLong(ToDoubleFunction<T> keyOf);
  /** Breaks ties by a `double` that the function takes from each value. */
  @TypeScript("jdk.Comparator.thenComparing($this, jdk.Comparator.comparing($keyOf))") default Comparator<T> thenComparingDouble(ToDoubleFunction<T> keyOf);
}

/** Helpers for arrays. */
@TypeScript("never") class Arrays {
  /** Gives the items as a list that cannot grow or shrink. */
  @TypeScript("$items") static <T> List<T> asList(T[] items);
  /** Gives the items as a list that cannot grow or shrink. */
  @TypeScript("jdk.Arrays.asList($items)") static <T> List<T> asList(T... items);
  /** Streams the items. */
  @TypeScript("jdk.Stream.from($array)") static <T> Stream<T> stream(T[] array);
  /** Streams the items. */
  @TypeScript("jdk.Stream.from($array)") static IntStream stream(int[] array);
  /** Streams the items. */
  @TypeScript("jdk.Stream.from($array)") static LongStream stream(long[] array);
  /** Streams the items. */
  @TypeScript("jdk.Stream.from($array).map(jdk.double)") static DoubleStream stream(double[] array);
  /** Writes the items as `[a, b]`, which printing an array does not. */
  @TypeScript("jdk.Objects.toString($array)") static String toString(Object[] array);
  /** Writes the items, and those of the arrays among them. */
  @TypeScript("jdk.Objects.toString($array)") static String deepToString(Object[] array);
  /** Writes the items as `[a, b]`, which printing an array does not. */
  @TypeScript("jdk.Objects.toString($array.map(jdk.double))") static String toString(double[] array);
  /** Writes the items as `[a, b]`, which printing an array does not. */
  @TypeScript("jdk.Objects.toString($array.map(jdk.float))") static String toString(float[] array);
  /** Tells whether two arrays have equal items in the same order. */
  @TypeScript("jdk.Objects.equals($arguments)") static boolean equals(Object[] left, Object[] right);
  /** Makes a hash code of the items. */
  @TypeScript("jdk.Objects.hashCode($array)") static int hashCode(Object[] array);
  /** Sorts the array in place. */
  @TypeScript("jdk.Lists.sort($arguments)") static <T> void sort(T[] array);
  /** Sorts the array in place. */
  @TypeScript("jdk.Lists.sort($arguments)") static <T> void sort(T[] array, Comparator<T> comparator);
  /** Sets every item to the value. */
  @TypeScript("$array.fill($value)") static void fill(double[] array, double value);
  /** Sets every item to the value. */
  @TypeScript("$array.fill($value)") static void fill(long[] array, long value);
  /** Sets every item to the value. */
  @TypeScript("$array.fill($value)") static <T> void fill(T[] array, T value);
  /** Copies an array, cut or padded to this length. */
  @TypeScript("jdk.Arrays.copyOfRange($array, 0, $length, 0)") static int[] copyOf(int[] array, int length);
  /** Copies the items from `begin` up to but not including `end`. */
  @TypeScript("jdk.Arrays.copyOfRange($arguments, 0)") static int[] copyOfRange(int[] array, int begin, int end);
  /** Copies an array, cut or padded to this length. */
  @TypeScript("jdk.Arrays.copyOfRange($array, 0, $length, 0)") static long[] copyOf(long[] array, int length);
  /** Copies an array, cut or padded to this length. */
  @TypeScript("jdk.Arrays.copyOfRange($array, 0, $length, 0)") static double[] copyOf(double[] array, int length);
  /** Copies an array, cut or padded to this length. */
  @TypeScript("jdk.Arrays.copyOfRange($array, 0, $length, null)") static <T> T[] copyOf(T[] array, int length);
  /** Copies the items from `begin` up to but not including `end`. */
  @TypeScript("jdk.Arrays.copyOfRange($arguments, null)") static <T> T[] copyOfRange(T[] array, int begin, int end);
}

/** Helpers for lists, sets and maps. */
@TypeScript("never") class Collections {
  /** Gives a list with nothing in it. */
  @TypeScript("[]") static <T> List<T> emptyList();
  /** Gives a set with nothing in it. */
  @TypeScript("new jdk.HashSet()") static <T> Set<T> emptySet();
  /** Gives a map with nothing in it. */
  @TypeScript("new jdk.HashMap()") static <K, V> Map<K, V> emptyMap();
  /** Makes a list of one element. */
  @TypeScript("jdk.Lists.of($element)") static <T> List<T> singletonList(T element);
  /** Makes a set of one element. */
  @TypeScript("new jdk.HashSet([$element])") static <T> Set<T> singleton(T element);
  /** Makes a map of one key. */
  @TypeScript("new jdk.HashMap([[$arguments]])") static <K, V> Map<K, V> singletonMap(K key, V value);
  /** Makes a list that has one element so many times. */
  @TypeScript("Array<$T>($count).fill($element)") static <T> List<T> nCopies(int count, T element);
  /** Gives a view of the list that is meant only for reading. */
  @TypeScript("$list") static <T> List<T> unmodifiableList(List<T> list);
  /** Gives a view of the set that is meant only for reading. */
  @TypeScript("$set") static <T> Set<T> unmodifiableSet(Set<T> set);
  /** Gives a view of the map that is meant only for reading. */
  @TypeScript("$map") static <K, V> Map<K, V> unmodifiableMap(Map<K, V> map);
  /** Sorts the list in place. */
  @TypeScript("jdk.Lists.sort($arguments)") static <T extends Comparable<?>> void sort(List<T> list);
  /** Sorts the list in place. */
  @TypeScript("jdk.Lists.sort($arguments)") static <T> void sort(List<T> list, Comparator<T> comparator);
  /** Puts the list in a random order. */
  @TypeScript("jdk.Lists.shuffle($arguments)") static void shuffle(List<?> list);
  /** Puts the list in a random order. */
  @TypeScript("jdk.Lists.shuffle($arguments)") static void shuffle(List<?> list, Random random);
  /** Turns the list back to front. */
  @TypeScript("$list.reverse()") static void reverse(List<?> list);
  /** Orders values from largest to smallest. */
  @TypeScript("jdk.Comparator.reverseOrder()") static <T> Comparator<T> reverseOrder();
  /** Gives the opposite of the comparator's order. */
  @TypeScript("jdk.Comparator.reversed($comparator)") static <T> Comparator<T> reverseOrder(Comparator<T> comparator);
  /** Gives the smallest element, and throws if there is none. */
  static <T extends Comparable<?>> T min(Collection<T> collection);
  /** Gives the smallest element, and throws if there is none. */
  static <T> T min(Collection<T> collection, Comparator<T> comparator);
  /** Gives the largest element, and throws if there is none. */
  static <T extends Comparable<?>> T max(Collection<T> collection);
  /** Gives the largest element, and throws if there is none. */
  static <T> T max(Collection<T> collection, Comparator<T> comparator);
  /** Counts the elements that equal the value. */
  static int frequency(Collection<?> collection, Object value);
  /** Adds the elements to the collection. */
  @TypeScript("jdk.Collections.addAll($collection, [$elements])") static <T> boolean addAll(Collection<T> collection, T... elements);
}

/** A value that may be missing. */
class Optional<T> {
  /** Wraps a value, which must not be `null`. */
  static <U> Optional<U> of(U value);
  /** Wraps a value, or gives an empty one for `null`. */
  static <U> Optional<U> ofNullable(U value);
  /** Gives one with no value. */
  static <U> Optional<U> empty();
  /** Tells whether the value is there. */
  boolean isPresent();
  /** Tells whether the value is missing. */
  boolean isEmpty();
  /** Gives the value, and throws if it is missing. */
  T get();
  /** Gives the value, or the fallback if it is missing. */
  @Nullable T orElse(T fallback);
  /** Gives the value, or asks the supplier if it is missing. */
  T orElseGet(Supplier<T> supplier);
  /** Gives the value, and throws if it is missing. */
  T orElseThrow();
  /** Gives the value, or throws what the supplier makes if it is missing. */
  T orElseThrow(Supplier<Throwable> supplier);
  /** Applies the function to the value, if there is one. */
  <U> Optional<U> map(Function<T, U> fn);
  /** Applies a function whose own result may be missing. */
  <U> Optional<U> flatMap(Function<T, Optional<U>> fn);
  /** Keeps the value only if it passes the test. */
  Optional<T> filter(Predicate<T> predicate);
  /** Calls the action with the value, if there is one. */
  void ifPresent(Consumer<T> action);
  /** Calls the action with the value, or runs `otherwise` if it is missing. */
  @TypeScript("$this.ifPresent($arguments)") void ifPresentOrElse(Consumer<T> action, Runnable otherwise);
}

/** A number of type `int` that may be missing. */
@TypeScript("jdk.Optional<number>") class OptionalInt {
  /** Gives the number, and throws if it is missing. */
  @TypeScript("$this.get()") int getAsInt();
  /** Gives the number, and throws if it is missing. */
  @TypeScript("$this.get()") int orElseThrow();
  /** Gives the number, or the fallback if it is missing. */
  int orElse(int fallback);
  /** Tells whether the number is there. */
  boolean isPresent();
  /** Tells whether the number is missing. */
  boolean isEmpty();
}

/** A number of type `long` that may be missing. */
@TypeScript("jdk.Optional<number>") class OptionalLong {
  /** Gives the number, and throws if it is missing. */
  @TypeScript("$this.get()") long getAsLong();
  /** Gives the number, and throws if it is missing. */
  @TypeScript("$this.get()") long orElseThrow();
  /** Gives the number, or the fallback if it is missing. */
  long orElse(long fallback);
  /** Tells whether the number is there. */
  boolean isPresent();
  /** Tells whether the number is missing. */
  boolean isEmpty();
}

/** A number of type `double` that may be missing. */
@TypeScript("jdk.Optional<number>") class OptionalDouble {
  /** Gives the number, and throws if it is missing. */
  @TypeScript("$this.get()") double getAsDouble();
  /** Gives the number, and throws if it is missing. */
  @TypeScript("$this.get()") double orElseThrow();
  /** Gives the number, or the fallback if it is missing. */
  double orElse(double fallback);
  /** Tells whether the number is there. */
  boolean isPresent();
  /** Tells whether the number is missing. */
  boolean isEmpty();
}
