/** Joda-Time, windows, triggers, state and timers. The notation is that of `signatures.ts`. */
export const BEAM_TIME = `
package org.joda.time
class Duration : Comparable<Duration>
  new(long, long?)
  new(ReadableInstant, ReadableInstant)
  static Duration ZERO
  static Duration millis|standardSeconds|standardMinutes|standardHours|standardDays(long)
  long getMillis|getStandardSeconds|getStandardMinutes|getStandardHours|getStandardDays()
  Duration plus|minus(Duration)
  Duration plus|minus|multipliedBy|dividedBy(long)
  boolean isLongerThan|isShorterThan(Duration)
interface ReadableInstant : Comparable<ReadableInstant>
  long getMillis()
  boolean isBefore|isAfter|isEqual(ReadableInstant)
  boolean isBefore|isAfter|isEqual(long)
  Instant toInstant()
  DateTime toDateTime(DateTimeZone?) = new #DateTime($0)
  String toString(DateTimeFormatter?)
class Instant : ReadableInstant
  new(long?)
  new(String)
  new(ReadableInstant)
  static Instant EPOCH
  static Instant now()
  static Instant ofEpochMilli|ofEpochSecond(long)
  static Instant parse(String, DateTimeFormatter?)
  Instant plus|minus(Duration)
  Instant plus|minus(long)
class DateTime : ReadableInstant
  new()
  new(long, DateTimeZone?) = new #DateTime($1)
  new(String, DateTimeZone?) = new #DateTime($1)
  new(ReadableInstant, DateTimeZone?) = new #DateTime($1)
  new(int, int, int, int, int, int?, int?)
  new(int, int, int, int, int, DateTimeZone) = new #DateTime($1, $2, $3, $4, $5)
  new(int, int, int, int, int, int, DateTimeZone) = new #DateTime($1, $2, $3, $4, $5, $6)
  new(int, int, int, int, int, int, int, DateTimeZone) = new #DateTime($1, $2, $3, $4, $5, $6, $7)
  static DateTime now()
  static DateTime parse(String, DateTimeFormatter?)
  int getYear|getMonthOfYear|getDayOfMonth|getDayOfWeek|getHourOfDay|getMinuteOfHour|getSecondOfMinute()
  DateTime plus|minus(Duration)
  DateTime plus|minus(long)
  DateTime plusDays|plusHours|plusMinutes|plusSeconds(int)
  DateTime withZone(DateTimeZone) = new #DateTime($0)
  String toString(String)
class DateTimeZone = "UTC"
  static DateTimeZone UTC = "UTC"

package org.joda.time.format
class DateTimeFormat = never
  static DateTimeFormatter forPattern(String)
class DateTimeFormatter
  DateTimeFormatter withZoneUTC() = $0
  DateTimeFormatter withZone(DateTimeZone) = $0
  String print(ReadableInstant)
  String print(long)
  long parseMillis(String)
  DateTime parseDateTime(String) = #DateTime.parse($1, $0)

package org.apache.beam.sdk.transforms
class WithTimestamps<T> : Transform<T, T>
  static <U> WithTimestamps<U> of(SerializableFunction<U, Instant>)
  WithTimestamps<T> withAllowedTimestampSkew(Duration)
class Reify = never
  static <T> Transform<T, TimestampedValue<T>> timestamps()
  static <K, V> Transform<KV<K, V>, KV<K, TimestampedValue<V>>> timestampsInValue()
  static <T> Transform<T, ValueInSingleWindow<T>> windows()
  static <K, V> Transform<KV<K, V>, KV<K, ValueInSingleWindow<V>>> windowsInValue()

package org.apache.beam.sdk.transforms.windowing
class BoundedWindow
  static Instant TIMESTAMP_MIN_VALUE|TIMESTAMP_MAX_VALUE
  Instant maxTimestamp()
class GlobalWindow : BoundedWindow
  static GlobalWindow INSTANCE
class IntervalWindow : BoundedWindow
  new(Instant, Instant)
  new(Instant, Duration)
  Instant start|end()
class PaneInfo
  PaneInfo.Timing getTiming()
  long getIndex|getNonSpeculativeIndex()
  boolean isFirst|isLast|isUnknown()
enum PaneInfo.Timing EARLY ON_TIME LATE UNKNOWN
class WindowFn<T, W> = #WindowFn
class GlobalWindows : WindowFn<?, ?>
  new()
class FixedWindows : WindowFn<?, ?>
  static FixedWindows of(Duration)
  FixedWindows withOffset(Duration)
class SlidingWindows : WindowFn<?, ?>
  static SlidingWindows of(Duration)
  SlidingWindows every|withOffset(Duration)
class Sessions : WindowFn<?, ?>
  static Sessions withGapDuration(Duration)
class Window<T> : Transform<T, T> = #Window
  static <U> Window<U> into(WindowFn<?, ?>) = #Window.into($1)
  static <U> Window<U> configure() = #Window.configure()
  Window<T> triggering(Trigger)
  Window<T> accumulatingFiredPanes|discardingFiredPanes()
  Window<T> withAllowedLateness(Duration, Window.ClosingBehavior?)
  Window<T> withOnTimeBehavior(Window.OnTimeBehavior)
  Window<T> withTimestampCombiner(TimestampCombiner)
enum Window.ClosingBehavior FIRE_ALWAYS FIRE_IF_NON_EMPTY
enum Window.OnTimeBehavior FIRE_ALWAYS FIRE_IF_NON_EMPTY
enum TimestampCombiner EARLIEST LATEST END_OF_WINDOW
class Trigger
  Trigger orFinally(Trigger)
class Trigger.OnceTrigger : Trigger as Trigger
class AfterWatermark : Trigger.OnceTrigger
  static AfterWatermark pastEndOfWindow()
  AfterWatermark withEarlyFirings|withLateFirings(Trigger)
class AfterProcessingTime : Trigger.OnceTrigger
  static AfterProcessingTime pastFirstElementInPane()
  AfterProcessingTime plusDelayOf(Duration)
  AfterProcessingTime alignedTo(Duration, Instant?)
class AfterPane : Trigger.OnceTrigger = #Trigger
  static AfterPane elementCountAtLeast(int)
class Repeatedly : Trigger = #Trigger
  static Repeatedly forever(Trigger)
class AfterAll : Trigger.OnceTrigger = #Trigger
  static AfterAll of(Trigger...)
  static AfterAll of(List<Trigger>)
class AfterFirst : Trigger.OnceTrigger = #Trigger
  static AfterFirst of(Trigger...)
  static AfterFirst of(List<Trigger>)
class AfterEach : Trigger = #Trigger
  static AfterEach inOrder(Trigger...)
  static AfterEach inOrder(List<Trigger>)
class DefaultTrigger : Trigger = #Trigger
  static DefaultTrigger of()
class Never = never
  static Trigger.OnceTrigger ever()

package org.apache.beam.sdk.state
class StateSpec<S>
class StateSpecs = never
  static <T> StateSpec<ValueState<T>> value(Coder<T>?) = #StateSpecs.value<$T>()
  static <T> StateSpec<BagState<T>> bag(Coder<T>?) = #StateSpecs.bag<$T>()
  static <T> StateSpec<SetState<T>> set(Coder<T>?) = #StateSpecs.set<$T>()
  static <K, V> StateSpec<MapState<K, V>> map(Coder<K>?, Coder<V>?) = #StateSpecs.map<$K, $V>()
  static <I, A, O> StateSpec<CombiningState<I, A, O>> combining(Combine.CombineFn<I, A, O>) = #StateSpecs.combining($1)
  static <I, A, O> StateSpec<CombiningState<I, A, O>> combining(Coder<A>, Combine.CombineFn<I, A, O>)
    = #StateSpecs.combining($2)
interface ReadableState<T>
  T? read()
  ReadableState<T> readLater() = $0
interface ValueState<T> : ReadableState<T>
  void write(T)
  void clear()
interface GroupingState<I, O> : ReadableState<O> as CombiningState
  O read()
  void add(I)
  ReadableState<Boolean> isEmpty()
  void clear()
interface CombiningState<I, A, O> : GroupingState<I, O> = #CombiningState<$I, $O>
interface BagState<T> : GroupingState<T, Iterable<T>>
interface SetState<T> : GroupingState<T, Iterable<T>>
  ReadableState<Boolean> contains(T)
  void remove(T)
interface MapState<K, V>
  ReadableState<V> get(K)
  ReadableState<V> getOrDefault(K, V)
  void put(K, V)
  void remove(K)
  ReadableState<Iterable<K>> keys()
  ReadableState<Iterable<V>> values()
  ReadableState<Iterable<Map.Entry<K, V>>> entries()
  ReadableState<Boolean> isEmpty()
  void clear()
enum TimeDomain EVENT_TIME PROCESSING_TIME
interface TimerSpec
class TimerSpecs = never
  static TimerSpec timer(TimeDomain)
interface Timer
  void set(Instant)
  void setRelative|clear()
  Timer offset|align(Duration)
  Timer withOutputTimestamp(Instant)
  Instant getCurrentRelativeTime()
`;
