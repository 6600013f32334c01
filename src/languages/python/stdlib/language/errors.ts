import { PipelineError } from "../../../../model/problem";
import type { Any } from "./protocol";
import { repr, toText } from "./repr";
import { toTuple, type AnyTuple } from "./tuple";
import { Unsupported } from "./unsupported";

/** The root of Python's exceptions. */
export class Exception extends Error {
  /** The arguments that it was made with. */
  args!: AnyTuple;

  constructor(...args: unknown[]) {
    super();
    this.name = new.target.name;
    Exception.prototype.__init__.apply(this, args);
    this.__init__(...args);
  }

  /** Sets the arguments, as `super().__init__(message)` does in a subclass. */
  __init__(...args: Any[]): void {
    this.args = toTuple(args);
    this.message = Exception.prototype.toString.call(this);
  }

  override toString(): string {
    const { args } = this;
    return args.length > 1 ? repr(args) : args.map(this instanceof KeyError ? repr : toText).join();
  }

  __repr__(): string {
    return `${this.constructor.name}(${this.args.map(repr).join(", ")})`;
  }
}

/** A calculation went wrong. */
export class ArithmeticError extends Exception {}
/** A division or remainder by zero. */
export class ZeroDivisionError extends ArithmeticError {}
/** A result is too large. */
export class OverflowError extends ArithmeticError {}
/** An `assert` failed. */
export class AssertionError extends Exception {}
/** An object has no such attribute or method. */
export class AttributeError extends Exception {}
/** A key or an index was not found. */
export class LookupError extends Exception {}
/** A sequence has no such index. */
export class IndexError extends LookupError {}
/** A dict or set has no such key. */
export class KeyError extends LookupError {}
/** A name has no value. */
export class NameError extends Exception {}
/** A function read one of its own variables before assigning it. */
export class UnboundLocalError extends NameError {}
/** An import failed. */
export class ImportError extends Exception {}
/** There is no such module. */
export class ModuleNotFoundError extends ImportError {}
/** A file could not be used. */
export class OSError extends Exception {}
/** There is no such file. */
export class FileNotFoundError extends OSError {}
/** A connection failed. */
export class ConnectionError extends OSError {}
/** Something is not allowed. */
export class PermissionError extends OSError {}
/** Something took too long. */
export class TimeoutError extends OSError {}
/** An error that fits no other kind. */
export class RuntimeError extends Exception {}
/** A method that a subclass has to provide. */
export class NotImplementedError extends RuntimeError {}
/** Calls were nested too deeply. */
export class RecursionError extends RuntimeError {}
/** An iterator has no more items. */
export class StopIteration extends Exception {}
/** A value is of the wrong type. */
export class TypeError extends Exception {}
/** A value is of the right type but cannot be used. */
export class ValueError extends Exception {}

export const TYPES_HINT =
  "check the types of the values on this line, for example with `print(type(value))`";

const hints = new WeakMap<Exception, string>();

/** Says what to do about an error, in case nothing catches it. */
export function withHint<Kind extends Exception>(error: Kind, hint: string): Kind {
  hints.set(error, hint);
  return error;
}

export function hintOf(error: Exception): string | undefined {
  return hints.get(error);
}

/** Raises an error from inside an expression. It stands where Python would fail on coming by. */
export function raising(error: Exception, hint: string): Any {
  throw withHint(error, hint);
}

/** The Python exception that a thrown value stands for: call it first in a `catch` block. */
export function caught(thrown: unknown): Any {
  if (thrown instanceof Exception) {
    return thrown;
  }
  if (thrown instanceof Unsupported || !(thrown instanceof Error)) {
    throw thrown;
  }
  if (thrown instanceof PipelineError) {
    return thrown.cause ? caught(thrown.cause) : causedBy(thrown, new RuntimeError(thrown.message));
  }
  return causedBy(thrown, translated(thrown));
}

function causedBy(cause: Error, error: Exception): Exception {
  return Object.assign(error, { cause, stack: cause.stack });
}

/** The last net. Engines word their errors differently, so none of their text is shown. */
function translated(error: Error): Exception {
  const { message } = error;
  if (/stack|recursion/i.test(message) && !(error instanceof ReferenceError)) {
    const hint = "a function calls itself without end, or too deeply; give it a case that returns";
    return withHint(new RecursionError("maximum recursion depth exceeded"), hint);
  }
  if (error instanceof ReferenceError) {
    const name = /'([^']+)'|^(\S+) is not/.exec(message)?.slice(1).join("");
    const subject = name ? `name '${name.replace(/_$/, "")}'` : "a name on this line";
    return withHint(new NameError(`${subject} is not defined`), "define it before this code runs");
  }
  if (error instanceof globalThis.TypeError) {
    return withHint(
      new TypeError("a value is of the wrong type for what is done with it"),
      TYPES_HINT,
    );
  }
  return error instanceof RangeError || error instanceof SyntaxError
    ? withHint(new ValueError("a value is out of range, or has the wrong form"), TYPES_HINT)
    : new RuntimeError(message);
}
