@Module("beam/java/jdk") package java.lang;

/** The class that the boxes of all numbers extend. */
@TypeScript("number") class Number implements Serializable {
  /** Gives this number as an `int`, dropping any fraction and any bits that do not fit. */
  @TypeScript("jdk.Integer.truncate($this)") int intValue();
  /** Gives this number as a `long`, dropping any fraction. */
  @TypeScript("jdk.Long.truncate($this)") long longValue();
  /** Gives this number as the nearest `float`. */
  @TypeScript("Math.fround($this)") float floatValue();
  /** Gives this number as the nearest `double`. */
  @TypeScript("Number($this)") double doubleValue();
}

/** A `byte` as an object. */
@TypeScript("number") class Byte extends Number {}

/** A `short` as an object. */
@TypeScript("number") class Short extends Number {}

/** The box of an `int`, for where an object is needed, as in `PCollection<Integer>`. */
@TypeScript("number") class Integer extends Number implements Comparable<Integer> {
  /** The largest finite `int`. */
  static int MAX_VALUE;
  /** The most negative `int`. */
  static int MIN_VALUE;
  /** Boxes a number; `valueOf` is the usual way. */
  @TypeScript("$value") Integer(int value) {}
  /** Reads an `int` from text, or throws a `NumberFormatException`. */
  static int parseInt(String text);
  /** Reads an `int` from digits in another base, such as 16. */
  static int parseInt(String text, int radix);
  /** Boxes a number. */
  @TypeScript("$value") static Integer valueOf(int value);
  /** Reads a boxed number from text, or throws a `NumberFormatException`. */
  @TypeScript("jdk.Integer.parseInt($text)") static Integer valueOf(String text);
  /** Adds two numbers, which is handy as `Integer::sum`. */
  @TypeScript("jdk.int($left + $right)") static int sum(int left, int right);
  /** Gives the smaller of two numbers. */
  @TypeScript("Math.min($arguments)") static int min(int left, int right);
  /** Gives the larger of two numbers. */
  @TypeScript("Math.max($arguments)") static int max(int left, int right);
  /** Gives -1, 0 or 1 for a negative number, zero or a positive one. */
  @TypeScript("Math.sign($value)") static int signum(int value);
  /** Gives a negative number, zero or a positive number as `left` is less than, equal to or greater than `right`. */
  @TypeScript("jdk.Objects.compare($arguments)") static int compare(int left, int right);
  /** Gives the hash code that the number's box would have. */
  @TypeScript("$value") static int hashCode(int value);
  /** Counts the bits that are 1. */
  @TypeScript("($value >>> 0).toString(2).replaceAll(\"0\", \"\").length") static int bitCount(int value);
  /** Gives a number as text. */
  @TypeScript("$value.toString()") static String toString(int value);
  /** Writes a number in another base, such as 16. */
  @TypeScript("$value.toString($radix)") static String toString(int value, int radix);
  /** Writes the 32 bits of a number in base 2. */
  @TypeScript("($value >>> 0).toString(2)") static String toBinaryString(int value);
  /** Writes the 32 bits of a number in base 16. */
  @TypeScript("($value >>> 0).toString(16)") static String toHexString(int value);
  /** Gives this value as text. */
  String toString();
  /** Gives this number as an `int`, dropping any fraction and any bits that do not fit. */
  @TypeScript("$this") int intValue();
  /** Gives this number as a `long`, dropping any fraction. */
  @TypeScript("$this") long longValue();
  /** Gives this number as the nearest `double`. */
  @TypeScript("$this") double doubleValue();
}

