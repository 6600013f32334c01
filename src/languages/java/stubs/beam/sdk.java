package org.apache.beam.sdk;

/** A graph of transforms, which is first built and then run. */
class Pipeline {
  /** Starts an empty pipeline. */
  static Pipeline create();
  /** Starts an empty pipeline. */
  static Pipeline create(PipelineOptions options);
  /** Applies a transform, and gives its output. */
  <O> O apply(PTransform<PBegin, O> transform);
  /** Applies a transform under a name of your own, and gives its output. */
  <O> O apply(String name, PTransform<PBegin, O> transform);
  /** Runs the transforms that have been applied; until then nothing is processed. */
  PipelineResult run();
  /** Gives the options that the pipeline was created with. */
  PipelineOptions getOptions();
  /** Gives the input that a source is applied to. */
  @TypeScript("$this") PBegin begin();
  /** Gives the table of which coder serves which class. */
  CoderRegistry getCoderRegistry();
}

/** A pipeline that has been started. */
interface PipelineResult {
  /** Waits for the run to end, and gives its state. */
  @TypeScript("$this.waitUntilFinish()") State waitUntilFinish();
  /** Waits for the run to end, and gives its state. */
  @TypeScript("$this.waitUntilFinish()") State waitUntilFinish(Duration timeout);
  /** Tells how the run stands. */
  @TypeScript("$this.waitUntilFinish()") State getState();
  /** Tells how the run stands. */
  @TypeScript("$this.waitUntilFinish()") State getState(Duration timeout);
  /** Gives the metrics that the run has recorded. */
  MetricResults metrics();

  /** How a run stands. */
  enum State {
    /** The run has ended well. */
    DONE,
    /** The run has ended with an error. */
    FAILED,
    /** The run was called off. */
    CANCELLED,
    /** The run is under way. */
    RUNNING,
    /** The run is paused or has not begun. */
    STOPPED,
    /** The run is in a state that the runner cannot tell. */
    UNKNOWN,
  }
}
