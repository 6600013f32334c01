@Module("beam/java/jdk") package java.util.regex;

/** A regular expression, ready for use. */
class Pattern implements Serializable {
  /** The flag that ignores case. */
  static int CASE_INSENSITIVE;
  /** The flag that makes `^` and `$` match at each line. */
  static int MULTILINE;
  /** The flag that lets `.` match a line break. */
  static int DOTALL;
  /** Prepares a regular expression. */
  static Pattern compile(String regex);
  /** Prepares a regular expression with flags, joined by `|`. */
  static Pattern compile(String regex, int flags);
  /** Tells whether the whole text matches. */
  static boolean matches(String regex, CharSequence text);
  /** Gives a regular expression that matches just this text. */
  static String quote(String text);
  /** Starts a search in the text. */
  Matcher matcher(CharSequence text);
  /** Splits the text at each match, and drops empty parts at the end. */
  String[] split(CharSequence text);
  /** Splits into at most `limit` parts; a negative limit keeps all parts, even empty ones at the end. */
  String[] split(CharSequence text, int limit);
  /** Gives the regular expression as it was written. */
  String pattern();
}

/** A search for a pattern in one text. */
class Matcher {
  /** Tells whether the whole text matches. */
  boolean matches();
  /** Moves to the next match, and tells whether there is one. */
  boolean find();
  /** Tells whether the start of the text matches. */
  boolean lookingAt();
  /** Gives the text of the current match. */
  String group();
  /** Gives what a group in parentheses matched, counted from 1. */
  String group(int index);
  /** Gives what a named group matched. */
  String group(String name);
  /** Counts the groups in the pattern. */
  int groupCount();
  /** Gives the index at which the current match starts. */
  int start();
  /** Gives the index just after the current match. */
  int end();
  /** Replaces every match, where `$1` stands for the first group. */
  String replaceAll(String replacement);
  /** Replaces the first match, where `$1` stands for the first group. */
  String replaceFirst(String replacement);
}
