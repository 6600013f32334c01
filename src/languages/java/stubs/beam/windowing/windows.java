package org.apache.beam.sdk.transforms.windowing;

/** A span of event time whose elements are grouped together. */
class BoundedWindow {
  /** The earliest time that Beam knows. */
  static Instant TIMESTAMP_MIN_VALUE;
  /** The latest time that Beam knows. */
  static Instant TIMESTAMP_MAX_VALUE;
  /** Gives the last millisecond that is inside this window. */
  Instant maxTimestamp();
}

/** The window of all time, which elements are in until `Window.into` is applied. */
class GlobalWindow extends BoundedWindow {
  /** The one global window. */
  static GlobalWindow INSTANCE;
}

/** A window from a start up to but not including an end. */
class IntervalWindow extends BoundedWindow {
  /** Makes the window between two times. */
  IntervalWindow(Instant start, Instant end) {}
  /** Makes the window of this size from a start. */
  IntervalWindow(Instant start, Duration size) {}
  /** Gives the first time that is inside this window. */
  Instant start();
  /** Gives the first time that is after this window. */
  Instant end();
}

/** Describes one firing of a window. */
class PaneInfo {
  /** Tells whether the pane came early, on time or late. */
  Timing getTiming();
  /** Counts the window's panes before this one. */
  long getIndex();
  /** Counts the window's earlier panes that were not early, or gives -1 for an early one. */
  long getNonSpeculativeIndex();
  /** Tells whether this is the window's first pane. */
  boolean isFirst();
  /** Tells whether this is the window's last pane. */
  boolean isLast();
  /** Tells whether the element has not come from any firing. */
  boolean isUnknown();

  /** When a pane fired, measured by the watermark. */
  enum Timing {
    /** Before the watermark passed the end of the window. */
    EARLY,
    /** As the watermark passed the end of the window. */
    ON_TIME,
    /** After the window's time for an on-time pane. */
    LATE,
    /** Not from a firing, as before any grouping. */
    UNKNOWN,
  }
}

/** A rule that puts elements in windows by their event times. */
@TypeScript("beam.WindowFn") class WindowFn<T, W> implements Serializable {}

/** Puts every element in the one global window. */
class GlobalWindows extends WindowFn<?, ?> {
  /** Makes the rule, with which `Window.into` undoes earlier windowing. */
  GlobalWindows() {}
}

/** Windows of one size that follow each other with no gap or overlap. */
class FixedWindows extends WindowFn<?, ?> {
  /** Makes windows of this size. */
  static FixedWindows of(Duration size);
  /** Shifts the start of every window. */
  FixedWindows withOffset(Duration offset);
}

/** Windows of one size that overlap, so that an element is in several. */
class SlidingWindows extends WindowFn<?, ?> {
  /** Makes windows of this size. */
  static SlidingWindows of(Duration size);
  /** Says how often a new window starts. */
  SlidingWindows every(Duration period);
  /** Shifts the start of every window. */
  SlidingWindows withOffset(Duration offset);
}

/** Windows, for each key, that last as long as elements keep coming. */
class Sessions extends WindowFn<?, ?> {
  /** Ends a session when no element comes for this long. */
  static Sessions withGapDuration(Duration gap);
}

/** Says how later groupings divide elements in time, and when they emit. */
@TypeScript("beam.Window") class Window<T> extends Transform<T, T> {
  /** Puts each element in the windows that the rule gives it. */
  @TypeScript("beam.Window.into($windowFn)") static <U> Window<U> into(WindowFn<?, ?> windowFn);
  /** Keeps the windows, so that only the trigger or lateness changes. */
  @TypeScript("beam.Window.configure()") static <U> Window<U> configure();
  /** Says when a window emits a pane. */
  Window<T> triggering(Trigger trigger);
  /** Makes each pane hold all the window's elements so far. */
  Window<T> accumulatingFiredPanes();
  /** Makes each pane hold only what came since the last pane. */
  Window<T> discardingFiredPanes();
  /** Keeps a window open for late elements this long after its end. */
  Window<T> withAllowedLateness(Duration lateness);
  /** Keeps a window open for late elements this long after its end. */
  Window<T> withAllowedLateness(Duration lateness, ClosingBehavior behavior);
  /** Says whether the on-time pane is emitted when it has nothing new. */
  Window<T> withOnTimeBehavior(OnTimeBehavior behavior);
  /** Says which event time a grouped result gets. */
  Window<T> withTimestampCombiner(TimestampCombiner combiner);

  /** Whether a window emits its last pane when it has nothing new. */
  enum ClosingBehavior {
    /** Emits the last pane even if nothing new has come. */
    FIRE_ALWAYS,
    /** Emits the last pane only if something new has come. */
    FIRE_IF_NON_EMPTY,
  }

  /** Whether a window emits its on-time pane when it has nothing new. */
  enum OnTimeBehavior {
    /** Emits the on-time pane even if nothing new has come. */
    FIRE_ALWAYS,
    /** Emits the on-time pane only if something new has come. */
    FIRE_IF_NON_EMPTY,
  }
}

/** Which event time a grouped result gets. */
enum TimestampCombiner {
  /** The time of its earliest element. */
  EARLIEST,
  /** The time of its latest element. */
  LATEST,
  /** The last millisecond of its window. */
  END_OF_WINDOW,
}
