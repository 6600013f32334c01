package org.apache.beam.sdk.io;

/** A source of consecutive numbers. */
class GenerateSequence extends PTransform<PBegin, PCollection<Long>> {
  /** Counts up from this number. */
  static GenerateSequence from(long first);
  /** Stops just before this number. */
  GenerateSequence to(long end);
  /** Gives each number the event time that the function makes of it. */
  GenerateSequence withTimestampFn(SerializableFunction<Long, Instant> fn);
}

/** Reads and writes text files, with an element for each line. */
@TypeScript("never") class TextIO {
  /** Starts a source of lines, whose files `from` names. */
  static Read read();
  /** Reads the lines of the files that each element names. */
  static Transform<String, String> readAll();
  /** Starts a transform that writes lines, to the place that `to` names. */
  static Write write();

  /** A source of the lines of text files. */
  @Named("TextRead") class Read extends PTransform<PBegin, PCollection<String>> {
    /** Names the file, or several with `*`. */
    Read from(String pattern);
    /** Names the file, or several with `*`. */
    Read from(ValueProvider<String> pattern);
    /** Leaves out the first lines of each file. */
    Read withSkipHeaderLines(int count);
  }

  /** Writes each element as a line, in one or more files called shards. */
  @Named("TextWrite") class Write extends PTransform<PCollection<String>, PDone> {
    /** Says how the name of each file begins. */
    Write to(String prefix);
    /** Says how the name of each file ends, such as ".csv". */
    Write withSuffix(String suffix);
    /** Puts a line at the start of each file. */
    Write withHeader(String line);
    /** Puts a line at the end of each file. */
    Write withFooter(String line);
    /** Says how the name of each file begins. */
    Write to(ValueProvider<String> prefix);
    /** Writes exactly so many files. */
    Write withNumShards(int count);
    /** Writes one file, with no shard number in its name. */
    Write withoutSharding();
    /** Writes separate files for each window and pane. */
    Write withWindowedWrites();
  }
}