/** The box of a `long`, for where an object is needed, as in `PCollection<Long>`. */
@TypeScript("number") class Long extends Number implements Comparable<Long> {
  /** The largest finite `long`. */
  static long MAX_VALUE;
  /** The most negative `long`. */
  static long MIN_VALUE;
  /** Boxes a number; `valueOf` is the usual way. */
  @TypeScript("$value") Long(long value) {}
  /** Reads a `long` from text, or throws a `NumberFormatException`. */
  static long parseLong(String text);
  /** Reads a `long` from digits in another base, such as 16. */
  static long parseLong(String text, int radix);
  /** Boxes a number. */
  @TypeScript("$value") static Long valueOf(long value);
  /** Reads a boxed number from text, or throws a `NumberFormatException`. */
  @TypeScript("jdk.Long.parseLong($text)") static Long valueOf(String text);
  /** Adds two numbers, which is handy as `Long::sum`. */
  static long sum(long left, long right);
  /** Gives the smaller of two numbers. */
  static long min(long left, long right);
  /** Gives the larger of two numbers. */
  static long max(long left, long right);
  /** Gives -1, 0 or 1 for a negative number, zero or a positive one. */
  @TypeScript("Math.sign($value)") static int signum(long value);
  /** Gives a negative number, zero or a positive number as `left` is less than, equal to or greater than `right`. */
  @TypeScript("jdk.Objects.compare($arguments)") static int compare(long left, long right);
  /** Gives the hash code that the number's box would have. */
  static int hashCode(long value);
  /** Gives a number as text. */
  @TypeScript("$value.toString()") static String toString(long value);
  /** Writes a number in another base, such as 16. */
  @TypeScript("$value.toString($radix)") static String toString(long value, int radix);
  /** Gives this value as text. */
  String toString();
  /** Gives a hash code of this number. */
  @TypeScript("jdk.Long.hashCode($this)") int hashCode();
  /** Gives this number as an `int`, dropping any fraction and any bits that do not fit. */
  @TypeScript("jdk.Long.intValue($this)") int intValue();
  /** Gives this number as a `long`, dropping any fraction. */
  @TypeScript("$this") long longValue();
}

/** The box of a `double`, for where an object is needed, as in `PCollection<Double>`. */
@TypeScript("number") class Double extends Number implements Comparable<Double> {
  /** The largest finite `double`. */
  @TypeScript("Number.MAX_VALUE") static double MAX_VALUE;
  /** The smallest `double` above zero, and not the most negative one. */
  @TypeScript("Number.MIN_VALUE") static double MIN_VALUE;
  /** What dividing a positive `double` by zero gives. */
  @TypeScript("Number.POSITIVE_INFINITY") static double POSITIVE_INFINITY;
  /** What dividing a negative `double` by zero gives. */
  @TypeScript("Number.NEGATIVE_INFINITY") static double NEGATIVE_INFINITY;
  /** "Not a number", which `0.0 / 0.0` gives. */
  @TypeScript("Number.NaN") static double NaN;
  /** Boxes a number; `valueOf` is the usual way. */
  @TypeScript("jdk.double($value)") Double(double value) {}
  /** Reads a `double` from text, or throws a `NumberFormatException`. */
  static double parseDouble(String text);
  /** Boxes a number. */
  @TypeScript("jdk.double($value)") static Double valueOf(double value);
  /** Reads a boxed number from text, or throws a `NumberFormatException`. */
  @TypeScript("jdk.double(jdk.Double.parseDouble($text))") static Double valueOf(String text);
  /** Adds two numbers, which is handy as `Double::sum`. */
  @TypeScript("($left + $right)") static double sum(double left, double right);
  /** Gives the smaller of two numbers. */
  @TypeScript("Math.min($arguments)") static double min(double left, double right);
  /** Gives the larger of two numbers. */
  @TypeScript("Math.max($arguments)") static double max(double left, double right);
  /** Gives a negative number, zero or a positive number as `left` is less than, equal to or greater than `right`. */
  @TypeScript("jdk.Objects.compare($arguments)") static int compare(double left, double right);
  /** Gives the hash code that the number's box would have. */
  @TypeScript("jdk.Objects.hashCode(jdk.double($value))") static int hashCode(double value);
  /** Tells whether the value is "not a number". */
  @TypeScript("isNaN($value)") static boolean isNaN(double value);
  /** Tells whether the value is neither infinite nor `NaN`. */
  @TypeScript("isFinite($value)") static boolean isFinite(double value);
  /** Tells whether the value is infinite, with either sign. */
  @TypeScript("(Math.abs($value) === Infinity)") static boolean isInfinite(double value);
  /** Gives a number as text. */
  static String toString(double value);
  /** Tells whether this is "not a number". */
  @TypeScript("isNaN($this)") boolean isNaN();
}

