import { nil, TextError, type error } from "../language/panics";

/** An error with this message. */
export function New(text: string): error {
  return new TextError(text);
}

/** The error that this one wraps, or `nil`. */
export function Unwrap(err: error): error {
  return (err as { Unwrap?(): error } | null)?.Unwrap?.() ?? nil;
}

/** Whether an error is the target, or wraps it. */
export function Is(err: error, target: error): boolean {
  return err === target || (err !== null && Unwrap(err) !== null && Is(Unwrap(err), target));
}
