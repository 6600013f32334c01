function listClass(header: string): string {
  return `class ${header} = ($E)[]
  new(int?) = []
  new(Collection<E>) = [...$1]`;
}

/** Lists, which are arrays here, and sets, maps and queues. The notation is that of `signatures.ts`. */
export const JAVA_COLLECTIONS = `
package java.util
interface Iterator<E> as JavaIterator
  boolean hasNext()
  E next()
  void remove()
interface Spliterator<T> = Iterable<$T>
interface Collection<E> : Iterable<E>
  int size() = @Collections.size($0)
  boolean isEmpty() = (@Collections.size($0) === 0)
  boolean add(E) = @Collections.add($0, $1)
  boolean contains|remove(Object) = @Collections.$name($0, $1)
  boolean addAll|containsAll|removeAll|retainAll(Collection<E>) = @Collections.$name($0, $1)
  boolean removeIf(Predicate<E>) = @Collections.removeIf($0, $1)
  void clear() = @Collections.clear($0)
  Stream<E> stream() = @Stream.from($0)
  Object[] toArray() = [...$0]
  <T> T[] toArray(T[]) = [...$0]
interface List<E> : Collection<E> = ($E)[]
  static <T> List<T> of(T...) = @Lists.of($1)
  static <T> List<T> copyOf(Collection<T>) = @Lists.of(...$1)
  int size() = $0.length
  boolean isEmpty() = ($0.length === 0)
  boolean add(E) = $0.push($1) ;; @Collections.add($0, $1)
  void add(int, E) = @Lists.insert($0, $*)
  E get(int) = @Lists.get($0, $1)
  E set(int, E) = @Lists.set($0, $*)
  E remove(int) = @Lists.removeAt($0, $1)
  int indexOf(Object) = @Lists.indexOf($0, $1)
  List<E> subList(int, int) = @Lists.subList($0, $*)
  void replaceAll(UnaryOperator<E>) = @Lists.replaceAll($0, $1)
  void sort(Comparator<E>) = @Lists.sort($0, $1)
  void forEach(Consumer<E>)
${listClass("ArrayList<E> : List<E>")}
${listClass("LinkedList<E> : List<E>, Deque<E>")}
${listClass("ArrayDeque<E> : Deque<E>")}
${listClass("Stack<E> : List<E>")}
  void push(E)
  E pop() = @Lists.present($0.pop())
  E peek() = @Lists.present($0.at(-1))
  boolean empty() = ($0.length === 0)
interface Queue<E> : Collection<E> = @Collection<$E>
  boolean offer(E) = @Collections.add($0, $1)
  E? peek|poll() = @Queues.$name($0)
  E remove() = @Lists.present(@Queues.poll($0) ?? undefined)
interface Deque<E> : Queue<E> = ($E)[]
  void addFirst|offerFirst|push(E) = $0.unshift($1)
  void addLast|offerLast(E) = $0.push($1)
  E pop|removeFirst() = @Lists.present($0.shift())
  E removeLast() = @Lists.present($0.pop())
  E getFirst() = @Lists.present($0[0])
  E getLast() = @Lists.present($0.at(-1))
  E? peekFirst() = ($0[0] ?? null)
  E? peekLast() = ($0.at(-1) ?? null)
  E? pollFirst() = ($0.shift() ?? null)
  E? pollLast() = ($0.pop() ?? null)
class PriorityQueue<E> : Queue<E>
  new(Comparator<E>?)
  new(int, Comparator<E>?) = new @PriorityQueue<$E>($2)
  int size()
  boolean add|offer(E) = $0.add($1)
  E? peek|poll()

interface Set<E> : Collection<E> as JavaSet
  static <T> Set<T> of(T...) = new @LinkedHashSet([$1])
  static <T> Set<T> copyOf(Collection<T>) = new @LinkedHashSet($1)
  int size()
  boolean isEmpty()
  boolean add(E)
  boolean contains|remove(Object)
  void clear()
class HashSet<E> : Set<E>
  new(Collection<E>?)
  new(int)
class LinkedHashSet<E> : Set<E>
  new(Collection<E>?)
interface SortedSet<E> : Set<E> as TreeSet
  E first|last()
class TreeSet<E> : SortedSet<E>
  new(Collection<E>?)
  new(Comparator<E>)

interface Map<K, V> as JavaMap
  static <A, B> Map<A, B> of() = new @LinkedHashMap()
  static <A, B> Map<A, B> of(A, B, A?, B?, A?, B?, A?, B?, A?, B?, A?, B?, A?, B?, A?, B?, A?, B?, A?, B?)
    = @LinkedHashMap.of<$A, $B>($*)
  static <A, B> Map<A, B> ofEntries(Map.Entry<A, B>...)
    = new @LinkedHashMap([$1].map(({ key, value }) => [key, value] as const))
  static <A, B> Map<A, B> copyOf(Map<A, B>) = new @LinkedHashMap($1)
  static <A, B> Map.Entry<A, B> entry(A, B) = new @MapEntry($*)
  int size()
  boolean isEmpty()
  boolean containsKey|containsValue(Object)
  V? get|remove(Object)
  V getOrDefault(Object, V)
  V? put|putIfAbsent(K, V)
  void putAll(Map<K, V>)
  void clear()
  V compute|computeIfPresent(K, BiFunction<K, V, V>)
  V computeIfAbsent(K, Function<K, V>)
  V merge(K, V, BiFunction<V, V, V>)
  void forEach(BiConsumer<K, V>)
  Set<K> keySet()
  Collection<V> values()
  Set<Map.Entry<K, V>> entrySet()
interface Map.Entry<K, V> as MapEntry
  static <A, B> Comparator<Map.Entry<A, B>> comparingByKey(Comparator<A>?) = @Comparator.comparing(({ key }) => key, $1)
  static <A, B> Comparator<Map.Entry<A, B>> comparingByValue(Comparator<B>?)
    = @Comparator.comparing(({ value }) => value, $1)
  K getKey()
  V getValue()
  V setValue(V)
class AbstractMap = never
class AbstractMap.SimpleEntry<K, V> : Map.Entry<K, V> as MapEntry
  new(K, V)
class HashMap<K, V> : Map<K, V>
  new(Map<K, V>?)
  new(int)
class LinkedHashMap<K, V> : Map<K, V>
  new(Map<K, V>?)
interface SortedMap<K, V> : Map<K, V> as TreeMap
  K firstKey|lastKey()
class TreeMap<K, V> : SortedMap<K, V>
  new(Map<K, V>?)
  new(Comparator<K>)
  Map.Entry<K, V> firstEntry|lastEntry()

functional Comparator<T>
  int compare(T, T)
  static <U> Comparator<U> naturalOrder|reverseOrder() = @Comparator.$name()
  static <U, K> Comparator<U> comparing(Function<U, K>, Comparator<K>?)
  static <U> Comparator<U> comparingInt|comparingLong(ToLongFunction<U>) = @Comparator.comparing($1)
  static <U> Comparator<U> comparingDouble(ToDoubleFunction<U>) = @Comparator.comparing($1)
  Comparator<T> reversed() = @Comparator.reversed($0)
  Comparator<T> thenComparing(Comparator<T>) = @Comparator.thenComparing($0, $1)
  <K> Comparator<T> thenComparing(Function<T, K>, Comparator<K>?)
    = @Comparator.thenComparing($0, @Comparator.comparing($*))
  Comparator<T> thenComparingInt|thenComparingLong|thenComparingDouble(ToDoubleFunction<T>)
    = @Comparator.thenComparing($0, @Comparator.comparing($1))
class Arrays = never
  static <T> List<T> asList(T[]) = $1
  static <T> List<T> asList(T...) = @Arrays.asList($1)
  static <T> Stream<T> stream(T[]) = @Stream.from($1)
  static IntStream stream(int[]) = @Stream.from($1)
  static LongStream stream(long[]) = @Stream.from($1)
  static DoubleStream stream(double[]) = @Stream.from($1).map(@double)
  static String toString|deepToString(Object[]) = @Objects.toString($1)
  static String toString(double[]) = @Objects.toString($1.map(@double))
  static String toString(float[]) = @Objects.toString($1.map(@float))
  static boolean equals(Object[], Object[]) = @Objects.equals($*)
  static int hashCode(Object[]) = @Objects.hashCode($1)
  static <T> void sort(T[], Comparator<T>?) = @Lists.sort($*)
  static void fill(double[], double) = $1.fill($2)
  static void fill(long[], long) = $1.fill($2)
  static <T> void fill(T[], T) = $1.fill($2)
  static int[] copyOf(int[], int) = @Arrays.copyOfRange($1, 0, $2, 0)
  static int[] copyOfRange(int[], int, int) = @Arrays.copyOfRange($*, 0)
  static long[] copyOf(long[], int) = @Arrays.copyOfRange($1, 0, $2, 0)
  static double[] copyOf(double[], int) = @Arrays.copyOfRange($1, 0, $2, 0)
  static <T> T[] copyOf(T[], int) = @Arrays.copyOfRange($1, 0, $2, null)
  static <T> T[] copyOfRange(T[], int, int) = @Arrays.copyOfRange($*, null)
class Collections = never
  static <T> List<T> emptyList() = []
  static <T> Set<T> emptySet() = new @HashSet()
  static <K, V> Map<K, V> emptyMap() = new @HashMap()
  static <T> List<T> singletonList(T) = @Lists.of($1)
  static <T> Set<T> singleton(T) = new @HashSet([$1])
  static <K, V> Map<K, V> singletonMap(K, V) = new @HashMap([[$*]])
  static <T> List<T> nCopies(int, T) = Array<$T>($1).fill($2)
  static <T> List<T> unmodifiableList(List<T>) = $1
  static <T> Set<T> unmodifiableSet(Set<T>) = $1
  static <K, V> Map<K, V> unmodifiableMap(Map<K, V>) = $1
  static <T> void sort(List<T>, Comparator<T>?) = @Lists.sort($*)
  static void shuffle(List<?>, Random?) = @Lists.shuffle($*)
  static void reverse(List<?>) = $1.reverse()
  static <T> Comparator<T> reverseOrder() = @Comparator.reverseOrder()
  static <T> Comparator<T> reverseOrder(Comparator<T>) = @Comparator.reversed($1)
  static <T> T min|max(Collection<T>, Comparator<T>?)
  static int frequency(Collection<?>, Object)
  static <T> boolean addAll(Collection<T>, T...) = @Collections.addAll($1, [$2])
`;
