// Python's built-ins, and helpers for the operators that JavaScript's would get wrong.
export { hasattr } from "./attributes";
export { bytes, Bytes } from "./bytes";
export { asFunction, byKeyword, call, keywords, takeKeywords, toOptions, unbound } from "./calls";
export * as checks from "./checks";
export { dataclass, namedtuple, shareWithInstances, total_ordering } from "./classes";
export { and, bool, eq, ge, gt, le, lt, or } from "./compare";
export { dict, Dict } from "./dict";
export {
  ArithmeticError,
  AssertionError,
  AttributeError,
  caught,
  ConnectionError,
  Exception,
  FileNotFoundError,
  ImportError,
  IndexError,
  KeyError,
  LookupError,
  ModuleNotFoundError,
  NameError,
  NotImplementedError,
  OSError,
  OverflowError,
  PermissionError,
  raising,
  RecursionError,
  RuntimeError,
  StopIteration,
  TimeoutError,
  TypeError,
  UnboundLocalError,
  ValueError,
  ZeroDivisionError,
} from "./errors";
export { open } from "./files";
export { ascii, format, formatFields } from "./format";
export { at, deleteAt, isIn, len, setAt, setSlice, slice, updateAt } from "./items";
export * from "./iteration";
export { list } from "./list";
export { callMethod } from "./methods";
export { float, int, isWhole, round } from "./numbers";
export * from "./objects";
export * from "./operators";
export { max, min, sorted } from "./ordering";
export { inOwnWords } from "./own-words";
export { percentFormat } from "./percent-format";
export { print, printWith } from "./print";
export { nameOf, type Any } from "./protocol";
export { repr } from "./repr";
export { frozenset, PySet, set } from "./set";
export { str } from "./str";
export { toTuple, tuple } from "./tuple";
export { isSequenceOf, unpack, unpackEach } from "./unpack";
