package org.joda.time.format;

/** Makes formatters of times. */
@TypeScript("never") class DateTimeFormat {
  /** Makes a formatter from a pattern such as `yyyy-MM-dd HH:mm:ss`. */
  static DateTimeFormatter forPattern(String pattern);
}

/** Writes and reads times by a pattern. */
class DateTimeFormatter {
  /** Gives a formatter that works in UTC. */
  @TypeScript("$this") DateTimeFormatter withZoneUTC();
  /** Gives a formatter that works in this time zone. */
  @TypeScript("$this") DateTimeFormatter withZone(DateTimeZone zone);
  /** Writes a time. */
  String print(ReadableInstant time);
  /** Writes the time so many milliseconds after the start of 1970. */
  String print(long millis);
  /** Reads a time, as milliseconds since 1970. */
  long parseMillis(String text);
  /** Reads a time, as a `DateTime`. */
  @TypeScript("beam.DateTime.parse($text, $this)") DateTime parseDateTime(String text);
}
