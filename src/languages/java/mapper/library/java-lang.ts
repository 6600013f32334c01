const EXCEPTIONS = {
  Throwable: ["Exception", "AssertionError"],
  Exception: ["RuntimeException", "InterruptedException"],
  RuntimeException: [
    "ArithmeticException",
    "ClassCastException",
    "IllegalArgumentException",
    "IllegalStateException",
    "IndexOutOfBoundsException",
    "NullPointerException",
    "UnsupportedOperationException",
  ],
  IllegalArgumentException: ["NumberFormatException"],
  IndexOutOfBoundsException: ["ArrayIndexOutOfBoundsException", "StringIndexOutOfBoundsException"],
};

function exception(name: string, parent: string): string {
  return `open class ${name} : ${parent}
  new(String?, Throwable?)
  new(Throwable)`;
}

/** Text, numbers, exceptions, printing and logging. The notation is that of `signatures.ts`. */
export const JAVA_LANG = String.raw`
package java.lang
open class Object = unknown
  String toString() = @Objects.toString($0)
  boolean equals(Object) = @Objects.equals($0, $1)
  int hashCode() = @Objects.hashCode($0)
  Class<?> getClass() = @Objects.className($0)
class Class<T> : MetricNamespace = string
  String getSimpleName() = $0
class Void = void
open interface Comparable<T> = unknown
  int compareTo(T) = @Objects.compare($0, $1)
open interface Cloneable = unknown
interface Iterable<T> = Iterable<$T>
  Iterator<T> iterator() = new @JavaIterator($0)
  Spliterator<T> spliterator() = $0
  void forEach(Consumer<T>) = @Stream.from($0).forEach($1)
functional Runnable
  void run()
class Enum<E> : Comparable<E> = @Enum
  String name()
  int ordinal()
class Record as JavaRecord

interface CharSequence = string
  int length() = $0.length
class String : CharSequence, Comparable<String>, MetricNamespace = string
  new(String) = $1
  new(char[]) = $1.join("")
  new(byte[], Charset?) = @Strings.fromBytes($1)
  static Comparator<String> CASE_INSENSITIVE_ORDER = @Strings.compareToIgnoreCase
  static String valueOf(Object) = @Objects.toString($1)
  static String valueOf(char) = $1
  static String valueOf(char[]) = $1.join("")
  static String format(String, Object...) = @Strings.format($*)
  static String format(Locale, String, Object...) = @Strings.format($2, $3)
  static String join(CharSequence, Iterable<CharSequence>) = @Strings.join($1, $2)
  static String join(CharSequence, CharSequence...) = @Strings.join($1, [$2])
  String toString|intern() = $0
  boolean equals(Object) = ($0 === $1)
  boolean isEmpty() = ($0 === "")
  boolean isBlank() = ($0.trim() === "")
  boolean contains(CharSequence) = $0.includes($1)
  boolean startsWith(String, int?)
  boolean endsWith(String)
  int indexOf|lastIndexOf(String, int?)
  int indexOf|lastIndexOf(char, int?)
  String concat(String)
  String repeat(int)
  String toUpperCase|toLowerCase(Locale?) = $0.$name()
  String strip() = $0.trim()
  String stripLeading() = $0.trimStart()
  String stripTrailing() = $0.trimEnd()
  String trim() = @Strings.trim($0)
  char charAt(int) = @Strings.charAt($0, $1)
  String substring(int, int?) = @Strings.substring($0, $*)
  String[] split(String, int?) = @Strings.split($0, $*)
  String replace(CharSequence, CharSequence) = @Strings.replace($0, $*)
  String replace(char, char) = @Strings.replace($0, $*)
  String replaceAll|replaceFirst(String, String) = @Strings.$name($0, $*)
  boolean matches|equalsIgnoreCase(String) = @Strings.$name($0, $1)
  int compareToIgnoreCase(String) = @Strings.compareToIgnoreCase($0, $1)
  String formatted(Object...) = @Strings.format($0, $*)
  char[] toCharArray() = $0.split("")
  byte[] getBytes(Charset?) = @Strings.getBytes($0)
  int codePointAt(int)
  int codePointCount(int, int) = [...@Strings.substring($0, $*)].length
  Stream<String> lines()
    = @Stream.from($0.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? []).map((line) => line.replace(/[\r\n]/g, ""))
  IntStream chars() = @Stream.from($0.split("")).map((unit) => unit.charCodeAt(0))
  IntStream codePoints() = @Stream.from($0).map((point) => point.codePointAt(0))
class StringBuilder
  new(String?)
  new(int) = new @StringBuilder()
  StringBuilder append(Object)
  StringBuilder append(char[]) = $0.append($1.join(""))
  StringBuilder insert(int, Object)
  StringBuilder replace(int, int, String)
  StringBuilder delete(int, int)
  StringBuilder deleteCharAt(int)
  StringBuilder reverse()
  void setCharAt(int, char)
  void setLength(int)
  char charAt(int)
  int length()
  boolean isEmpty() = ($0.length() === 0)
  int indexOf(String) = $0.toString().indexOf($1)
  String substring(int, int?) = @Strings.substring($0.toString(), $*)
  String toString()
class StringBuffer : StringBuilder as StringBuilder
  new(String?)

class Number = number
  int intValue() = @Integer.truncate($0)
  long longValue() = @Long.truncate($0)
  float floatValue() = Math.fround($0)
  double doubleValue() = Number($0)
class Byte : Number = number
class Short : Number = number
class Integer : Number, Comparable<Integer> = number
  new(int) = $1
  static int MAX_VALUE|MIN_VALUE
  static int parseInt(String, int?)
  static Integer valueOf(int) = $1
  static Integer valueOf(String) = @Integer.parseInt($1)
  static int sum(int, int) = @int($1 + $2)
  static int min|max(int, int) = Math.$name($*)
  static int signum(int) = Math.sign($1)
  static int compare(int, int) = @Objects.compare($*)
  static int hashCode(int) = $1
  static int bitCount(int) = ($1 >>> 0).toString(2).replaceAll("0", "").length
  static String toString(int, int?) = $1.toString($2)
  static String toBinaryString(int) = ($1 >>> 0).toString(2)
  static String toHexString(int) = ($1 >>> 0).toString(16)
  String toString()
  int intValue() = $0
  long longValue() = $0
  double doubleValue() = $0
class Long : Number, Comparable<Long> = number
  new(long) = $1
  static long MAX_VALUE|MIN_VALUE
  static long parseLong(String, int?)
  static Long valueOf(long) = $1
  static Long valueOf(String) = @Long.parseLong($1)
  static long sum|min|max(long, long)
  static int signum(long) = Math.sign($1)
  static int compare(long, long) = @Objects.compare($*)
  static int hashCode(long)
  static String toString(long, int?) = $1.toString($2)
  String toString()
  int hashCode() = @Long.hashCode($0)
  int intValue() = @Long.intValue($0)
  long longValue() = $0
class Double : Number, Comparable<Double> = number
  new(double) = @double($1)
  static double MAX_VALUE|MIN_VALUE|POSITIVE_INFINITY|NEGATIVE_INFINITY|NaN = Number.$name
  static double parseDouble(String)
  static Double valueOf(double) = @double($1)
  static Double valueOf(String) = @double(@Double.parseDouble($1))
  static double sum(double, double) = ($1 + $2)
  static double min|max(double, double) = Math.$name($*)
  static int compare(double, double) = @Objects.compare($*)
  static int hashCode(double) = @Objects.hashCode(@double($1))
  static boolean isNaN|isFinite(double) = $name($1)
  static boolean isInfinite(double) = (Math.abs($1) === Infinity)
  static String toString(double)
  boolean isNaN() = isNaN($0)
class Float : Number, Comparable<Float> = number
  new(float) = @float($1)
  static float parseFloat(String)
  static Float valueOf(float) = @float($1)
  static Float valueOf(String) = @float(@Float.parseFloat($1))
  static int compare(float, float) = @Objects.compare($*)
  static String toString(float)
class Boolean : Comparable<Boolean> = boolean
  static Boolean TRUE = true
  static Boolean FALSE = false
  static boolean parseBoolean|valueOf(String) = @Strings.equalsIgnoreCase("true", $1)
  static Boolean valueOf(boolean) = $1
  static int compare(boolean, boolean) = @Objects.compare($*)
  static String toString(boolean) = String($1)
  boolean booleanValue() = $0
class Character : Comparable<Character> = string
  static boolean isDigit|isLetter|isAlphabetic|isLetterOrDigit|isUpperCase|isLowerCase|isWhitespace(char)
  static boolean isDigit|isLetter|isAlphabetic|isLetterOrDigit|isUpperCase|isLowerCase|isWhitespace(int)
    = @Character.$name(String.fromCodePoint($1))
  static char toUpperCase|toLowerCase(char)
  static int getNumericValue(char)
  static int compare(char, char) = @Objects.compare($*)
  static Character valueOf(char) = $1
  static String toString(char) = $1
  String toString() = $0
  char charValue() = $0
class Math = never
  static double PI|E = Math.$name
  static int abs(int) = @int(Math.abs($1))
  static long abs(long) = @Long.abs($1)
  static float abs(float) = Math.abs($1)
  static int min|max(int, int) = Math.$name($*)
  static long min|max(long, long) = @Long.$name($*)
  static float min|max(float, float) = Math.$name($*)
  static double min|max|pow|hypot|atan2(double, double) = Math.$name($*)
  static double abs|floor|ceil|sqrt|cbrt|exp|log|log10|sin|cos|tan|asin|acos|atan(double) = Math.$name($1)
  static double signum(double) = Math.sign($1)
  static double rint(double) = @Double.rint($1)
  static double toRadians(double) = ($1 * (Math.PI / 180))
  static double toDegrees(double) = ($1 * (180 / Math.PI))
  static double random() = Math.random()
  static int round(float) = @Integer.truncate(Math.round($1))
  static long round(double) = @Long.truncate(Math.round($1))
  static int floorMod(int, int) = @floorMod($*)
  static int floorMod(long, int) = @floorMod($*)
  static long floorMod(long, long) = @floorMod($*)
  static int floorDiv(int, int) = @int(Math.floor($1 / @nonZero($2)))
  static long floorDiv(long, long) = @long(Math.floor($1 / @nonZero($2)))
  static int addExact(int, int) = @Integer.exact($1 + $2)
  static int multiplyExact(int, int) = @Integer.exact($1 * $2)
  static long addExact(long, long) = @long($1 + $2)
  static long multiplyExact(long, long) = @long($1 * $2)
  static int toIntExact(long) = @Integer.exact($1)
class System = never
  static PrintStream out|err
  static long currentTimeMillis() = Date.now()
  static void exit(int)
  static void arraycopy(Object[], int, Object[], int, int) = @Arrays.copy($*)
  static String lineSeparator() = "\n"
class Thread = never
  static void sleep(long) = void $1

open class Throwable
  new(String?, Throwable?)
  String getMessage()
  String getLocalizedMessage() = $0.getMessage()
  Throwable getCause()
  void printStackTrace()
${Object.entries(EXCEPTIONS)
  .flatMap(([parent, names]) => names.map((name) => exception(name, parent)))
  .join("\n")}

package java.io
open interface Serializable = unknown
${exception("IOException", "Exception")}
class PrintStream = typeof @System.out
  void println(Object?)
  void print(Object)
  void print|println(char[]) = $0.$name($1.join(""))
  void printf|format(String, Object...) = $0.printf($*)

package java.text
class DecimalFormat
  new(String)
  String format(double)

package java.nio.charset
class Charset = string
class StandardCharsets = never
  static Charset UTF_8 = "UTF-8"

package java.math
class BigInteger : Comparable<BigInteger>
  new(String)
  static BigInteger ZERO|ONE|TWO|TEN
  static BigInteger valueOf(long)
  BigInteger add|subtract|multiply|divide|remainder|mod|gcd|min|max(BigInteger)
  BigInteger pow(int)
  BigInteger negate|abs()
  int signum|intValue()
  long longValue()
  double doubleValue()
  int compareTo(BigInteger)
  String toString(int?)
class BigDecimal : Comparable<BigDecimal>
  new(String)
  new(long) = @BigDecimal.valueOf($1)
  static BigDecimal ZERO|ONE|TEN
  static BigDecimal valueOf(long)
  static BigDecimal valueOf(double) = @BigDecimal.valueOf(@double($1))
  BigDecimal add|subtract|multiply(BigDecimal)
  BigDecimal divide(BigDecimal, int, RoundingMode)
  BigDecimal setScale(int, RoundingMode?)
  BigDecimal negate|abs()
  int signum|scale|intValue()
  double doubleValue()
  int compareTo(BigDecimal)
  String toString|toPlainString()
enum RoundingMode UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN

package java.util.regex
class Pattern
  static int CASE_INSENSITIVE|MULTILINE|DOTALL
  static Pattern compile(String, int?)
  static boolean matches(String, CharSequence)
  static String quote(String)
  Matcher matcher(CharSequence)
  String[] split(CharSequence, int?)
  String pattern()
class Matcher
  boolean matches|find|lookingAt()
  String group(int?)
  String group(String)
  int groupCount|start|end()
  String replaceAll|replaceFirst(String)

package java.util
${exception("NoSuchElementException", "RuntimeException")}
class Locale = string
  static Locale ROOT|US|UK|ENGLISH = "en"
class Objects = never
  static boolean equals(Object, Object)
  static int hashCode(Object)
  static int hash(Object...)
  static String toString(Object)
  static String toString(Object, String) = @Objects.toString($1 ?? $2)
  static boolean isNull(Object) = ($1 === null)
  static boolean nonNull(Object) = ($1 !== null)
  static <T> T requireNonNull(T, String?)
  static <T> T requireNonNullElse(T, T) = ($1 ?? $2)
class StringJoiner
  new(String)
  new(String, String, String)
  StringJoiner add(String)
  String toString()
class StringTokenizer
  new(String, String?)
  boolean hasMoreTokens()
  String nextToken()
  int countTokens()
class Random
  new(long?)
  int nextInt(int?)
  double nextDouble()
  boolean nextBoolean()

package java.util.concurrent
class ThreadLocalRandom : Random as Random
  static ThreadLocalRandom current() = new @Random()

package java.util.concurrent.atomic
${["Integer:int", "Long:long"]
  .map((pair) => pair.split(":"))
  .map(
    ([name, type]) => `class Atomic${name} as AtomicNumber
  new(${type}?)
  ${type} get|incrementAndGet|getAndIncrement()
  ${type} addAndGet|getAndAdd(${type})
  void set(${type})`,
  )
  .join("\n")}

package org.slf4j
interface Logger
  void info|warn|error|debug(String, Object...)
  void trace(String, Object...) = $0.debug($*)
class LoggerFactory = never
  static Logger getLogger(Object)
`;
