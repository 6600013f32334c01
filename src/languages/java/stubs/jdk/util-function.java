@Module("beam/java/jdk") package java.util.function;

/** A function from one value to another. */
@FunctionalInterface interface Function<T, R> {
  /** Calls the function. */
  R apply(T value);
  /** Gives the function that returns what it is given. */
  @TypeScript("((value) => value)") static <U> Function<U, U> identity();
  /** Gives a function that calls this one, and then the other on its result. */
  @TypeScript("jdk.Functions.andThen($this, $after)") default <V> Function<T, V> andThen(Function<R, V> after);
  /** Gives a function that calls the other, and then this one on its result. */
  @TypeScript("jdk.Functions.andThen($before, $this)") default <V> Function<V, R> compose(Function<V, T> before);
}

/** A function of two values. */
@FunctionalInterface interface BiFunction<T, U, R> {
  /** Calls the function. */
  R apply(T first, U second);
}

/** A function whose result has the type of its argument. */
@Extendable interface UnaryOperator<T> extends Function<T, T> {}

/** A function that makes one value of two of the same type. */
@Extendable interface BinaryOperator<T> extends BiFunction<T, T, T> {}

/** A test of one value. */
@FunctionalInterface interface Predicate<T> {
  /** Tells whether the value passes. */
  boolean test(T value);
  /** Gives the opposite test. */
  @TypeScript("jdk.Functions.negate($this)") default Predicate<T> negate();
  /** Gives a test that passes if both do. */
  @TypeScript("jdk.Functions.and($this, $other)") default Predicate<T> and(Predicate<T> other);
  /** Gives a test that passes if either does. */
  @TypeScript("jdk.Functions.or($this, $other)") default Predicate<T> or(Predicate<T> other);
}

/** A test of two values. */
@FunctionalInterface interface BiPredicate<T, U> {
  /** Tells whether the values pass. */
  boolean test(T first, U second);
}

/** A function that takes a value and gives nothing. */
@FunctionalInterface interface Consumer<T> {
  /** Calls the function. */
  void accept(T value);
}

/** A function that takes two values and gives nothing. */
@FunctionalInterface interface BiConsumer<T, U> {
  /** Calls the function. */
  void accept(T first, U second);
}

/** A function that takes nothing and gives a value. */
@FunctionalInterface interface Supplier<T> {
  /** Calls the function. */
  T get();
}

/** A function that gives an `int`. */
@FunctionalInterface interface ToIntFunction<T> {
  /** Calls the function. */
  int applyAsInt(T value);
}

/** A function that takes an `int`. */
@FunctionalInterface interface IntFunction<R> {
  /** Calls the function. */
  R apply(int value);
}

/** A test of an `int`. */
@FunctionalInterface interface IntPredicate {
  /** Tells whether the number passes. */
  boolean test(int value);
}

/** A function from one `int` to another. */
@FunctionalInterface interface IntUnaryOperator {
  /** Calls the function. */
  int applyAsInt(int value);
}

/** A function that makes one `int` of two. */
@FunctionalInterface interface IntBinaryOperator {
  /** Calls the function. */
  int applyAsInt(int left, int right);
}

/** A function that gives a `long`. */
@FunctionalInterface interface ToLongFunction<T> {
  /** Calls the function. */
  long applyAsLong(T value);
}

/** A function that takes a `long`. */
@FunctionalInterface interface LongFunction<R> {
  /** Calls the function. */
  R apply(long value);
}

/** A test of a `long`. */
@FunctionalInterface interface LongPredicate {
  /** Tells whether the number passes. */
  boolean test(long value);
}

/** A function from one `long` to another. */
@FunctionalInterface interface LongUnaryOperator {
  /** Calls the function. */
  long applyAsLong(long value);
}

/** A function that makes one `long` of two. */
@FunctionalInterface interface LongBinaryOperator {
  /** Calls the function. */
  long applyAsLong(long left, long right);
}

/** A function that gives a `double`. */
@FunctionalInterface interface ToDoubleFunction<T> {
  /** Calls the function. */
  double applyAsDouble(T value);
}

/** A function that takes a `double`. */
@FunctionalInterface interface DoubleFunction<R> {
  /** Calls the function. */
  R apply(double value);
}

/** A test of a `double`. */
@FunctionalInterface interface DoublePredicate {
  /** Tells whether the number passes. */
  boolean test(double value);
}

/** A function from one `double` to another. */
@FunctionalInterface interface DoubleUnaryOperator {
  /** Calls the function. */
  double applyAsDouble(double value);
}

/** A function that makes one `double` of two. */
@FunctionalInterface interface DoubleBinaryOperator {
  /** Calls the function. */
  double applyAsDouble(double left, double right);
}
