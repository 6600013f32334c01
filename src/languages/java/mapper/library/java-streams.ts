const NUMBER_KINDS = [
  { name: "Int", type: "int", box: "Integer", sum: "@int($0.sum())", boxing: "" },
  { name: "Long", type: "long", box: "Long", sum: "@long($0.sum())", boxing: "" },
  { name: "Double", type: "double", box: "Double", sum: "$0.sum()", boxing: ".map(@double)" },
];

type NumberKind = (typeof NUMBER_KINDS)[number];

/** A stream of numbers is an ordinary `Stream` here, whose doubles are marked as such. */
function numberStream({ name, type, box, sum, boxing }: NumberKind): string {
  return `
package java.util.function
functional To${name}Function<T>
  ${type} applyAs${name}(T)
functional ${name}Function<R>
  R apply(${type})
functional ${name}Predicate
  boolean test(${type})
functional ${name}UnaryOperator
  ${type} applyAs${name}(${type})
functional ${name}BinaryOperator
  ${type} applyAs${name}(${type}, ${type})

package java.util
class Optional${name} = @Optional<number>
  ${type} getAs${name}|orElseThrow() = $0.get()
  ${type} orElse(${type})
  boolean isPresent|isEmpty()

package java.util.stream
interface ${name}Stream : BaseStream<${box}> = @Stream<number>
  static ${name}Stream of(${type}...) = @Stream.of($*)${boxing}
  static ${name}Stream range(${type}, ${type}) = @Stream.range($*)
  static ${name}Stream rangeClosed(${type}, ${type}) = @Stream.range($1, $2 + 1)
  static ${name}Stream iterate(${type}, ${name}UnaryOperator) = @Stream.iterate($*)${boxing}
  ${name}Stream filter|takeWhile(${name}Predicate)
  ${name}Stream map(${name}UnaryOperator) = $0.map($1)${boxing}
  ${name}Stream limit|skip(long)
  ${name}Stream sorted|distinct()
  <R> Stream<R> mapToObj(${name}Function<R>) = $0.map($1)
  Stream<${box}> boxed() = $0
  boolean anyMatch|allMatch|noneMatch(${name}Predicate)
  ${type} reduce(${type}, ${name}BinaryOperator)
  ${type} sum() = ${sum}
  Optional${name} min|max|findFirst()
  OptionalDouble average()
  ${type}[] toArray() = $0.toList()`;
}

