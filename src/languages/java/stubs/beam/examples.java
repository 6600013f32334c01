package org.apache.beam.examples.common;

/** What Beam's own examples share. */
@Ours @TypeScript("never") class ExampleUtils {
  /** A regular expression for whatever stands between words. */
  @TypeScript("\"[^\\\\p{L}]+\"") static String TOKENIZER_PATTERN;
}
