import type { Problem } from "../../../../model/problem";
import { asException } from "./caught";
import { Throwable } from "./exceptions";

const HINTS: Record<string, string> = {
  NullPointerException:
    "Something on this line is null. Give it a value first, or test it with `!= null`. `Map.get` and a state's `read()` give null when they have nothing.",
  UnsupportedOperationException:
    "This collection cannot be changed. Copy it first, as with `new ArrayList<>(list)`.",
  ClassCastException:
    "A value on this line is not of the type that it is used as. Test it with `instanceof`, and give raw types their type arguments.",
  NumberFormatException:
    "The text is not a number. Look for a header line, spaces or an empty field, or catch the exception.",
  ArithmeticException: "Test the divisor before dividing.",
  ArrayIndexOutOfBoundsException:
    "Indexes run from 0 to `length - 1`. Test `length` first: `split` drops empty parts at the end.",
  IndexOutOfBoundsException: "Indexes run from 0 to `size() - 1`. Test `size()` first.",
  StringIndexOutOfBoundsException: "Indexes run from 0 to `length() - 1`. Test `length()` first.",
  NoSuchElementException: "There is nothing to take. Test with `hasNext()` or `isPresent()` first.",
};

/** An exception with its usual cure, or an error of JavaScript's as the one that Java would have had. */
export function inOwnWords(thrown: unknown): Problem | undefined {
  const error = asException(thrown);
  if (error instanceof Throwable) {
    const message = error.message ? `${error.name}: ${error.message}` : error.name;
    return { message, hint: Object.hasOwn(HINTS, error.name) ? HINTS[error.name] : undefined };
  }
  if (!(error instanceof Error) || /memory|allocation/i.test(error.message)) {
    return undefined;
  }
  // Each engine has its own class and words for these.
  if (/stack|recursion/i.test(error.message)) {
    return {
      message: "StackOverflowError",
      hint: "A method calls itself without end, or too deeply. Give it a case that returns, or use a loop.",
    };
  }
  if (error instanceof ReferenceError) {
    return {
      message: "ExceptionInInitializerError: a static field is used before it has its value",
      hint: "Declare it above the field that uses it.",
    };
  }
  return error instanceof RangeError
    ? {
        message: "IllegalArgumentException: a size or a number is out of range",
        hint: "Check the sizes and the numbers that this line uses.",
      }
    : undefined;
}