/** Functions, optionals and streams. The notation is that of `signatures.ts`. */
export const JAVA_STREAMS = `
package java.util.function
functional Function<T, R>
  R apply(T)
  static <U> Function<U, U> identity() = ((value) => value)
  <V> Function<T, V> andThen(Function<R, V>) = @Functions.andThen($0, $1)
  <V> Function<V, R> compose(Function<V, T>) = @Functions.andThen($1, $0)
functional BiFunction<T, U, R>
  R apply(T, U)
open interface UnaryOperator<T> : Function<T, T>
open interface BinaryOperator<T> : BiFunction<T, T, T>
functional Predicate<T>
  boolean test(T)
  Predicate<T> negate() = @Functions.negate($0)
  Predicate<T> and(Predicate<T>) = @Functions.and($0, $1)
  Predicate<T> or(Predicate<T>) = @Functions.or($0, $1)
functional BiPredicate<T, U>
  boolean test(T, U)
functional Consumer<T>
  void accept(T)
functional BiConsumer<T, U>
  void accept(T, U)
functional Supplier<T>
  T get()

package java.util
class Optional<T>
  static <U> Optional<U> of|ofNullable(U)
  static <U> Optional<U> empty()
  boolean isPresent|isEmpty()
  T get()
  T? orElse(T)
  T orElseGet(Supplier<T>)
  T orElseThrow(Supplier<Throwable>?)
  <U> Optional<U> map(Function<T, U>)
  <U> Optional<U> flatMap(Function<T, Optional<U>>)
  Optional<T> filter(Predicate<T>)
  void ifPresent(Consumer<T>)
  void ifPresentOrElse(Consumer<T>, Runnable) = $0.ifPresent($*)

package java.util.stream
interface BaseStream<T> = @Stream<$T>
  long count()
  void forEach|forEachOrdered(Consumer<T>) = $0.forEach($1)
  IntStream mapToInt(ToIntFunction<T>) = $0.map($1)
  LongStream mapToLong(ToLongFunction<T>) = $0.map($1)
  DoubleStream mapToDouble(ToDoubleFunction<T>) = $0.map($1).map(@double)
interface Stream<T> : BaseStream<T>
  static <U> Stream<U> of(U...)
  static <U> Stream<U> empty() = @Stream.of<$U>()
  static <U> Stream<U> iterate(U, UnaryOperator<U>)
  static <U> Stream<U> concat(Stream<U>, Stream<U>) = @Stream.of(...$1, ...$2)
  Stream<T> filter|takeWhile(Predicate<T>)
  <R> Stream<R> map(Function<T, R>)
  <R> Stream<R> flatMap(Function<T, Stream<R>>)
  Stream<T> limit|skip(long)
  Stream<T> distinct()
  Stream<T> sorted(Comparator<T>?)
  boolean anyMatch|allMatch|noneMatch(Predicate<T>)
  Optional<T> findFirst|findAny() = $0.findFirst()
  Optional<T> min|max(Comparator<T>)
  Optional<T> reduce(BinaryOperator<T>)
  T reduce(T, BinaryOperator<T>)
  <U> U reduce(U, BiFunction<U, T, U>, BinaryOperator<U>) = $0.reduce($1, $2)
  <R> R collect(Collector<T, ?, R>)
  List<T> toList()
  <A> A[] toArray(IntFunction<A[]>) = $0.toList()
class StreamSupport = never
  static <T> Stream<T> stream(Spliterator<T>, boolean) = @Stream.from($1)
interface Collector<T, A, R> = @Collector<$T, $R>
class Collectors = never
  static <T> Collector<T, ?, List<T>> toList|toUnmodifiableList() = @Collectors.toList()
  static <T> Collector<T, ?, Set<T>> toSet() = @Collectors.toSet()
  static <T, C> Collector<T, ?, C> toCollection(Supplier<C>)
  static Collector<CharSequence, ?, String> joining(CharSequence?, CharSequence?, CharSequence?)
  static <T> Collector<T, ?, Long> counting() = @Collectors.counting()
  static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<T>)
    = @Collectors.collectingAndThen(@Collectors.summing($1), @int)
  static <T> Collector<T, ?, Long> summingLong(ToLongFunction<T>)
    = @Collectors.collectingAndThen(@Collectors.summing($1), @long)
  static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<T>)
    = @Collectors.collectingAndThen(@Collectors.summing($1), @double)
  static <T> Collector<T, ?, Double> averagingInt|averagingLong|averagingDouble(ToDoubleFunction<T>)
    = @Collectors.averaging($1)
  static <T, U, R> Collector<T, ?, R> mapping(Function<T, U>, Collector<U, ?, R>)
  static <T, R, U> Collector<T, ?, U> collectingAndThen(Collector<T, ?, R>, Function<R, U>)
  static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<T, K>)
  static <T, K, R> Collector<T, ?, Map<K, R>> groupingBy(Function<T, K>, Collector<T, ?, R>)
  static <T, K, R> Collector<T, ?, Map<K, R>> groupingBy(Function<T, K>, Supplier<Map<K, R>>, Collector<T, ?, R>)
    = @Collectors.groupingBy($1, $3, $2)
  static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<T>)
  static <T, R> Collector<T, ?, Map<Boolean, R>> partitioningBy(Predicate<T>, Collector<T, ?, R>)
  static <T, K, V> Collector<T, ?, Map<K, V>> toMap(Function<T, K>, Function<T, V>, BinaryOperator<V>?)
  static <T, K, V, M> Collector<T, ?, M> toMap(Function<T, K>, Function<T, V>, BinaryOperator<V>, Supplier<M>)
${NUMBER_KINDS.map(numberStream).join("\n")}
`;
