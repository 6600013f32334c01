@Module("beam/java/jdk") package org.slf4j;

/** Writes messages to the log. */
interface Logger {
  /** Logs a message, with each `{}` replaced by the next argument. */
  void info(String format, Object... args);
  /** Logs a warning, with each `{}` replaced by the next argument. */
  void warn(String format, Object... args);
  /** Logs an error, with each `{}` replaced by the next argument. */
  void error(String format, Object... args);
  /** Logs a detail, which is not shown at the level INFO. */
  void debug(String format, Object... args);
  /** Logs a fine detail, which is not shown at the level INFO. */
  @TypeScript("$this.debug($arguments)") void trace(String format, Object... args);
}

/** Where loggers come from. */
@TypeScript("never") class LoggerFactory {
  /** Gives the logger of a class or a name. */
  static Logger getLogger(Object owner);
}
