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
/** A file could not be used. */
export class OSError extends Exception {}
/** There is no such file. */
export class FileNotFoundError extends OSError {}
/** An error that fits no other kind. */
export class RuntimeError extends Exception {}
/** A method that a subclass has to provide. */
export class NotImplementedError extends RuntimeError {}
/** An iterator has no more items. */
export class StopIteration extends Exception {}
/** A value is of the wrong type. */
export class TypeError extends Exception {}
/** A value is of the right type but cannot be used. */
export class ValueError extends Exception {}

/** The Python exception that a thrown value stands for: call it first in a `catch` block. */
export function caught(thrown: unknown): Any {
  if (thrown instanceof Exception) {
    return thrown;
  }
  if (thrown instanceof Unsupported || !(thrown instanceof Error)) {
    throw thrown;
  }
  if (thrown instanceof PipelineError) {
    return thrown.cause ? caught(thrown.cause) : causedBy(thrown, RuntimeError);
  }
  if (thrown instanceof globalThis.TypeError) {
    return causedBy(thrown, thrown.message.includes("iterable") ? TypeError : AttributeError);
  }
  return causedBy(thrown, RuntimeError);
}

function causedBy(cause: Error, Kind: typeof Exception): Exception {
  return Object.assign(new Kind(cause.message), { cause, stack: cause.stack });
}
