import { each, type Table } from "./table";

const EXCEPTIONS = `Exception BaseException ArithmeticError AssertionError AttributeError
  FileNotFoundError IndexError IOError KeyError LookupError NotImplementedError OSError
  OverflowError RuntimeError StopIteration TypeError ValueError ZeroDivisionError`;

export const BUILTINS: Table = {
  module: "",
  under: "",
  names: {
    ...each(EXCEPTIONS, "new *"),
    ...each("ascii bin chr hex oct repr", "value -> str"),
    ...each("all any callable", "value -> bool"),
    ...each("len ord", "value -> int"),
    ...each("abs hash type vars", "value"),
    ...each("iter reversed", "iterable -> iterable"),
    ...each("max min", "* :@key :default"),
    ...each("set frozenset", "iterable? -> set"),
    ...each("set.intersection set.union", "* -> set"),
    bool: "value? -> bool",
    bytes: "source? encoding?",
    dict: "* ** -> dict",
    "dict.fromkeys": "iterable value? -> dict",
    divmod: "a b -> tuple",
    enumerate: "iterable start? -> iterable",
    filter: "@function iterable -> iterable",
    float: "value? -> number",
    format: "value format_spec? -> str",
    getattr: "object name default?",
    hasattr: "object name -> bool",
    int: "value? base? -> number",
    isinstance: "object classinfo -> bool",
    list: "iterable? -> list",
    map: "@function * -> iterable",
    next: "iterator default?",
    open: "file mode? ~buffering ~encoding !errors ~newline -> file",
    pow: "base exp mod?",
    print: "* :sep :end :file ~flush",
    range: "start stop? step?",
    round: "number ndigits? -> number",
    setattr: "object name value",
    sorted: "iterable :@key :reverse -> list",
    str: "object? encoding? -> str",
    "str.maketrans": "from to removed?",
    sum: "iterable start?",
    tuple: "iterable? -> tuple",
    zip: "* -> iterable",
  },
};

/** The flavour's names for these differ. */
export const RENAMED: Record<string, string> = {
  tuple: "toTuple",
  BaseException: "Exception",
  IOError: "OSError",
};

/** Python has these too, so a program that uses one is valid. */
export const OTHER_BUILTINS = new Set(
  `__builtins__ __doc__ __import__ aiter anext breakpoint bytearray classmethod compile
   complex delattr dir Ellipsis eval exec exit globals help id issubclass locals memoryview object
   property quit slice staticmethod super ConnectionError DeprecationWarning EOFError GeneratorExit
   ImportError KeyboardInterrupt MemoryError ModuleNotFoundError NameError PermissionError
   RecursionError SyntaxError SystemExit TimeoutError UnboundLocalError UnicodeDecodeError
   UnicodeEncodeError UnicodeError UserWarning Warning`.split(/\s+/),
);
