package com.google.common.collect;

/** Guava's list that is never changed. */
@TypeScript("($E)[]") class ImmutableList<E> implements List<E>, Serializable {
  /** Makes a list of these elements. */
  @TypeScript("[$elements]") static <T> ImmutableList<T> of(T... elements);
  /** Makes a list of a copy of the elements. */
  @TypeScript("[...$elements]") static <T> ImmutableList<T> copyOf(Iterable<T> elements);
}

/** Guava's map that is never changed. */
@TypeScript("jdk.JavaMap<$K, $V>") class ImmutableMap<K, V> implements Map<K, V>, Serializable {}

/** Guava's set that is never changed. */
@TypeScript("jdk.JavaSet<$E>") class ImmutableSet<E> implements Set<E>, Serializable {}

/** Guava's helpers for lists. */
@TypeScript("never") class Lists {
  /** Makes a list that starts with these elements and can be changed. */
  @TypeScript("[...$elements]") static <T> ArrayList<T> newArrayList(Iterable<T> elements);
  /** Makes a list that starts with these elements and can be changed. */
  @TypeScript("[$elements]") static <T> ArrayList<T> newArrayList(T... elements);
}

/** Guava's helpers for an `Iterable`, such as the values of a group. */
@TypeScript("never") class Iterables {
  /** Counts the elements. */
  @TypeScript("[...$elements].length") static int size(Iterable<?> elements);
  /** Tells whether there are no elements. */
  @TypeScript("([...$elements].length === 0)") static boolean isEmpty(Iterable<?> elements);
  /** Gives the element at an index, counted from 0. */
  @TypeScript("jdk.Lists.get([...$elements], $index)") static <T> T get(Iterable<T> elements, int index);
  /** Gives the last element, and throws if there is none. */
  @TypeScript("jdk.Lists.present([...$elements].at(-1))") static <T> T getLast(Iterable<T> elements);
  /** Writes the elements as `[a, b]`. */
  @TypeScript("jdk.Objects.toString([...$elements])") static String toString(Iterable<?> elements);
}
