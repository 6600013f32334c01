@Module("beam/java/jdk") package java.lang;

/** Text of any kind, most often a `String`. */
@TypeScript("string") interface CharSequence {
  /** Counts the characters. */
  @TypeScript("$this.length") int length();
}

/** Text that never changes: its methods give new strings. */
@TypeScript("string") class String implements CharSequence, Comparable<String>, MetricNamespace, Serializable {
  /** Orders strings without regard to upper and lower case. */
  @TypeScript("jdk.Strings.compareToIgnoreCase") static Comparator<String> CASE_INSENSITIVE_ORDER;
  /** Makes a string with the same text. */
  @TypeScript("$original") String(String original) {}
  /** Makes a string of these characters. */
  @TypeScript("$characters.join(\"\")") String(char[] characters) {}
  /** Decodes bytes as UTF-8 text. */
  @TypeScript("jdk.Strings.fromBytes($bytes)") String(byte[] bytes) {}
  /** Decodes bytes as UTF-8 text. */
  @TypeScript("jdk.Strings.fromBytes($bytes)") String(byte[] bytes, Charset charset) {}
  /** Gives the value as text. */
  @TypeScript("jdk.Objects.toString($value)") static String valueOf(Object value);
  /** Gives the value as text. */
  @TypeScript("$character") static String valueOf(char character);
  /** Makes a string of these characters. */
  @TypeScript("$characters.join(\"\")") static String valueOf(char[] characters);
  /** Fills placeholders such as `%s`, `%d` and `%.2f` with the arguments. */
  @TypeScript("jdk.Strings.format($arguments)") static String format(String format, Object... args);
  /** Fills placeholders such as `%s` and `%.2f`, writing numbers as the locale does. */
  @TypeScript("jdk.Strings.format($format, $args)") static String format(Locale locale, String format, Object... args);
  /** Joins the parts, with the separator between them. */
  @TypeScript("jdk.Strings.join($separator, $parts)") static String join(CharSequence separator, Iterable<CharSequence> parts);
  /** Joins the parts, with the separator between them. */
  @TypeScript("jdk.Strings.join($separator, [$parts])") static String join(CharSequence separator, CharSequence... parts);
  /** Gives this same string. */
  @TypeScript("$this") String toString();
  /** Gives the one shared string that has this text. */
  @TypeScript("$this") String intern();
  /** Tells whether the other is a string with the same text, which `==` does not. */
  @TypeScript("($this === $other)") boolean equals(Object other);
  /** Tells whether the length is 0. */
  @TypeScript("($this === \"\")") boolean isEmpty();
  /** Tells whether there is nothing but white space. */
  @TypeScript("($this.trim() === \"\")") boolean isBlank();
  /** Tells whether the part occurs anywhere in this string. */
  @TypeScript("$this.includes($part)") boolean contains(CharSequence part);
  /** Tells whether this string begins with the prefix. */
  boolean startsWith(String prefix);
  /** Tells whether the prefix stands at this offset. */
  boolean startsWith(String prefix, int offset);
  /** Tells whether this string ends with the suffix. */
  boolean endsWith(String suffix);
  /** Gives where the part first occurs, or -1. */
  int indexOf(String part);
  /** Searches forwards from an index, and gives where the part is, or -1. */
  int indexOf(String part, int from);
  /** Gives where the part last occurs, or -1. */
  int lastIndexOf(String part);
  /** Searches backwards from an index, and gives where the part is, or -1. */
  int lastIndexOf(String part, int from);
  /** Gives where the part first occurs, or -1. */
  int indexOf(char part);
  /** Searches forwards from an index, and gives where the part is, or -1. */
  int indexOf(char part, int from);
  /** Gives where the part last occurs, or -1. */
  int lastIndexOf(char part);
  /** Searches backwards from an index, and gives where the part is, or -1. */
  int lastIndexOf(char part, int from);
  /** Gives this string followed by the other. */
  String concat(String other);
  /** Gives this string so many times over. */
  String repeat(int count);
  /** Gives this text in upper case. */
  @TypeScript("$this.toUpperCase()") String toUpperCase();
  /** Gives this text in upper case. */
  @TypeScript("$this.toUpperCase()") String toUpperCase(Locale locale);
  /** Gives this text in lower case. */
  @TypeScript("$this.toLowerCase()") String toLowerCase();
  /** Gives this text in lower case. */
  @TypeScript("$this.toLowerCase()") String toLowerCase(Locale locale);
  /** Gives this text without the white space at both ends. */
  @TypeScript("$this.trim()") String strip();
  /** Gives this text without the white space at its start. */
  @TypeScript("$this.trimStart()") String stripLeading();
  /** Gives this text without the white space at its end. */
  @TypeScript("$this.trimEnd()") String stripTrailing();
  /** Gives this text without the spaces and control characters at both ends. */
  @TypeScript("jdk.Strings.trim($this)") String trim();
  /** Gives the character at an index, counted from 0. */
  @TypeScript("jdk.Strings.charAt($this, $index)") char charAt(int index);
  /** Gives the text from `begin` to the end. */
  @TypeScript("jdk.Strings.substring($this, $arguments)") String substring(int begin);
  /** Gives the text from `begin` up to but not including `end`. */
  @TypeScript("jdk.Strings.substring($this, $arguments)") String substring(int begin, int end);
  /** Splits at each match of a regular expression, and drops empty parts at the end. */
  @TypeScript("jdk.Strings.split($this, $arguments)") String[] split(String regex);
  /** Splits into at most `limit` parts; a negative limit keeps all parts, even empty ones at the end. */
  @TypeScript("jdk.Strings.split($this, $arguments)") String[] split(String regex, int limit);
  /** Replaces every occurrence of the target, taken literally. */
  @TypeScript("jdk.Strings.replace($this, $arguments)") String replace(CharSequence target, CharSequence replacement);
  /** Replaces every occurrence of the target, taken literally. */
  @TypeScript("jdk.Strings.replace($this, $arguments)") String replace(char target, char replacement);
  /** Replaces every match of a regular expression. */
  @TypeScript("jdk.Strings.replaceAll($this, $arguments)") String replaceAll(String regex, String replacement);
  /** Replaces the first match of a regular expression. */
  @TypeScript("jdk.Strings.replaceFirst($this, $arguments)") String replaceFirst(String regex, String replacement);
  /** Tells whether the whole string matches a regular expression. */
  @TypeScript("jdk.Strings.matches($this, $regex)") boolean matches(String regex);
  /** Tells whether the texts are the same apart from case. */
  @TypeScript("jdk.Strings.equalsIgnoreCase($this, $other)") boolean equalsIgnoreCase(String other);
  /** Compares as `compareTo` does, without regard to case. */
  @TypeScript("jdk.Strings.compareToIgnoreCase($this, $other)") int compareToIgnoreCase(String other);
  /** Takes this string as a format, and fills its placeholders. */
  @TypeScript("jdk.Strings.format($this, $arguments)") String formatted(Object... args);
  /** Gives the characters in a new array. */
  @TypeScript("$this.split(\"\")") char[] toCharArray();
  /** Encodes this text as UTF-8. */
  @TypeScript("jdk.Strings.getBytes($this)") byte[] getBytes();
  /** Encodes this text as UTF-8. */
  @TypeScript("jdk.Strings.getBytes($this)") byte[] getBytes(Charset charset);
  /** Gives the Unicode number of the character at an index. */
  int codePointAt(int index);
  /** Counts the Unicode characters in a range, where an emoji is one and not two. */
  @TypeScript("[...jdk.Strings.substring($this, $arguments)].length") int codePointCount(int begin, int end);
  /** Streams the lines, without their line breaks. */
  @TypeScript("jdk.Stream.from($this.match(/[^\\r\\n]*(\\r\\n?|\\n)|[^\\r\\n]+/g) ?? []).map((line) => line.replace(/[\\r\\n]/g, \"\"))") Stream<String> lines();
  /** Streams the number of each `char`. */
  @TypeScript("jdk.Stream.from($this.split(\"\")).map((unit) => unit.charCodeAt(0))") IntStream chars();
  /** Streams the Unicode number of each character. */
  @TypeScript("jdk.Stream.from($this).map((point) => point.codePointAt(0))") IntStream codePoints();
}

