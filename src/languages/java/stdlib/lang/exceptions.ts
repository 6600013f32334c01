import { host } from "../../../../model/host";

/** The root of Java's exceptions. */
export class Throwable extends Error {
  readonly #message: string | null;

  constructor(message?: string | Throwable | null, cause?: Throwable) {
    const text = message instanceof Throwable ? message.toString() : (message ?? null);
    super(text ?? "", { cause: message instanceof Throwable ? message : cause });
    this.#message = text;
    this.name = new.target.name;
  }

  getMessage(): string {
    return this.#message!;
  }

  getCause(): Throwable {
    return (this.cause ?? null) as Throwable;
  }

  printStackTrace(): void {
    host().print("error", this.toString());
  }

  override toString(): string {
    const kind = this.constructor;
    const name = PACKAGES.has(kind) ? `${PACKAGES.get(kind)}.${this.name}` : this.name;
    return this.getMessage() === null ? name : `${name}: ${this.getMessage()}`;
  }
}

/** A check that a program made, and that failed. */
export class AssertionError extends Throwable {}
/** What a program may be expected to catch. */
export class Exception extends Throwable {}
/** An exception that need not be declared. */
export class RuntimeException extends Exception {}
/** A failed read or write. */
export class IOException extends Exception {}
/** A wait that was cut short. */
export class InterruptedException extends Exception {}
/** A whole number divided by zero. */
export class ArithmeticException extends RuntimeException {}
/** A cast to a class that the value is not of. */
export class ClassCastException extends RuntimeException {}
/** An argument that a method does not accept. */
export class IllegalArgumentException extends RuntimeException {}
/** A call at the wrong time. */
export class IllegalStateException extends RuntimeException {}
/** An index past the end of a list. */
export class IndexOutOfBoundsException extends RuntimeException {}
/** An index past the end of an array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
/** An index past the end of a string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
/** An item taken from something empty. */
export class NoSuchElementException extends RuntimeException {}
/** `null` used as a value. */
export class NullPointerException extends RuntimeException {}
/** Text that is not a number. */
export class NumberFormatException extends IllegalArgumentException {}
/** An operation that an object does not offer. */
export class UnsupportedOperationException extends RuntimeException {}

const PACKAGES = new Map<unknown, string>([
  ...[
    Throwable,
    AssertionError,
    Exception,
    RuntimeException,
    InterruptedException,
    ArithmeticException,
    ClassCastException,
    IllegalArgumentException,
    IllegalStateException,
    IndexOutOfBoundsException,
    ArrayIndexOutOfBoundsException,
    StringIndexOutOfBoundsException,
    NullPointerException,
    NumberFormatException,
    UnsupportedOperationException,
  ].map((kind) => [kind, "java.lang"] as const),
  [IOException, "java.io"],
  [NoSuchElementException, "java.util"],
]);
