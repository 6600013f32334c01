@Module("beam/java/jdk") package java.util;

/** A walk through elements, one at a time. */
@Named("JavaIterator") interface Iterator<E> {
  /** Tells whether an element is left. */
  boolean hasNext();
  /** Takes the next element. */
  E next();
  /** Removes from the collection the element that `next` last gave. */
  void remove();
}

/** Elements in the form that a stream can be made from. */
@TypeScript("Iterable<$T>") interface Spliterator<T> {}

/** A group of elements in memory, such as a list or a set. */
interface Collection<E> extends Iterable<E> {
  /** Counts the elements. */
  @TypeScript("jdk.Collections.size($this)") int size();
  /** Tells whether there are no elements. */
  @TypeScript("(jdk.Collections.size($this) === 0)") boolean isEmpty();
  /** Adds an element, and tells whether the collection changed. */
  @TypeScript("jdk.Collections.add($this, $element)") boolean add(E element);
  /** Tells whether an equal element is there. */
  @TypeScript("jdk.Collections.contains($this, $element)") boolean contains(Object element);
  /** Removes one equal element, and tells whether there was one. */
  @TypeScript("jdk.Collections.remove($this, $element)") boolean remove(Object element);
  /** Adds every element of the other collection. */
  @TypeScript("jdk.Collections.addAll($this, $other)") boolean addAll(Collection<E> other);
  /** Tells whether every element of the other collection is there. */
  @TypeScript("jdk.Collections.containsAll($this, $other)") boolean containsAll(Collection<?> other);
  /** Removes the elements that the other collection has too. */
  @TypeScript("jdk.Collections.removeAll($this, $other)") boolean removeAll(Collection<?> other);
  /** Keeps only the elements that the other collection has too. */
  @TypeScript("jdk.Collections.retainAll($this, $other)") boolean retainAll(Collection<?> other);
  /** Removes the elements that pass the test. */
  @TypeScript("jdk.Collections.removeIf($this, $predicate)") boolean removeIf(Predicate<E> predicate);
  /** Removes every element. */
  @TypeScript("jdk.Collections.clear($this)") void clear();
  /** Streams the elements. */
  @TypeScript("jdk.Stream.from($this)") Stream<E> stream();
  /** Gives the elements in a new array. */
  @TypeScript("[...$this]") Object[] toArray();
  /** Gives the elements in an array of the same type as this one. */
  @TypeScript("[...$this]") <T> T[] toArray(T[] array);
}

/** Elements in order, each at an index counted from 0. */
@TypeScript("($E)[]") interface List<E> extends Collection<E> {
  /** Makes a list that cannot be changed. */
  @TypeScript("jdk.Lists.of($elements)") static <T> List<T> of(T... elements);
  /** Copies the elements into a list that cannot be changed. */
  @TypeScript("jdk.Lists.of(...$collection)") static <T> List<T> copyOf(Collection<T> collection);
  /** Counts the elements. */
  @TypeScript("$this.length") int size();
  /** Tells whether there are no elements. */
  @TypeScript("($this.length === 0)") boolean isEmpty();
  /** Adds an element at the end. */
  @TypeScript("jdk.Collections.add($this, $element)") @AsStatement("$this.push($element)") boolean add(E element);
  /** Puts an element in before an index. */
  @TypeScript("jdk.Lists.insert($this, $arguments)") void add(int index, E element);
  /** Gives the element at an index. */
  @TypeScript("jdk.Lists.get($this, $index)") E get(int index);
  /** Replaces the element at an index, and gives the old one. */
  @TypeScript("jdk.Lists.set($this, $arguments)") E set(int index, E element);
  /** Removes the element at an index, and gives it. */
  @TypeScript("jdk.Lists.removeAt($this, $index)") E remove(int index);
  /** Gives the index of the first equal element, or -1. */
  @TypeScript("jdk.Lists.indexOf($this, $element)") int indexOf(Object element);
  /** Gives the elements from `begin` up to but not including `end`. */
  @TypeScript("jdk.Lists.subList($this, $arguments)") List<E> subList(int begin, int end);
  /** Replaces each element with what the function makes of it. */
  @TypeScript("jdk.Lists.replaceAll($this, $fn)") void replaceAll(UnaryOperator<E> fn);
  /** Puts this list in the comparator's order. */
  @TypeScript("jdk.Lists.sort($this, $comparator)") void sort(Comparator<E> comparator);
  /** Calls the action with each element, in order. */
  void forEach(Consumer<E> action);
}

