import { show } from "./format-value";
import { Panic, RunError } from "./panics";

/** Stops the program with this value, unless a deferred call recovers it. */
export function panic(value: unknown): never {
  RunError.rethrowAny([value]);
  throw new Panic(value, show(value));
}
