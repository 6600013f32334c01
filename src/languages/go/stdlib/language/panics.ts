import { PipelineError, type Problem } from "../../../../model/problem";

/** Go's `nil`. It is `null`, typed so that it fits wherever Go allows it. */
export const nil = null as never;

const NIL_POINTER = "runtime error: invalid memory address or nil pointer dereference";

/** Go's `error`: `nil`, or something that can describe a failure. */
export interface error {
  Error(): string;
}

/** The error that `errors.New` and `fmt.Errorf` make. */
export class TextError implements error {
  static goName = "*errors.errorString";
  readonly #wrapped: error;

  constructor(
    private readonly text: string,
    wrapped: error = nil,
  ) {
    this.#wrapped = wrapped;
  }

  Error(): string {
    return this.text;
  }

  Unwrap(): error {
    return this.#wrapped;
  }
}

/** What `beamx.Run` returns when a pipeline fails. */
export class RunError extends TextError {
  readonly #failure: PipelineError;

  constructor(failure: PipelineError) {
    super(`job failed: ${failure.message}`);
    this.#failure = failure;
  }

  /** A program that ends with such an error ends with the failure itself, which knows its line. */
  static rethrowAny(values: unknown[]): void {
    for (const value of values) {
      if (value instanceof RunError) {
        throw value.#failure;
      }
      if (value instanceof TextError) {
        RunError.rethrowAny([value.Unwrap()]);
      }
    }
  }
}

export function isError(value: unknown): value is error {
  return typeof (value as Partial<error> | null)?.Error === "function";
}

/** A panic on its way up. Unlike other pipeline errors, `recover` can stop it. */
export class Panic extends PipelineError {
  constructor(
    readonly value: unknown,
    text: string,
    hint?: string,
  ) {
    super(`panic: ${text}`, { hint });
  }
}

export function runtimePanic(what: string, hint: string): never {
  const text = `runtime error: ${what}`;
  throw new Panic(new TextError(text), text, hint);
}

/** The panic that the deferred call now running may recover. */
let panicking: { value: unknown } | undefined;

/** Runs a function's body, and then what it deferred, last first. */
export function deferring(body: (defer: (call: () => void) => void) => void): void {
  const calls: (() => void)[] = [];
  let failure = attempt(() => body((call) => calls.push(call)));
  const outer = panicking;
  for (const call of calls.reverse()) {
    panicking = failure && { value: panicValue(failure) };
    failure = attempt(call) ?? (panicking && failure);
  }
  panicking = outer;
  if (failure) {
    throw failure;
  }
}

/** In a deferred call, stops the current panic and returns its value. Otherwise returns `nil`. */
export function recover(): unknown {
  const value = panicking ? panicking.value : nil;
  panicking = undefined;
  return value;
}

/** Catches what Go would see as a panic. A TypeError is how a nil pointer shows in JavaScript. */
function attempt(call: () => void): Panic | TypeError | undefined {
  try {
    call();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Panic || thrown instanceof TypeError) {
      return thrown;
    }
    throw thrown;
  }
}

function panicValue(failure: Panic | TypeError): unknown {
  return failure instanceof Panic ? failure.value : new TextError(NIL_POINTER);
}

/** An error of JavaScript's, as the failure that Go would have had in its place. */
export function inOwnWords(thrown: unknown): Problem | undefined {
  if (thrown instanceof TypeError) {
    return {
      message: `panic: ${NIL_POINTER}`,
      hint: "A pointer, function or interface on this line is nil. Give it a value, or test it against nil first.",
    };
  }
  if (!(thrown instanceof Error) || /memory|allocation/i.test(thrown.message)) {
    return undefined;
  }
  // Each engine has its own class and words for these.
  if (/stack|recursion/i.test(thrown.message)) {
    return {
      message: "fatal error: stack overflow",
      hint: "A function calls itself without end, or too deeply. Give it a case that returns, or use a loop.",
    };
  }
  return thrown instanceof ReferenceError
    ? {
        message: "initialization cycle: a variable is used before it has its value",
        hint: "Give it its value in `init` or in `main`.",
      }
    : {
        message: "panic: runtime error: a length or a value is out of range",
        hint: "Check the sizes and the numbers that this line uses.",
      };
}
