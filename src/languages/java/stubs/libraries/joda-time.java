package org.joda.time;

/** A length of time, in milliseconds. */
class Duration implements Comparable<Duration>, Serializable {
  /** No time at all. */
  static Duration ZERO;
  /** Makes a duration of so many milliseconds. */
  Duration(long millis) {}
  /** Makes the duration from one time to another. */
  Duration(long start, long end) {}
  /** Makes the duration from one time to another. */
  Duration(ReadableInstant start, ReadableInstant end) {}
  /** Makes a duration of so many milliseconds. */
  static Duration millis(long count);
  /** Makes a duration of so many seconds. */
  static Duration standardSeconds(long count);
  /** Makes a duration of so many minutes. */
  static Duration standardMinutes(long count);
  /** Makes a duration of so many hours. */
  static Duration standardHours(long count);
  /** Makes a duration of so many days of 24 hours. */
  static Duration standardDays(long count);
  /** Gives the length in whole milliseconds. */
  long getMillis();
  /** Gives the length in whole seconds. */
  long getStandardSeconds();
  /** Gives the length in whole minutes. */
  long getStandardMinutes();
  /** Gives the length in whole hours. */
  long getStandardHours();
  /** Gives the length in whole days. */
  long getStandardDays();
  /** Gives a duration that is longer by the other. */
  Duration plus(Duration other);
  /** Gives a duration that is shorter by the other. */
  Duration minus(Duration other);
  /** Gives a duration that is so many milliseconds longer. */
  Duration plus(long millis);
  /** Gives a duration that is so many milliseconds shorter. */
  Duration minus(long millis);
  /** Gives a duration so many times as long. */
  Duration multipliedBy(long factor);
  /** Gives this duration divided, in whole milliseconds. */
  Duration dividedBy(long divisor);
  /** Tells whether this duration is longer than the other. */
  boolean isLongerThan(Duration other);
  /** Tells whether this duration is shorter than the other. */
  boolean isShorterThan(Duration other);
}

/** A point in time, whether an `Instant` or a `DateTime`. */
interface ReadableInstant extends Comparable<ReadableInstant> {
  /** Gives the milliseconds since the start of 1970, in UTC. */
  long getMillis();
  /** Tells whether this time is before the other. */
  boolean isBefore(ReadableInstant other);
  /** Tells whether this time is after the other. */
  boolean isAfter(ReadableInstant other);
  /** Tells whether this time is the same as the other. */
  boolean isEqual(ReadableInstant other);
  /** Tells whether this time is before so many milliseconds since 1970. */
  boolean isBefore(long millis);
  /** Tells whether this time is after so many milliseconds since 1970. */
  boolean isAfter(long millis);
  /** Tells whether this time is exactly so many milliseconds since 1970. */
  boolean isEqual(long millis);
  /** Gives this time as an `Instant`. */
  Instant toInstant();
  /** Gives this time as a `DateTime`, which knows its day and hour. */
  @Ours @TypeScript("new beam.DateTime($this)") DateTime toDateTime();
  /** Gives this time as a `DateTime`, which knows its day and hour. */
  @Ours @TypeScript("new beam.DateTime($this)") DateTime toDateTime(DateTimeZone zone);
  /** Writes this time in the ISO form, such as `2024-01-31T12:00:00.000Z`. */
  String toString();
  /** Writes this time as the formatter says. */
  String toString(DateTimeFormatter formatter);
}

/** A point in time, as Beam's timestamps are. */
class Instant implements ReadableInstant, Serializable {
  /** The start of 1970, in UTC. */
  static Instant EPOCH;
  /** Gives the time now. */
  Instant() {}
  /** Makes the time so many milliseconds after the start of 1970. */
  Instant(long millis) {}
  /** Reads a time in the ISO form, such as `2024-01-31T12:00:00Z`. */
  Instant(String text) {}
  /** Makes the same point in time as the other. */
  Instant(ReadableInstant other) {}
  /** Gives the time now. */
  static Instant now();
  /** Makes the time so many milliseconds after the start of 1970. */
  static Instant ofEpochMilli(long count);
  /** Makes the time so many seconds after the start of 1970. */
  static Instant ofEpochSecond(long count);
  /** Reads a time in the ISO form, such as `2024-01-31T12:00:00Z`. */
  static Instant parse(String text);
  /** Reads a time as the formatter says. */
  static Instant parse(String text, DateTimeFormatter formatter);
  /** Gives the time that is later by the duration. */
  Instant plus(Duration duration);
  /** Gives the time that is earlier by the duration. */
  Instant minus(Duration duration);
  /** Gives the time so many milliseconds later. */
  Instant plus(long millis);
  /** Gives the time so many milliseconds earlier. */
  Instant minus(long millis);
}