/** The box of a `float`, for where an object is needed, as in `PCollection<Float>`. */
@TypeScript("number") class Float extends Number implements Comparable<Float> {
  /** Boxes a number; `valueOf` is the usual way. */
  @TypeScript("jdk.float($value)") Float(float value) {}
  /** Reads a `float` from text, or throws a `NumberFormatException`. */
  static float parseFloat(String text);
  /** Boxes a number. */
  @TypeScript("jdk.float($value)") static Float valueOf(float value);
  /** Reads a boxed number from text, or throws a `NumberFormatException`. */
  @TypeScript("jdk.float(jdk.Float.parseFloat($text))") static Float valueOf(String text);
  /** Gives a negative number, zero or a positive number as `left` is less than, equal to or greater than `right`. */
  @TypeScript("jdk.Objects.compare($arguments)") static int compare(float left, float right);
  /** Gives a number as text. */
  static String toString(float value);
}

/** The box of a `boolean`, for where an object is needed. */
@TypeScript("boolean") class Boolean implements Comparable<Boolean>, Serializable {
  /** The box of `true`. */
  @TypeScript("true") static Boolean TRUE;
  /** The box of `false`. */
  @TypeScript("false") static Boolean FALSE;
  /** Gives true for "true" in any case, and false for any other text. */
  @TypeScript("jdk.Strings.equalsIgnoreCase(\"true\", $text)") static boolean parseBoolean(String text);
  /** Gives true for "true" in any case, and false for any other text. */
  @TypeScript("jdk.Strings.equalsIgnoreCase(\"true\", $text)") static boolean valueOf(String text);
  /** Boxes a `boolean`. */
  @TypeScript("$value") static Boolean valueOf(boolean value);
  /** Compares two values, with false before true. */
  @TypeScript("jdk.Objects.compare($arguments)") static int compare(boolean left, boolean right);
  /** Gives "true" or "false". */
  @TypeScript("String($value)") static String toString(boolean value);
  /** Gives the `boolean` in this box. */
  @TypeScript("$this") boolean booleanValue();
}

