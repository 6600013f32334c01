package com.google.common.base;

/** Checks that throw when a method is misused. */
@TypeScript("never") class Preconditions {
  /** Throws an `IllegalArgumentException` unless the condition holds. */
  @TypeScript("jdk.Preconditions.checkArgument($condition)") static void checkArgument(boolean condition);
  /** Throws an `IllegalStateException` unless the condition holds. */
  @TypeScript("jdk.Preconditions.checkState($condition)") static void checkState(boolean condition);
  /** Throws an `IllegalArgumentException` unless the condition holds. */
  @TypeScript("jdk.Preconditions.checkArgument($arguments)") static void checkArgument(boolean condition, String format, Object... args);
  /** Throws an `IllegalStateException` unless the condition holds. */
  @TypeScript("jdk.Preconditions.checkState($arguments)") static void checkState(boolean condition, String format, Object... args);
  /** Gives the value, or throws a `NullPointerException` if it is `null`. */
  @TypeScript("jdk.Objects.requireNonNull($arguments)") static <T> T checkNotNull(T value);
  /** Gives the value, or throws a `NullPointerException` if it is `null`. */
  @TypeScript("jdk.Objects.requireNonNull($arguments)") static <T> T checkNotNull(T value, String message);
}

/** Guava's helpers for objects. */
@TypeScript("never") class MoreObjects {
  /** Gives the first value unless it is `null`, and then the second. */
  @TypeScript("jdk.Objects.requireNonNull($first ?? $second)") static <T> T firstNonNull(T first, T second);
}

/** Guava's helpers for strings that may be `null`. */
@TypeScript("never") class Strings {
  /** Tells whether the text is `null` or has no characters. */
  @TypeScript("(!$text)") static boolean isNullOrEmpty(String text);
  /** Gives the text, or "" for `null`. */
  @TypeScript("($text ?? \"\")") static String nullToEmpty(String text);
}

/** Joins values into text. */
@TypeScript("string") class Joiner {
  /** Makes a joiner that puts this between the parts. */
  @TypeScript("$separator") static Joiner on(String separator);
  /** Makes a joiner that puts this between the parts. */
  @TypeScript("$separator") static Joiner on(char separator);
  /** Joins the text of the parts. */
  @TypeScript("jdk.Strings.join($this, $parts)") String join(Iterable<?> parts);
  /** Joins the text of the parts. */
  @TypeScript("jdk.Strings.join($this, $parts)") String join(Object[] parts);
  /** Joins the text of these values. */
  @TypeScript("jdk.Strings.join($this, [$arguments])") String join(Object first, Object second, Object... rest);
}
