import { PipelineError } from "../../../../model/problem";
import {
  ClassCastException,
  NullPointerException,
  Throwable,
  UnsupportedOperationException,
} from "./exceptions";

/** What a `catch` clause received, as a Java exception. Throws it on if it is of no given kind. */
export function caught<Kinds extends (abstract new (...args: never[]) => Throwable)[]>(
  error: unknown,
  ...kinds: Kinds
): InstanceType<Kinds[number]> {
  const exception = asException(error);
  if (!kinds.some((kind) => exception instanceof kind)) {
    throw error;
  }
  return exception as InstanceType<Kinds[number]>;
}

/** JavaScript throws a `TypeError` where Java has one of three exceptions. */
export function asException(error: unknown): unknown {
  if (error instanceof TypeError) {
    if (/\b(null|undefined)\b/.test(error.message)) {
      return new NullPointerException();
    }
    // What JavaScript's engines say to a change of a frozen or sealed array.
    return /extensible|read.?only|delete/.test(error.message)
      ? new UnsupportedOperationException()
      : new ClassCastException();
  }
  return error instanceof PipelineError && error.cause instanceof Throwable && !error.step
    ? error.cause
    : error;
}