/** The box of a `char`, with tests for kinds of character. */
@TypeScript("string") class Character implements Comparable<Character>, Serializable {
  /** Tells whether the character is a digit. */
  static boolean isDigit(char character);
  /** Tells whether the character is a letter. */
  static boolean isLetter(char character);
  /** Tells whether the character is alphabetic. */
  static boolean isAlphabetic(char character);
  /** Tells whether the character is a letter or a digit. */
  static boolean isLetterOrDigit(char character);
  /** Tells whether the character is in upper case. */
  static boolean isUpperCase(char character);
  /** Tells whether the character is in lower case. */
  static boolean isLowerCase(char character);
  /** Tells whether the character is white space. */
  static boolean isWhitespace(char character);
  /** Tells whether the character with this Unicode number is a digit. */
  @TypeScript("jdk.Character.isDigit(String.fromCodePoint($codePoint))") static boolean isDigit(int codePoint);
  /** Tells whether the character with this Unicode number is a letter. */
  @TypeScript("jdk.Character.isLetter(String.fromCodePoint($codePoint))") static boolean isLetter(int codePoint);
  /** Tells whether the character with this Unicode number is alphabetic. */
  @TypeScript("jdk.Character.isAlphabetic(String.fromCodePoint($codePoint))") static boolean isAlphabetic(int codePoint);
  /** Tells whether the character with this Unicode number is a letter or a digit. */
  @TypeScript("jdk.Character.isLetterOrDigit(String.fromCodePoint($codePoint))") static boolean isLetterOrDigit(int codePoint);
  /** Tells whether the character with this Unicode number is in upper case. */
  @TypeScript("jdk.Character.isUpperCase(String.fromCodePoint($codePoint))") static boolean isUpperCase(int codePoint);
  /** Tells whether the character with this Unicode number is in lower case. */
  @TypeScript("jdk.Character.isLowerCase(String.fromCodePoint($codePoint))") static boolean isLowerCase(int codePoint);
  /** Tells whether the character with this Unicode number is white space. */
  @TypeScript("jdk.Character.isWhitespace(String.fromCodePoint($codePoint))") static boolean isWhitespace(int codePoint);
  /** Gives the character in upper case. */
  static char toUpperCase(char character);
  /** Gives the character in lower case. */
  static char toLowerCase(char character);
  /** Gives the number that a digit stands for, such as 7 for '7'. */
  static int getNumericValue(char character);
  /** Compares two characters by their numbers. */
  @TypeScript("jdk.Objects.compare($arguments)") static int compare(char left, char right);
  /** Boxes a `char`. */
  @TypeScript("$character") static Character valueOf(char character);
  /** Gives a string of the one character. */
  @TypeScript("$character") static String toString(char character);
  /** Gives a string of the one character. */
  @TypeScript("$this") String toString();
  /** Gives the `char` in this box. */
  @TypeScript("$this") char charValue();
}