/** Text that can be changed in place. */
class StringBuilder implements Serializable {
  /** Starts with no text. */
  StringBuilder() {}
  /** Starts with this text. */
  StringBuilder(String text) {}
  /** Starts with no text, and with room for so many characters. */
  @TypeScript("new jdk.StringBuilder()") StringBuilder(int capacity) {}
  /** Adds the value's text at the end. */
  StringBuilder append(Object value);
  /** Adds the characters at the end. */
  @TypeScript("$this.append($characters.join(\"\"))") StringBuilder append(char[] characters);
  /** Puts the value's text in before an index. */
  StringBuilder insert(int index, Object value);
  /** Puts the text in place of the characters from `begin` up to `end`. */
  StringBuilder replace(int begin, int end, String text);
  /** Removes the characters from `begin` up to `end`. */
  StringBuilder delete(int begin, int end);
  /** Removes one character. */
  StringBuilder deleteCharAt(int index);
  /** Turns the text back to front. */
  StringBuilder reverse();
  /** Replaces one character. */
  void setCharAt(int index, char character);
  /** Cuts the text to this length, so that 0 empties it. */
  void setLength(int length);
  /** Gives the character at an index, counted from 0. */
  char charAt(int index);
  /** Counts the characters. */
  int length();
  /** Tells whether the length is 0. */
  @TypeScript("($this.length() === 0)") boolean isEmpty();
  /** Gives where the part first occurs, or -1. */
  @TypeScript("$this.toString().indexOf($part)") int indexOf(String part);
  /** Gives the text from `begin` to the end. */
  @TypeScript("jdk.Strings.substring($this.toString(), $arguments)") String substring(int begin);
  /** Gives the text from `begin` up to but not including `end`. */
  @TypeScript("jdk.Strings.substring($this.toString(), $arguments)") String substring(int begin, int end);
  /** Gives the text built so far. */
  String toString();
}

/** An older `StringBuilder`, which threads can share. */
@Named("StringBuilder") class StringBuffer extends @Ours StringBuilder {
  /** Starts with no text. */
  StringBuffer() {}
  /** Starts with this text. */
  StringBuffer(String text) {}
}