/** A point in time with its date and time of day, always in UTC here. */
class DateTime implements ReadableInstant, Serializable {
  /** Gives the time now. */
  DateTime() {}
  /** Makes the time so many milliseconds after the start of 1970. */
  @TypeScript("new beam.DateTime($millis)") DateTime(long millis) {}
  /** Makes the time so many milliseconds after the start of 1970. */
  @TypeScript("new beam.DateTime($millis)") DateTime(long millis, DateTimeZone zone) {}
  /** Reads a time in the ISO form, such as `2024-01-31T12:00:00Z`. */
  @TypeScript("new beam.DateTime($text)") DateTime(String text) {}
  /** Reads a time in the ISO form, such as `2024-01-31T12:00:00Z`. */
  @TypeScript("new beam.DateTime($text)") DateTime(String text, DateTimeZone zone) {}
  /** Makes the same point in time as the other. */
  @TypeScript("new beam.DateTime($other)") DateTime(ReadableInstant other) {}
  /** Makes the same point in time as the other. */
  @TypeScript("new beam.DateTime($other)") DateTime(ReadableInstant other, DateTimeZone zone) {}
  /** Makes a time from its parts, with months and days counted from 1. */
  DateTime(int year, int month, int day, int hour, int minute) {}
  /** Makes a time from its parts, with months and days counted from 1. */
  DateTime(int year, int month, int day, int hour, int minute, int second) {}
  /** Makes a time from its parts, with months and days counted from 1. */
  DateTime(int year, int month, int day, int hour, int minute, int second, int millis) {}
  /** Makes a time from its parts, with months and days counted from 1. */
  @TypeScript("new beam.DateTime($year, $month, $day, $hour, $minute)") DateTime(int year, int month, int day, int hour, int minute, DateTimeZone zone) {}
  /** Makes a time from its parts, with months and days counted from 1. */
  @TypeScript("new beam.DateTime($year, $month, $day, $hour, $minute, $second)") DateTime(int year, int month, int day, int hour, int minute, int second, DateTimeZone zone) {}
  /** Makes a time from its parts, with months and days counted from 1. */
  @TypeScript("new beam.DateTime($year, $month, $day, $hour, $minute, $second, $millis)") DateTime(int year, int month, int day, int hour, int minute, int second, int millis, DateTimeZone zone) {}
  /** Gives the time now. */
  static DateTime now();
  /** Reads a time in the ISO form, such as `2024-01-31T12:00:00Z`. */
  static DateTime parse(String text);
  /** Reads a time as the formatter says. */
  static DateTime parse(String text, DateTimeFormatter formatter);
  /** Gives the year. */
  int getYear();
  /** Gives the month, from 1 to 12. */
  int getMonthOfYear();
  /** Gives the day of the month, from 1. */
  int getDayOfMonth();
  /** Gives the day of the week, from 1 for Monday to 7 for Sunday. */
  int getDayOfWeek();
  /** Gives the hour, from 0 to 23. */
  int getHourOfDay();
  /** Gives the minute, from 0 to 59. */
  int getMinuteOfHour();
  /** Gives the second, from 0 to 59. */
  int getSecondOfMinute();
  /** Gives the time that is later by the duration. */
  DateTime plus(Duration duration);
  /** Gives the time that is earlier by the duration. */
  DateTime minus(Duration duration);
  /** Gives the time so many milliseconds later. */
  DateTime plus(long millis);
  /** Gives the time so many milliseconds earlier. */
  DateTime minus(long millis);
  /** Gives the time so many days later. */
  DateTime plusDays(int count);
  /** Gives the time so many hours later. */
  DateTime plusHours(int count);
  /** Gives the time so many minutes later. */
  DateTime plusMinutes(int count);
  /** Gives the time so many seconds later. */
  DateTime plusSeconds(int count);
  /** Gives the same point in time in a time zone. */
  @TypeScript("new beam.DateTime($this)") DateTime withZone(DateTimeZone zone);
  /** Writes this time by a pattern such as `yyyy-MM-dd`. */
  String toString(String pattern);
}

/** A time zone, of which only UTC is here. */
@TypeScript("\"UTC\"") class DateTimeZone implements Serializable {
  /** Universal time, which has no daylight saving. */
  @TypeScript("\"UTC\"") static DateTimeZone UTC;
}