/** Functions on numbers. */
@TypeScript("never") class Math {
  /** The circumference of a circle whose diameter is 1. */
  @TypeScript("Math.PI") static double PI;
  /** The base of natural logarithms. */
  @TypeScript("Math.E") static double E;
  /** Gives the number without its sign. */
  @TypeScript("jdk.int(Math.abs($value))") static int abs(int value);
  /** Gives the number without its sign. */
  @TypeScript("jdk.Long.abs($value)") static long abs(long value);
  /** Gives the number without its sign. */
  @TypeScript("Math.abs($value)") static float abs(float value);
  /** Gives the smaller of two numbers. */
  @TypeScript("Math.min($arguments)") static int min(int left, int right);
  /** Gives the larger of two numbers. */
  @TypeScript("Math.max($arguments)") static int max(int left, int right);
  /** Gives the smaller of two numbers. */
  @TypeScript("jdk.Long.min($arguments)") static long min(long left, long right);
  /** Gives the larger of two numbers. */
  @TypeScript("jdk.Long.max($arguments)") static long max(long left, long right);
  /** Gives the smaller of two numbers. */
  @TypeScript("Math.min($arguments)") static float min(float left, float right);
  /** Gives the larger of two numbers. */
  @TypeScript("Math.max($arguments)") static float max(float left, float right);
  /** Gives the smaller of two numbers. */
  @TypeScript("Math.min($arguments)") static double min(double left, double right);
  /** Gives the larger of two numbers. */
  @TypeScript("Math.max($arguments)") static double max(double left, double right);
  /** Raises the base to a power. */
  @TypeScript("Math.pow($arguments)") static double pow(double base, double exponent);
  /** Gives the distance from the origin to a point. */
  @TypeScript("Math.hypot($arguments)") static double hypot(double x, double y);
  /** Gives the angle of a point from the x axis, in radians. */
  @TypeScript("Math.atan2($arguments)") static double atan2(double y, double x);
  /** Gives the number without its sign. */
  @TypeScript("Math.abs($value)") static double abs(double value);
  /** Rounds down to a whole number, which is still a `double`. */
  @TypeScript("Math.floor($value)") static double floor(double value);
  /** Rounds up to a whole number, which is still a `double`. */
  @TypeScript("Math.ceil($value)") static double ceil(double value);
  /** Gives the square root. */
  @TypeScript("Math.sqrt($value)") static double sqrt(double value);
  /** Gives the cube root. */
  @TypeScript("Math.cbrt($value)") static double cbrt(double value);
  /** Raises e to a power. */
  @TypeScript("Math.exp($exponent)") static double exp(double exponent);
  /** Gives the logarithm to base e. */
  @TypeScript("Math.log($value)") static double log(double value);
  /** Gives the logarithm to base 10. */
  @TypeScript("Math.log10($value)") static double log10(double value);
  /** Gives the sine of an angle. */
  @TypeScript("Math.sin($radians)") static double sin(double radians);
  /** Gives the cosine of an angle. */
  @TypeScript("Math.cos($radians)") static double cos(double radians);
  /** Gives the tangent of an angle. */
  @TypeScript("Math.tan($radians)") static double tan(double radians);
  /** Gives the angle, in radians, that has this sine. */
  @TypeScript("Math.asin($value)") static double asin(double value);
  /** Gives the angle, in radians, that has this cosine. */
  @TypeScript("Math.acos($value)") static double acos(double value);
  /** Gives the angle, in radians, that has this tangent. */
  @TypeScript("Math.atan($value)") static double atan(double value);
  /** Gives -1.0, 0.0 or 1.0 for a negative number, zero or a positive one. */
  @TypeScript("Math.sign($value)") static double signum(double value);
  /** Rounds to the nearest whole number, and a half to the even one. */
  @TypeScript("jdk.Double.rint($value)") static double rint(double value);
  /** Turns degrees into radians. */
  @TypeScript("($degrees * (Math.PI / 180))") static double toRadians(double degrees);
  /** Turns radians into degrees. */
  @TypeScript("($radians * (180 / Math.PI))") static double toDegrees(double radians);
  /** Draws a number from 0 up to but not including 1. */
  @TypeScript("Math.random()") static double random();
  /** Rounds to the nearest whole number, and a half upwards. */
  @TypeScript("jdk.Integer.truncate(Math.round($value))") static int round(float value);
  /** Rounds to the nearest whole number, and a half upwards. */
  @TypeScript("jdk.Long.truncate(Math.round($value))") static long round(double value);
  /** Gives the remainder with the sign of the divisor, where `%` takes that of the dividend. */
  @TypeScript("jdk.floorMod($arguments)") static int floorMod(int dividend, int divisor);
  /** Gives the remainder with the sign of the divisor, where `%` takes that of the dividend. */
  @TypeScript("jdk.floorMod($arguments)") static int floorMod(long dividend, int divisor);
  /** Gives the remainder with the sign of the divisor, where `%` takes that of the dividend. */
  @TypeScript("jdk.floorMod($arguments)") static long floorMod(long dividend, long divisor);
  /** Divides and rounds down, where `/` rounds towards zero. */
  @TypeScript("jdk.int(Math.floor($dividend / jdk.nonZero($divisor)))") static int floorDiv(int dividend, int divisor);
  /** Divides and rounds down, where `/` rounds towards zero. */
  @TypeScript("jdk.long(Math.floor($dividend / jdk.nonZero($divisor)))") static long floorDiv(long dividend, long divisor);
  /** Adds two numbers, and fails if the result does not fit. */
  @TypeScript("jdk.Integer.exact($left + $right)") static int addExact(int left, int right);
  /** Multiplies two numbers, and fails if the result does not fit. */
  @TypeScript("jdk.Integer.exact($left * $right)") static int multiplyExact(int left, int right);
  /** Adds two numbers, and fails if the result does not fit. */
  @TypeScript("jdk.long($left + $right)") static long addExact(long left, long right);
  /** Multiplies two numbers, and fails if the result does not fit. */
  @TypeScript("jdk.long($left * $right)") static long multiplyExact(long left, long right);
  /** Turns a `long` into an `int`, and throws if it does not fit. */
  @TypeScript("jdk.Integer.exact($value)") static int toIntExact(long value);
}
