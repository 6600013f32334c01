@Module("beam/java/jdk") package java.math;

/** A whole number of any size. */
class BigInteger implements Comparable<BigInteger>, Serializable {
  /** The number 0. */
  static BigInteger ZERO;
  /** The number 1. */
  static BigInteger ONE;
  /** The number 2. */
  static BigInteger TWO;
  /** The number 10. */
  static BigInteger TEN;
  /** Reads a number from its digits. */
  BigInteger(String digits) {}
  /** Makes one from a whole number. */
  static BigInteger valueOf(long value);
  /** Gives this number plus the other. */
  BigInteger add(BigInteger other);
  /** Gives this number minus the other. */
  BigInteger subtract(BigInteger other);
  /** Gives this number times the other. */
  BigInteger multiply(BigInteger other);
  /** Divides, and drops the fraction. */
  BigInteger divide(BigInteger divisor);
  /** Gives what is left after dividing, with the sign of this number. */
  BigInteger remainder(BigInteger divisor);
  /** Gives what is left after dividing, which is never negative. */
  BigInteger mod(BigInteger modulus);
  /** Gives the greatest number that divides both. */
  BigInteger gcd(BigInteger other);
  /** Gives the smaller of this number and the other. */
  BigInteger min(BigInteger other);
  /** Gives the larger of this number and the other. */
  BigInteger max(BigInteger other);
  /** Raises this number to a power. */
  BigInteger pow(int exponent);
  /** Gives this number with the opposite sign. */
  BigInteger negate();
  /** Gives this number without its sign. */
  BigInteger abs();
  /** Gives -1, 0 or 1 for a negative number, zero or a positive one. */
  int signum();
  /** Gives this number as an `int`, dropping any fraction and any bits that do not fit. */
  int intValue();
  /** Gives this number as a `long`, dropping any fraction. */
  long longValue();
  /** Gives this number as the nearest `double`. */
  double doubleValue();
  /** Gives a negative number, zero or a positive number as this value is less than, equal to or greater than the other. */
  int compareTo(BigInteger other);
  /** Gives this value as text. */
  String toString();
  /** Writes this number in another base, such as 16. */
  String toString(int radix);
}

/** An exact decimal number, as money needs. */
class BigDecimal implements Comparable<BigDecimal>, Serializable {
  /** The number 0. */
  static BigDecimal ZERO;
  /** The number 1. */
  static BigDecimal ONE;
  /** The number 10. */
  static BigDecimal TEN;
  /** Reads a number from its digits. */
  BigDecimal(String digits) {}
  /** Makes one from a whole number. */
  @TypeScript("jdk.BigDecimal.valueOf($value)") BigDecimal(long value) {}
  /** Makes one from a whole number. */
  static BigDecimal valueOf(long value);
  /** Makes one with the digits that the `double` prints. */
  @TypeScript("jdk.BigDecimal.valueOf(jdk.double($value))") static BigDecimal valueOf(double value);
  /** Gives this number plus the other. */
  BigDecimal add(BigDecimal other);
  /** Gives this number minus the other. */
  BigDecimal subtract(BigDecimal other);
  /** Gives this number times the other. */
  BigDecimal multiply(BigDecimal other);
  /** Divides, and rounds to `scale` digits after the point. */
  BigDecimal divide(BigDecimal divisor, int scale, RoundingMode rounding);
  /** Gives this number with so many digits after the point, and throws if that needs rounding. */
  BigDecimal setScale(int scale);
  /** Rounds to so many digits after the point. */
  BigDecimal setScale(int scale, RoundingMode rounding);
  /** Gives this number with the opposite sign. */
  BigDecimal negate();
  /** Gives this number without its sign. */
  BigDecimal abs();
  /** Gives -1, 0 or 1 for a negative number, zero or a positive one. */
  int signum();
  /** Counts the digits after the point. */
  int scale();
  /** Gives this number as an `int`, dropping any fraction and any bits that do not fit. */
  int intValue();
  /** Gives this number as the nearest `double`. */
  double doubleValue();
  /** Gives a negative number, zero or a positive number as this value is less than, equal to or greater than the other. */
  int compareTo(BigDecimal other);
  /** Gives this value as text. */
  String toString();
  /** Writes this number without an exponent. */
  String toPlainString();
}

/** Which way to go when digits are dropped. */
enum RoundingMode {
  /** Rounds away from zero. */
  UP,
  /** Rounds towards zero. */
  DOWN,
  /** Rounds towards positive infinity. */
  CEILING,
  /** Rounds towards negative infinity. */
  FLOOR,
  /** Rounds to the nearest, and a half away from zero. */
  HALF_UP,
  /** Rounds to the nearest, and a half towards zero. */
  HALF_DOWN,
  /** Rounds to the nearest, and a half to the even digit. */
  HALF_EVEN,
}
