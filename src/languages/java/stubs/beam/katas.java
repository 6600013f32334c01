package org.apache.beam.learning.katas.util;

/** The helper that the Beam Katas print with. */
@Ours @TypeScript("never") class Log {
  /** Logs each element and passes it on. */
  @TypeScript("beam.Log.ofElements($arguments)") static <T> Transform<T, T> ofElements();
  /** Logs each element after a prefix, and passes it on. */
  @TypeScript("beam.Log.ofElements($arguments)") static <T> Transform<T, T> ofElements(String prefix);
}
