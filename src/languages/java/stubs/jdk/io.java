@Module("beam/java/jdk") package java.io;

/** Marks a class whose objects can be turned into bytes, as Beam does to send them to workers. */
@Extendable @TypeScript("unknown") interface Serializable {}

/** Thrown when reading or writing fails. */
@Extendable class IOException extends Exception {
  /** Makes one with no message. */
  IOException() {}
  /** Makes one with a message that says what went wrong. */
  IOException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  IOException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  IOException(Throwable cause) {}
}

/** A place to print to, such as `System.out`. */
@TypeScript("typeof jdk.System.out") class PrintStream {
  /** Ends the line. */
  void println();
  /** Prints the value, and ends the line. */
  void println(Object value);
  /** Prints the value, and stays on the line. */
  void print(Object value);
  /** Prints the characters, and stays on the line. */
  @TypeScript("$this.print($characters.join(\"\"))") void print(char[] characters);
  /** Prints the characters, and ends the line. */
  @TypeScript("$this.println($characters.join(\"\"))") void println(char[] characters);
  /** Prints a format with its placeholders filled, where `%n` ends the line. */
  @TypeScript("$this.printf($arguments)") void printf(String format, Object... args);
  /** Prints a format with its placeholders filled, where `%n` ends the line. */
  @TypeScript("$this.printf($arguments)") void format(String format, Object... args);
}
