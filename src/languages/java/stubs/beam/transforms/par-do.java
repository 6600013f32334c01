package org.apache.beam.sdk.transforms;

/** The code that `ParDo` runs on each element, in the method marked `@ProcessElement`. */
@Extendable class DoFn<I, O> implements Serializable {
  /** Is called by the constructor of a subclass. */
  DoFn() {}
  /** Says how much earlier than its input an output's timestamp may be. */
  Duration getAllowedTimestampSkew();

  /** Where a DoFn sends its output. */
  interface OutputReceiver<T> {
    /** Emits an element. */
    void output(T value);
    /** Emits an element with another event time. */
    void outputWithTimestamp(T value, Instant timestamp);
  }

  /** Where a DoFn with several outputs sends them. */
  interface MultiOutputReceiver {
    /** Gives the receiver of the output with this tag. */
    <T> OutputReceiver<T> get(TupleTag<T> tag);
  }

  /** What a `@StartBundle` method can reach. */
  @Named("ProcessContext") class StartBundleContext<I, O> {
    /** Gives the options of the run. */
    PipelineOptions getPipelineOptions();
  }

  /** What a `@FinishBundle` method can reach. */
  @Named("ProcessContext") class FinishBundleContext<I, O> extends @Ours StartBundleContext<I, O> {
    /** Emits an element, whose time and window must be given since no input is at hand. */
    void output(O value, Instant timestamp, BoundedWindow window);
  }

  /** What a DoFn can do while it is in a window. */
  @Named("ProcessContext") class WindowedContext<I, O> extends @Ours StartBundleContext<I, O> {
    /** Emits an element to the main output. */
    void output(O value);
    /** Emits an element to the output with this tag. */
    <T> void output(TupleTag<T> tag, T value);
    /** Emits an element with another event time. */
    void outputWithTimestamp(O value, Instant timestamp);
    /** Emits an element with another event time to the output with this tag. */
    @TypeScript("$this.get($tag).outputWithTimestamp($value, $timestamp)") <T> void outputWithTimestamp(TupleTag<T> tag, T value, Instant timestamp);
  }

  /** What a `@ProcessElement` method can reach. */
  class ProcessContext<I, O> extends WindowedContext<I, O> {
    /** Gives the element being processed, which must not be changed. */
    I element();
    /** Gives the element's event time. */
    Instant timestamp();
    /** Tells which firing of its window produced the element. */
    PaneInfo pane();
    /** Reads a side input that was passed to `withSideInputs`. */
    <T> T sideInput(PCollectionView<T> view);
  }

  /** What an `@OnTimer` method can reach. */
  @Named("ProcessContext") class OnTimerContext<I, O> extends WindowedContext<I, O> {
    /** Gives the event time that the timer's output gets. */
    Instant timestamp();
    /** Gives the time that the timer was set for. */
    Instant fireTimestamp();
    /** Gives the window that the timer was set in. */
    BoundedWindow window();
    /** Tells which clock the timer follows. */
    TimeDomain timeDomain();
  }

  /** What an `@OnWindowExpiration` method can reach. */
  @Named("ProcessContext") class OnWindowExpirationContext<I, O> extends WindowedContext<I, O> {
    /** Gives the window that is closing. */
    BoundedWindow window();
  }
}

/** Runs a DoFn on each element, which may emit any number of outputs. */
@TypeScript("never") class ParDo {
  /** Makes the transform that runs this DoFn. */
  static <I, O> SingleOutput<I, O> of(DoFn<I, O> fn);

  /** A ParDo with one output. */
  @Named("ParDo") class SingleOutput<I, O> extends Transform<I, O> {
    /** Lets the DoFn read these views. */
    SingleOutput<I, O> withSideInputs(PCollectionView<?>... views);
    /** Lets the DoFn read these views. */
    SingleOutput<I, O> withSideInputs(Iterable<PCollectionView<?>> views);
    /** Passes a view to the parameter marked `@SideInput` with this name. */
    SingleOutput<I, O> withSideInput(String name, PCollectionView<?> view);
    /** Declares several outputs, so that the result is a `PCollectionTuple`. */
    MultiOutput<I, O> withOutputTags(TupleTag<O> mainTag, TupleTagList otherTags);
  }

  /** A ParDo with several outputs, each under a tag. */
  @TypeScript("beam.ParDo<$I, $O, beam.PCollectionTuple>") class MultiOutput<I, O> extends PTransform<PCollection<I>, PCollectionTuple> {
    /** Lets the DoFn read these views. */
    MultiOutput<I, O> withSideInputs(PCollectionView<?>... views);
    /** Lets the DoFn read these views. */
    MultiOutput<I, O> withSideInputs(Iterable<PCollectionView<?>> views);
    /** Passes a view to the parameter marked `@SideInput` with this name. */
    MultiOutput<I, O> withSideInput(String name, PCollectionView<?> view);
  }
}
