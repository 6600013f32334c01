@Module("beam/java/jdk") package java.text;

/** Writes numbers by a pattern. */
class DecimalFormat implements Serializable {
  /** Takes a pattern such as `#,##0.00`. */
  DecimalFormat(String pattern) {}
  /** Writes the number by the pattern. */
  String format(double number);
}