/** The usual list, which grows as needed. */
@TypeScript("($E)[]") class ArrayList<E> implements List<E>, Serializable {
  /** Starts empty. */
  @TypeScript("[]") ArrayList() {}
  /** Starts empty, with room for so many. */
  @TypeScript("[]") ArrayList(int capacity) {}
  /** Starts with a copy of these elements. */
  @TypeScript("[...$elements]") ArrayList(Collection<E> elements) {}
}

/** A list that is also a queue with two ends. */
@TypeScript("($E)[]") class LinkedList<E> implements List<E>, Deque<E>, Serializable {
  /** Starts empty. */
  @TypeScript("[]") LinkedList() {}
  /** Starts empty, with room for so many. */
  @TypeScript("[]") LinkedList(int capacity) {}
  /** Starts with a copy of these elements. */
  @TypeScript("[...$elements]") LinkedList(Collection<E> elements) {}
}

/** The usual queue with two ends. */
@TypeScript("($E)[]") class ArrayDeque<E> implements Deque<E>, Serializable {
  /** Starts empty. */
  @TypeScript("[]") ArrayDeque() {}
  /** Starts empty, with room for so many. */
  @TypeScript("[]") ArrayDeque(int capacity) {}
  /** Starts with a copy of these elements. */
  @TypeScript("[...$elements]") ArrayDeque(Collection<E> elements) {}
}

/** A list whose last element is the first to be taken. */
@TypeScript("($E)[]") class Stack<E> implements List<E>, Serializable {
  /** Starts empty. */
  @TypeScript("[]") Stack() {}
  /** Starts empty, with room for so many. */
  @TypeScript("[]") Stack(int capacity) {}
  /** Starts with a copy of these elements. */
  @TypeScript("[...$elements]") Stack(Collection<E> elements) {}
  /** Puts an element on top. */
  void push(E element);
  /** Takes the top element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this.pop())") E pop();
  /** Looks at the top element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this.at(-1))") E peek();
  /** Tells whether there are no elements. */
  @TypeScript("($this.length === 0)") boolean empty();
}

/** Elements that wait to be taken from the front. */
@TypeScript("jdk.Collection<$E>") interface Queue<E> extends Collection<E> {
  /** Adds an element to the queue. */
  @TypeScript("jdk.Collections.add($this, $element)") boolean offer(E element);
  /** Looks at the front element, or gives `null` if there is none. */
  @TypeScript("jdk.Queues.peek($this)") @Nullable E peek();
  /** Takes the front element, or gives `null` if there is none. */
  @TypeScript("jdk.Queues.poll($this)") @Nullable E poll();
  /** Takes the front element, and throws if there is none. */
  @TypeScript("jdk.Lists.present(jdk.Queues.poll($this) ?? undefined)") E remove();
}

