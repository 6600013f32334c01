package org.apache.beam.sdk.options;

/** The settings of a run; extend it with getters and setters to add your own. */
@Extendable interface PipelineOptions {
  /** Gives the same settings, seen through another options interface. */
  @TypeScript("$this.as($T)") <T> T as(Class<T> type);
  /** Gives the name of the job. */
  @TypeScript("$this.jobName") String getJobName();
  /** Names the job. */
  @TypeScript("($this.jobName = $name)") void setJobName(String name);
  /** Chooses the runner, which makes no difference here. */
  @TypeScript("void $this") void setRunner(Class<DirectRunner> runner);
  /** Says where temporary files go, which makes no difference here. */
  @TypeScript("void $this") void setTempLocation(String path);
}

/** The settings of a run on input that never ends. */
@Extendable @Named("PipelineOptions") interface StreamingOptions extends PipelineOptions {
  /** Asks the runner for streaming mode, which makes no difference here. */
  @TypeScript("void $this") void setStreaming(boolean streaming);
}

/** An option whose value may be known only when the pipeline runs. */
@TypeScript("$T") interface ValueProvider<T> extends Serializable {
  /** Gives the value. */
  @TypeScript("$this") T get();

  /** A provider whose value is known already. */
  @TypeScript("never") class StaticValueProvider implements Serializable {
    /** Wraps a value. */
    @TypeScript("$value") static <T> ValueProvider<T> of(T value);
  }
}

/** Makes the options of a pipeline. */
@TypeScript("never") class PipelineOptionsFactory {
  /** Makes options with their default values. */
  static PipelineOptions create();
  /** Makes options of your own interface, with their default values. */
  @TypeScript("beam.PipelineOptionsFactory.as($T)") static <T> T as(Class<T> type);
  /** Reads options from arguments such as `--name=value`. */
  static Builder fromArgs(String[] args);
  /** Reads options from arguments such as `--name=value`. */
  static Builder fromArgs(String... args);
  /** Makes an options interface known to `--help`. */
  @TypeScript("beam.PipelineOptionsFactory.register($T)") static <T> void register(Class<T> type);

  /** Options that are being read from arguments. */
  @Named("PipelineOptionsFactory") class Builder {
    /** Asks for a check that every required option is given. */
    Builder withValidation();
    /** Asks Beam to pass over arguments that it does not know. */
    Builder withoutStrictParsing();
    /** Gives the options. */
    PipelineOptions create();
    /** Gives the options as your own interface. */
    @TypeScript("$this.as($T)") <T> T as(Class<T> type);
  }
}
