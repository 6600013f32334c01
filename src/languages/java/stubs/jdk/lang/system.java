@Module("beam/java/jdk") package java.lang;

/** The program's surroundings: its output and the clock. */
@TypeScript("never") class System {
  /** Where to print ordinary output. */
  static PrintStream out;
  /** Where to print errors. */
  static PrintStream err;
  /** Gives the time now, in milliseconds since 1970. */
  @TypeScript("Date.now()") static long currentTimeMillis();
  /** Ends the program at once. */
  static void exit(int status);
  /** Copies a run of items from one array into another. */
  @TypeScript("jdk.Arrays.copy($arguments)") static void arraycopy(Object[] source, int sourceIndex, Object[] target, int targetIndex, int length);
  /** Gives the text that ends a line. */
  @TypeScript("\"\\n\"") static String lineSeparator();
}

/** A thread of execution, of which only `sleep` is here. */
@TypeScript("never") class Thread {
  /** Pauses in real Java, and returns at once here. */
  @TypeScript("void $millis") static void sleep(long millis) throws InterruptedException;
}
