@Module("beam/java/jdk") package java.lang;

/** Anything that can be thrown and caught. */
@Extendable class Throwable implements Serializable {
  /** Makes one with no message. */
  Throwable() {}
  /** Makes one with a message that says what went wrong. */
  Throwable(String message) {}
  /** Makes one with a message and the exception that led to it. */
  Throwable(String message, Throwable cause) {}
  /** Gives the message that says what went wrong, or `null`. */
  String getMessage();
  /** Gives the message that says what went wrong, or `null`. */
  @TypeScript("$this.getMessage()") String getLocalizedMessage();
  /** Gives the exception that led to this one, or `null`. */
  Throwable getCause();
  /** Prints this exception as an error. */
  void printStackTrace();
}

/** A failure that a program may want to catch. */
@Extendable class Exception extends Throwable {
  /** Makes one with no message. */
  Exception() {}
  /** Makes one with a message that says what went wrong. */
  Exception(String message) {}
  /** Makes one with a message and the exception that led to it. */
  Exception(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  Exception(Throwable cause) {}
}

/** Thrown when something that must be true is not. */
@Extendable class AssertionError extends Throwable {
  /** Makes one with no message. */
  AssertionError() {}
  /** Makes one with a message that says what went wrong. */
  AssertionError(String message) {}
  /** Makes one with a message and the exception that led to it. */
  AssertionError(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  AssertionError(Throwable cause) {}
}

/** An exception that a method may throw without declaring it. */
@Extendable class RuntimeException extends Exception {
  /** Makes one with no message. */
  RuntimeException() {}
  /** Makes one with a message that says what went wrong. */
  RuntimeException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  RuntimeException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  RuntimeException(Throwable cause) {}
}

/** Thrown when a waiting thread is told to stop. */
@Extendable class InterruptedException extends Exception {
  /** Makes one with no message. */
  InterruptedException() {}
  /** Makes one with a message that says what went wrong. */
  InterruptedException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  InterruptedException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  InterruptedException(Throwable cause) {}
}

/** Thrown by impossible arithmetic, such as dividing an `int` by zero. */
@Extendable class ArithmeticException extends RuntimeException {
  /** Makes one with no message. */
  ArithmeticException() {}
  /** Makes one with a message that says what went wrong. */
  ArithmeticException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  ArithmeticException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  ArithmeticException(Throwable cause) {}
}

/** Thrown by a cast to a class that the object does not have. */
@Extendable class ClassCastException extends RuntimeException {
  /** Makes one with no message. */
  ClassCastException() {}
  /** Makes one with a message that says what went wrong. */
  ClassCastException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  ClassCastException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  ClassCastException(Throwable cause) {}
}

/** Thrown when a method is given a value that it cannot take. */
@Extendable class IllegalArgumentException extends RuntimeException {
  /** Makes one with no message. */
  IllegalArgumentException() {}
  /** Makes one with a message that says what went wrong. */
  IllegalArgumentException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  IllegalArgumentException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  IllegalArgumentException(Throwable cause) {}
}

/** Thrown when a method is called at the wrong time. */
@Extendable class IllegalStateException extends RuntimeException {
  /** Makes one with no message. */
  IllegalStateException() {}
  /** Makes one with a message that says what went wrong. */
  IllegalStateException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  IllegalStateException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  IllegalStateException(Throwable cause) {}
}

/** Thrown when an index is negative or past the end. */
@Extendable class IndexOutOfBoundsException extends RuntimeException {
  /** Makes one with no message. */
  IndexOutOfBoundsException() {}
  /** Makes one with a message that says what went wrong. */
  IndexOutOfBoundsException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  IndexOutOfBoundsException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  IndexOutOfBoundsException(Throwable cause) {}
}

/** Thrown when `null` is used as an object. */
@Extendable class NullPointerException extends RuntimeException {
  /** Makes one with no message. */
  NullPointerException() {}
  /** Makes one with a message that says what went wrong. */
  NullPointerException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  NullPointerException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  NullPointerException(Throwable cause) {}
}

/** Thrown when an object cannot do what is asked, such as changing a fixed list. */
@Extendable class UnsupportedOperationException extends RuntimeException {
  /** Makes one with no message. */
  UnsupportedOperationException() {}
  /** Makes one with a message that says what went wrong. */
  UnsupportedOperationException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  UnsupportedOperationException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  UnsupportedOperationException(Throwable cause) {}
}

/** Thrown when text cannot be read as a number. */
@Extendable class NumberFormatException extends IllegalArgumentException {
  /** Makes one with no message. */
  NumberFormatException() {}
  /** Makes one with a message that says what went wrong. */
  NumberFormatException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  NumberFormatException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  NumberFormatException(Throwable cause) {}
}

/** Thrown when an index is outside an array. */
@Extendable class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  /** Makes one with no message. */
  ArrayIndexOutOfBoundsException() {}
  /** Makes one with a message that says what went wrong. */
  ArrayIndexOutOfBoundsException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  ArrayIndexOutOfBoundsException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  ArrayIndexOutOfBoundsException(Throwable cause) {}
}

/** Thrown when an index is outside a string. */
@Extendable class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  /** Makes one with no message. */
  StringIndexOutOfBoundsException() {}
  /** Makes one with a message that says what went wrong. */
  StringIndexOutOfBoundsException(String message) {}
  /** Makes one with a message and the exception that led to it. */
  StringIndexOutOfBoundsException(String message, Throwable cause) {}
  /** Makes one that wraps another exception. */
  StringIndexOutOfBoundsException(Throwable cause) {}
}
