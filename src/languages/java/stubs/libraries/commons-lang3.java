package org.apache.commons.lang3;

/** Helpers of Commons Lang for strings that may be `null`. */
@TypeScript("never") class StringUtils {
  /** Tells whether the text is `null` or has no characters. */
  @TypeScript("(!$text)") static boolean isEmpty(CharSequence text);
  /** Tells whether the text has any characters. */
  @TypeScript("Boolean($text)") static boolean isNotEmpty(CharSequence text);
  /** Tells whether the text is `null` or has nothing but white space. */
  @TypeScript("(!$text?.trim())") static boolean isBlank(CharSequence text);
  /** Tells whether the text has anything but white space. */
  @TypeScript("Boolean($text?.trim())") static boolean isNotBlank(CharSequence text);
  /** Joins the parts, with the separator between them. */
  @TypeScript("jdk.Strings.join($separator, $parts)") static String join(Iterable<?> parts, String separator);
}
