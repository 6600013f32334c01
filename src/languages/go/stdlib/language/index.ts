// Go's built-in functions and the helpers that stand for its operators.

export { cast, holds, tryCast } from "./assertions";
export { isNil, lookup, mapByValue, nilMap } from "./maps";
export {
  bits,
  div,
  exact,
  float32,
  int,
  int8,
  int16,
  int32,
  rem,
  uint,
  uint8,
  uint16,
  uint32,
  upTo,
} from "./numbers";
export { panic } from "./panic";
export { deferring, inOwnWords, nil, recover, type error } from "./panics";
export { allocated, append, at, copy, inRange, len, make, slice } from "./slices";
export {
  assign,
  clone,
  equal,
  newPointer,
  pointer,
  pointerTo,
  struct,
  type Pointer,
} from "./structs";
export { bytes, compare, fromBytes, fromRune, fromRunes, rune, runeEntries, runes } from "./text";
export { asPointer, named, typed, type Typed } from "./typed";
