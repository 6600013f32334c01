package org.apache.beam.sdk.state;

/** Declares a piece of state in a DoFn, in a field marked `@StateId`. */
class StateSpec<S> implements Serializable {}

/** The kinds of state that a DoFn can keep for each key and window. */
@TypeScript("never") class StateSpecs {
  /** Declares state that holds one value. */
  @TypeScript("beam.StateSpecs.value<$T>()") static <T> StateSpec<ValueState<T>> value();
  /** Declares state that holds one value. */
  @TypeScript("beam.StateSpecs.value<$T>()") static <T> StateSpec<ValueState<T>> value(Coder<T> coder);
  /** Declares state that holds values in no order. */
  @TypeScript("beam.StateSpecs.bag<$T>()") static <T> StateSpec<BagState<T>> bag();
  /** Declares state that holds values in no order. */
  @TypeScript("beam.StateSpecs.bag<$T>()") static <T> StateSpec<BagState<T>> bag(Coder<T> coder);
  /** Declares state that holds distinct values. */
  @TypeScript("beam.StateSpecs.set<$T>()") static <T> StateSpec<SetState<T>> set();
  /** Declares state that holds distinct values. */
  @TypeScript("beam.StateSpecs.set<$T>()") static <T> StateSpec<SetState<T>> set(Coder<T> coder);
  /** Declares state that holds values by key. */
  @TypeScript("beam.StateSpecs.map<$K, $V>()") static <K, V> StateSpec<MapState<K, V>> map();
  /** Declares state that holds values by key. */
  @TypeScript("beam.StateSpecs.map<$K, $V>()") static <K, V> StateSpec<MapState<K, V>> map(Coder<K> keyCoder);
  /** Declares state that holds values by key. */
  @TypeScript("beam.StateSpecs.map<$K, $V>()") static <K, V> StateSpec<MapState<K, V>> map(Coder<K> keyCoder, Coder<V> valueCoder);
  /** Declares state that combines the values as they are added. */
  @TypeScript("beam.StateSpecs.combining($fn)") static <I, A, O> StateSpec<CombiningState<I, A, O>> combining(Combine.CombineFn<I, A, O> fn);
  /** Declares state that combines the values as they are added. */
  @TypeScript("beam.StateSpecs.combining($fn)") static <I, A, O> StateSpec<CombiningState<I, A, O>> combining(Coder<A> coder, Combine.CombineFn<I, A, O> fn);
}

/** Something that can be read from state. */
interface ReadableState<T> {
  /** Gives the value, or `null` if there is none. */
  @Nullable T read();
  /** Hints that a read is coming, so that a runner can fetch ahead. */
  @TypeScript("$this") ReadableState<T> readLater();
}

/** One value, kept for each key and window. */
interface ValueState<T> extends ReadableState<T> {
  /** Replaces the value. */
  void write(T value);
  /** Forgets the value, so that `read` gives `null`. */
  void clear();
}

/** State that values are added to one at a time. */
@Named("CombiningState") interface GroupingState<I, O> extends ReadableState<O> {
  /** Gives what the added values amount to. */
  O read();
  /** Adds a value. */
  void add(I value);
  /** Tells, once read, whether nothing has been added. */
  ReadableState<Boolean> isEmpty();
  /** Forgets all that has been added. */
  void clear();
}

/** A combined result, kept for each key and window. */
@TypeScript("beam.CombiningState<$I, $O>") interface CombiningState<I, A, O> extends GroupingState<I, O> {}

/** Values in no order, kept for each key and window. */
interface BagState<T> extends GroupingState<T, Iterable<T>> {}

/** Distinct values, kept for each key and window. */
interface SetState<T> extends GroupingState<T, Iterable<T>> {
  /** Tells, once read, whether the value is there. */
  ReadableState<Boolean> contains(T value);
  /** Removes a value. */
  void remove(T value);
}

/** A map, kept for each key and window. */
interface MapState<K, V> {
  /** Gives, once read, the key's value or `null`. */
  ReadableState<V> get(K key);
  /** Gives, once read, the key's value or the fallback. */
  ReadableState<V> getOrDefault(K key, V fallback);
  /** Sets the key's value. */
  void put(K key, V value);
  /** Removes a key. */
  void remove(K key);
  /** Gives, once read, all the keys. */
  ReadableState<Iterable<K>> keys();
  /** Gives, once read, all the values. */
  ReadableState<Iterable<V>> values();
  /** Gives, once read, all the keys with their values. */
  ReadableState<Iterable<Map.Entry<K, V>>> entries();
  /** Tells, once read, whether there are no keys. */
  ReadableState<Boolean> isEmpty();
  /** Removes every entry. */
  void clear();
}

/** Which clock a timer follows. */
enum TimeDomain {
  /** The time in the data, as the watermark tells it. */
  EVENT_TIME,
  /** The time on the worker's clock. */
  PROCESSING_TIME,
}

/** Declares a timer in a DoFn, in a field marked `@TimerId`. */
interface TimerSpec extends Serializable {}

/** Makes the declarations of timers. */
@TypeScript("never") class TimerSpecs {
  /** Declares a timer that follows this clock. */
  static TimerSpec timer(TimeDomain domain);
}

/** Calls a DoFn's `@OnTimer` method later, for one key and window. */
interface Timer {
  /** Sets the timer for this time, in place of any earlier setting. */
  void set(Instant time);
  /** Sets the timer for now plus its offset. */
  void setRelative();
  /** Cancels the timer. */
  void clear();
  /** Says how long after now `setRelative` aims. */
  Timer offset(Duration offset);
  /** Makes `setRelative` aim at the next multiple of the period. */
  Timer align(Duration period);
  /** Says which event time the timer's output gets, and holds the watermark there. */
  Timer withOutputTimestamp(Instant timestamp);
  /** Gives the time now on the timer's clock. */
  Instant getCurrentRelativeTime();
}
