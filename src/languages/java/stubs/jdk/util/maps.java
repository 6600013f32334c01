@Module("beam/java/jdk") package java.util;

/** Values that are looked up by their keys. */
@Named("JavaMap") interface Map<K, V> {
  /** Makes an empty map that is not meant to be changed. */
  @TypeScript("new jdk.LinkedHashMap()") static <A, B> Map<A, B> of();
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4, A k5, B v5);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4, A k5, B v5, A k6, B v6);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4, A k5, B v5, A k6, B v6, A k7, B v7);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4, A k5, B v5, A k6, B v6, A k7, B v7, A k8, B v8);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4, A k5, B v5, A k6, B v6, A k7, B v7, A k8, B v8, A k9, B v9);
  /** Makes a map of keys and values given in turn. */
  @TypeScript("jdk.LinkedHashMap.of<$A, $B>($arguments)") static <A, B> Map<A, B> of(A k1, B v1, A k2, B v2, A k3, B v3, A k4, B v4, A k5, B v5, A k6, B v6, A k7, B v7, A k8, B v8, A k9, B v9, A k10, B v10);
  /** Makes a map of these entries. */
  @TypeScript("new jdk.LinkedHashMap([$entries].map(({ key, value }) => [key, value] as const))") static <A, B> Map<A, B> ofEntries(Entry<A, B>... entries);
  /** Copies a map into one that is not meant to be changed. */
  @TypeScript("new jdk.LinkedHashMap($map)") static <A, B> Map<A, B> copyOf(Map<A, B> map);
  /** Pairs a key with a value, as `ofEntries` takes them. */
  @TypeScript("new jdk.MapEntry($arguments)") static <A, B> Entry<A, B> entry(A key, B value);
  /** Counts the keys. */
  int size();
  /** Tells whether there are no keys. */
  boolean isEmpty();
  /** Tells whether the key is there. */
  boolean containsKey(Object key);
  /** Tells whether any key has this value. */
  boolean containsValue(Object value);
  /** Gives the key's value, or `null` if the key is not there. */
  @Nullable V get(Object key);
  /** Removes a key, and gives the value that it had, or `null`. */
  @Nullable V remove(Object key);
  /** Gives the key's value, or the fallback if the key is not there. */
  V getOrDefault(Object key, V fallback);
  /** Sets the key's value, and gives the one that it had, or `null`. */
  @Nullable V put(K key, V value);
  /** Sets the key's value unless it has one, and gives the one that it had, or `null`. */
  @Nullable V putIfAbsent(K key, V value);
  /** Copies in every entry of the other map. */
  void putAll(Map<K, V> other);
  /** Removes every entry. */
  void clear();
  /** Sets the key's value to what the function makes of the key and its old value, which may be `null`. */
  V compute(K key, BiFunction<K, V, V> fn);
  /** Replaces the key's value with what the function makes of it, if the key is there. */
  V computeIfPresent(K key, BiFunction<K, V, V> fn);
  /** Gives the key's value, after making one with the function if there is none. */
  V computeIfAbsent(K key, Function<K, V> fn);
  /** Sets the key's value, or combines it with the old one, as in `merge(word, 1, Integer::sum)`. */
  V merge(K key, V value, BiFunction<V, V, V> fn);
  /** Calls the action with each key and its value. */
  void forEach(BiConsumer<K, V> action);
  /** Gives the keys. */
  Set<K> keySet();
  /** Gives the values. */
  Collection<V> values();
  /** Gives each key together with its value. */
  Set<Entry<K, V>> entrySet();

  /** One key of a map with its value. */
  @Named("MapEntry") interface Entry<K, V> {
    /** Orders entries by their keys. */
    @TypeScript("jdk.Comparator.comparing(({ key }) => key)") static <A, B> Comparator<Entry<A, B>> comparingByKey();
    /** Orders entries by their keys. */
    @TypeScript("jdk.Comparator.comparing(({ key }) => key, $comparator)") static <A, B> Comparator<Entry<A, B>> comparingByKey(Comparator<A> comparator);
    /** Orders entries by their values. */
    @TypeScript("jdk.Comparator.comparing(({ value }) => value)") static <A, B> Comparator<Entry<A, B>> comparingByValue();
    /** Orders entries by their values. */
    @TypeScript("jdk.Comparator.comparing(({ value }) => value, $comparator)") static <A, B> Comparator<Entry<A, B>> comparingByValue(Comparator<B> comparator);
    /** Gives the key. */
    K getKey();
    /** Gives the value. */
    V getValue();
    /** Replaces the value, and gives the old one. */
    V setValue(V value);
  }
}

/** The home of `SimpleEntry`. */
@TypeScript("never") class AbstractMap {
  /** A key and a value that belong to no map. */
  @Named("MapEntry") class SimpleEntry<K, V> implements Map.Entry<K, V>, Serializable {
    /** Pairs a key with a value. */
    SimpleEntry(K key, V value) {}
  }
}

/** The usual map, whose order must not be relied on. */
class HashMap<K, V> implements Map<K, V>, Serializable {
  /** Starts empty. */
  HashMap() {}
  /** Starts with a copy of these entries. */
  HashMap(Map<K, V> entries) {}
  /** Starts empty, with room for so many. */
  HashMap(int capacity) {}
}

/** A map that keeps the order in which keys were added. */
class LinkedHashMap<K, V> implements Map<K, V>, Serializable {
  /** Starts empty. */
  LinkedHashMap() {}
  /** Starts with a copy of these entries. */
  LinkedHashMap(Map<K, V> entries) {}
}

/** A map whose keys are in order. */
@Named("TreeMap") interface SortedMap<K, V> extends Map<K, V> {
  /** Gives the smallest key. */
  K firstKey();
  /** Gives the largest key. */
  K lastKey();
}

/** A map that keeps its keys sorted. */
class TreeMap<K, V> implements SortedMap<K, V>, Serializable {
  /** Starts empty. */
  TreeMap() {}
  /** Starts with a copy of these entries. */
  TreeMap(Map<K, V> entries) {}
  /** Starts empty, and orders by the comparator. */
  TreeMap(Comparator<K> comparator) {}
  /** Gives the entry with the smallest key. */
  Map.Entry<K, V> firstEntry();
  /** Gives the entry with the largest key. */
  Map.Entry<K, V> lastEntry();
}
