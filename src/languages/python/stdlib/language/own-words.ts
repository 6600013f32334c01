import type { Problem } from "../../../../model/problem";
import { NONE_HINT } from "./attribute-hints";
import { caught, hintOf, TYPES_HINT, type Exception } from "./errors";

/** The usual cure for each of the errors that the built-ins raise. The first that fits is taken. */
const CURES: [error: RegExp, hint: string][] = [
  [/^TypeError: .*\bNoneType\b/, NONE_HINT],
  [
    /^TypeError: (can only concatenate str|sequence item)/,
    "make it text with `str(value)`, or use an f-string",
  ],
  [
    /^TypeError: (unsupported operand|'.+' not supported|can't multiply|must be real).*\bstr\b/,
    "text is no number; convert it with `int(text)` or `float(text)`",
  ],
  [
    /^TypeError: (unsupported operand|'.+' not supported|can only concat)/,
    "the two sides are of types that do not go together; convert one, or take the part that you mean",
  ],
  [
    /^TypeError: '(tuple|str)' object does not support item/,
    "it cannot change; build a new one from its parts",
  ],
  [
    /^TypeError: unhashable/,
    "a key or a set's member must not be able to change; use a tuple or a string",
  ],
  [/^TypeError: '(function|type)' object is not/, "call it, with round brackets"],
  [
    /^TypeError: .* is not subscriptable/,
    "only a string, list, tuple or dict takes `[...]`; check what this value is",
  ],
  [
    /^TypeError: .*(is not iterable|non-iterable)/,
    "give it a list, a tuple or a `range(...)`, not a single value",
  ],
  [
    /^TypeError: .* indices must be integers/,
    "only a dict is indexed by name; use a position, or parse the value into a dict first",
  ],
  [
    /^TypeError: .* cannot be interpreted as an integer/,
    "convert it with `int(value)`, or divide with `//`",
  ],
  [
    /^TypeError: .* has no len\(\)/,
    "only text and containers have a length; convert it with `list(...)` or `str(...)`",
  ],
  [/^TypeError: .* format/, "give the format one value of the right type for each of its fields"],
  [
    /^ValueError: .* to unpack/,
    "write one name for each part of the value, or gather the others with `*rest`",
  ],
  [
    /^ValueError: (invalid literal|could not convert)/,
    "this text is no such number; skip the header line, or catch the `ValueError`",
  ],
  [/^ValueError: .* empty sequence/, "give it a `default=`, or test for an empty input first"],
  [
    /^IndexError: .* out of range/,
    "positions run from 0 to `len(value) - 1`; check the length first",
  ],
  [/^KeyError: /, "there is no such key; check its spelling, or use `.get(key, default)`"],
  [/^ZeroDivisionError: /, "test the divisor first"],
  [/^JSONDecodeError: /, "this text is not JSON; skip such lines, or catch the `ValueError`"],
  [/^ValueError: .* format/, "the format does not suit the value's type; convert the value first"],
  [/^TypeError: /, TYPES_HINT],
];

/** An error that nothing caught, as Python words it, with what to do about it. */
export function inOwnWords(thrown: unknown): Problem | undefined {
  // The runtime has its own words for running out of memory.
  if (!(thrown instanceof Error) || /out of memory|allocation failed/i.test(thrown.message)) {
    return undefined;
  }
  const error: Exception = caught(thrown);
  const message = error.message ? `${error.name}: ${error.message}` : error.name;
  return { message, hint: hintOf(error) ?? CURES.find(([pattern]) => pattern.test(message))?.[1] };
}