/** A queue that can be added to and taken from at both ends. */
@TypeScript("($E)[]") interface Deque<E> extends Queue<E> {
  /** Adds an element at the front. */
  @TypeScript("$this.unshift($element)") void addFirst(E element);
  /** Adds an element at the front. */
  @TypeScript("$this.unshift($element)") void offerFirst(E element);
  /** Adds an element at the front. */
  @TypeScript("$this.unshift($element)") void push(E element);
  /** Adds an element at the back. */
  @TypeScript("$this.push($element)") void addLast(E element);
  /** Adds an element at the back. */
  @TypeScript("$this.push($element)") void offerLast(E element);
  /** Takes the first element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this.shift())") E pop();
  /** Takes the first element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this.shift())") E removeFirst();
  /** Takes the last element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this.pop())") E removeLast();
  /** Looks at the first element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this[0])") E getFirst();
  /** Looks at the last element, and throws if there is none. */
  @TypeScript("jdk.Lists.present($this.at(-1))") E getLast();
  /** Looks at the first element, or gives `null` if there is none. */
  @TypeScript("($this[0] ?? null)") @Nullable E peekFirst();
  /** Looks at the last element, or gives `null` if there is none. */
  @TypeScript("($this.at(-1) ?? null)") @Nullable E peekLast();
  /** Takes the first element, or gives `null` if there is none. */
  @TypeScript("($this.shift() ?? null)") @Nullable E pollFirst();
  /** Takes the last element, or gives `null` if there is none. */
  @TypeScript("($this.pop() ?? null)") @Nullable E pollLast();
}

/** A queue that gives its smallest element first. */
class PriorityQueue<E> implements Queue<E>, Serializable {
  /** Starts empty. */
  PriorityQueue() {}
  /** Starts empty, and orders by the comparator. */
  PriorityQueue(Comparator<E> comparator) {}
  /** Starts empty, with room for so many. */
  @TypeScript("new jdk.PriorityQueue<$E>()") PriorityQueue(int capacity) {}
  /** Starts empty, and orders by the comparator. */
  @TypeScript("new jdk.PriorityQueue<$E>($comparator)") PriorityQueue(int capacity, Comparator<E> comparator) {}
  /** Counts the elements. */
  int size();
  /** Adds an element. */
  @TypeScript("$this.add($element)") boolean add(E element);
  /** Adds an element. */
  @TypeScript("$this.add($element)") boolean offer(E element);
  /** Looks at the smallest element, or gives `null` if there is none. */
  @Nullable E peek();
  /** Takes the smallest element, or gives `null` if there is none. */
  @Nullable E poll();
}

/** Elements of which no two are equal. */
@Named("JavaSet") interface Set<E> extends Collection<E> {
  /** Makes a set that is not meant to be changed. */
  @TypeScript("new jdk.LinkedHashSet([$elements])") static <T> Set<T> of(T... elements);
  /** Copies the distinct elements into a set that is not meant to be changed. */
  @TypeScript("new jdk.LinkedHashSet($collection)") static <T> Set<T> copyOf(Collection<T> collection);
  /** Counts the elements. */
  int size();
  /** Tells whether there are no elements. */
  boolean isEmpty();
  /** Adds an element, and tells whether it was new. */
  boolean add(E element);
  /** Tells whether an equal element is there. */
  boolean contains(Object element);
  /** Removes an element, and tells whether it was there. */
  boolean remove(Object element);
  /** Removes every element. */
  void clear();
}

/** The usual set, whose order must not be relied on. */
class HashSet<E> implements Set<E>, Serializable {
  /** Starts empty. */
  HashSet() {}
  /** Starts with a copy of these elements. */
  HashSet(Collection<E> elements) {}
  /** Starts empty, with room for so many. */
  HashSet(int capacity) {}
}

/** A set that keeps the order in which elements were added. */
class LinkedHashSet<E> implements Set<E>, Serializable {
  /** Starts empty. */
  LinkedHashSet() {}
  /** Starts with a copy of these elements. */
  LinkedHashSet(Collection<E> elements) {}
}

/** A set whose elements are in order. */
@Named("TreeSet") interface SortedSet<E> extends Set<E> {
  /** Gives the smallest element. */
  E first();
  /** Gives the largest element. */
  E last();
}

/** A set that keeps its elements sorted. */
class TreeSet<E> implements SortedSet<E>, Serializable {
  /** Starts empty. */
  TreeSet() {}
  /** Starts with a copy of these elements. */
  TreeSet(Collection<E> elements) {}
  /** Starts empty, and orders by the comparator. */
  TreeSet(Comparator<E> comparator) {}
}
