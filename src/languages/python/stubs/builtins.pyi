"""The names that need no import."""

from io import TextIOWrapper
from typing import Any, Callable, Generic, Iterable, Iterator, Mapping, Self
from _markers import (
    Ignored,
    K,
    Mutated,
    Opaque,
    Refused,
    SmallInt,
    T,
    U,
    V,
    extendable,
    in_flavour,
    native,
)

__flavour__ = ""

__unsupported__ = """
    __builtins__ __doc__ __import__ aiter anext breakpoint bytearray classmethod compile complex
    dir Ellipsis eval exec exit globals help locals memoryview object property quit slice
    staticmethod super DeprecationWarning EOFError GeneratorExit KeyboardInterrupt MemoryError
    SyntaxError SystemExit UnicodeDecodeError UnicodeEncodeError UnicodeError UserWarning Warning
"""

class bool:
    """`True` or `False`, by whether a value counts as true."""

    def __init__(self, value: Any = False, /) -> None: ...

class int:
    """A whole number of any size, made from text or by cutting a float toward zero."""

    def __init__(self, value: Any = 0, /, base: int = 10) -> None: ...

class float:
    """A number with a fraction, made from text or from another number."""

    def __init__(self, value: Any = 0.0, /) -> None: ...

@native
class str:
    """Text, or any value as `print` shows it."""

    def __init__(self, object: Any = "", encoding: str = ...) -> None: ...
    @staticmethod
    def maketrans(x: str, y: str, z: str = "", /) -> Mapping[int, int | None]:
        """Makes a table for `translate` that turns the characters of `x` into those of `y`, and drops those of `z`."""

    def capitalize(self) -> str:
        """The text with its first character in upper case and the rest in lower."""

    def casefold(self) -> str:
        """The text in a form for comparing without regard to case."""

    def center(self, width: int, fillchar: str = " ", /) -> str:
        """The text padded on both sides to a width."""

    def count(self, sub: str, start: int = ..., end: int = ..., /) -> SmallInt:
        """How often a part occurs, without overlaps."""

    def encode(self, encoding: str = "utf-8", *errors: str) -> bytes:
        """The text as bytes."""

    def endswith(self, suffix: str | tuple[str, ...], start: int = ..., end: int = ..., /) -> bool:
        """True if the text ends with the suffix, or with one of several."""

    def find(self, sub: str, start: int = ..., end: int = ..., /) -> SmallInt:
        """Where a part first occurs, or -1."""

    def format(self, *args: Any) -> str:
        """The text with each `{}` filled in, by position or by keyword."""

    def format_map(self, mapping: Mapping[str, Any], /) -> str:
        """The text with each `{name}` filled in from a dict."""

    def index(self, sub: str, start: int = ..., end: int = ..., /) -> SmallInt:
        """Where a part first occurs, with a `ValueError` if it does not."""

    def isalnum(self) -> bool:
        """True for one or more characters that are all letters or numbers."""

    def isalpha(self) -> bool:
        """True for one or more characters that are all letters."""

    def isascii(self) -> bool:
        """True if no character is outside ASCII."""

    def isdecimal(self) -> bool:
        """True for one or more characters that are all decimal digits."""

    def isdigit(self) -> bool:
        """True for one or more characters that are all digits, raised ones included."""

    def islower(self) -> bool:
        """True if there are letters with a case, and all are in lower case."""

    def isnumeric(self) -> bool:
        """True for one or more characters that all stand for numbers."""

    def isspace(self) -> bool:
        """True for one or more characters that are all white space."""

    def istitle(self) -> bool:
        """True if each word has one capital, at its start."""

    def isupper(self) -> bool:
        """True if there are letters with a case, and all are in upper case."""

    def join(self, iterable: Iterable[str], /) -> str:
        """The strings joined, with this text between them."""

    def ljust(self, width: int, fillchar: str = " ", /) -> str:
        """The text padded on the right to a width."""

    def lower(self) -> str:
        """The text in lower case."""

    def lstrip(self, chars: str | None = None, /) -> str:
        """The text without white space, or these characters, at its start."""

    def partition(self, sep: str, /) -> tuple[str, str, str]:
        """What stands before the first separator, the separator, and what follows."""

    def removeprefix(self, prefix: str, /) -> str:
        """The text without this start, if it has it."""

    def removesuffix(self, suffix: str, /) -> str:
        """The text without this end, if it has it."""

    def replace(self, old: str, new: str, count: int = -1, /) -> str:
        """The text with every `old`, or the first `count`, replaced by `new`."""

    def rfind(self, sub: str, start: int = ..., end: int = ..., /) -> SmallInt:
        """Where a part last occurs, or -1."""

    def rindex(self, sub: str, start: int = ..., end: int = ..., /) -> SmallInt:
        """Where a part last occurs, with a `ValueError` if it does not."""

    def rjust(self, width: int, fillchar: str = " ", /) -> str:
        """The text padded on the left to a width."""

    def rpartition(self, sep: str, /) -> tuple[str, str, str]:
        """What stands before the last separator, the separator, and what follows."""

    def rsplit(self, sep: str | None = None, maxsplit: int = -1) -> list[str]:
        """Like `split`, but counts `maxsplit` from the end."""

    def rstrip(self, chars: str | None = None, /) -> str:
        """The text without white space, or these characters, at its end."""

    def split(self, sep: str | None = None, maxsplit: int = -1) -> list[str]:
        """The parts between the separators, or between runs of white space."""

    def splitlines(self, keepends: bool = False) -> list[str]:
        """The lines of the text."""

    def startswith(
        self, prefix: str | tuple[str, ...], start: int = ..., end: int = ..., /
    ) -> bool:
        """True if the text starts with the prefix, or with one of several."""

    def strip(self, chars: str | None = None, /) -> str:
        """The text without white space, or these characters, at either end."""

    def swapcase(self) -> str:
        """The text with upper and lower case exchanged."""

    def title(self) -> str:
        """The text with a capital at the start of each word."""

    def translate(self, table: Mapping[int, int | None], /) -> str:
        """The text with characters replaced, by a table from `str.maketrans`."""

    def upper(self) -> str:
        """The text in upper case."""

    def zfill(self, width: int, /) -> str:
        """The text padded to a width with zeros, after any sign."""

class bytes:
    """A sequence of bytes that cannot change."""

    def __init__(self, source: str = ..., encoding: str = ...) -> None: ...
    def decode(self, encoding: str = "utf-8", *errors: str) -> str:
        """The text that these bytes encode."""

    def hex(self) -> str:
        """Two hexadecimal digits for each byte."""

@native
class list(Generic[T]):
    """A sequence that can change."""

    def __init__(self, iterable: Iterable[T] = (), /) -> None: ...
    def append(self: Mutated, object: T, /) -> None:
        """Adds one item at the end."""

    def clear(self: Mutated) -> None:
        """Removes every item."""

    def copy(self) -> list[T]:
        """A new list of the same items."""

    def count(self, value: T, /) -> int:
        """How many items equal the value."""

    def extend(self: Mutated, iterable: Iterable[T], /) -> None:
        """Adds several items at the end."""

    def index(self, value: T, start: int = 0, stop: int = ..., /) -> int:
        """Where the value first occurs, with a `ValueError` if it does not."""

    def insert(self: Mutated, index: int, object: T, /) -> None:
        """Adds an item before the one at this index."""

    def pop(self: Mutated, index: int = -1, /) -> T:
        """Removes and returns the last item, or the one at this index."""

    def remove(self: Mutated, value: T, /) -> None:
        """Removes the first item that equals the value."""

    def reverse(self) -> None:
        """Turns the list round, in place."""

    def sort(
        self: Mutated, *, key: Callable[[T], Any] | None = None, reverse: bool = False
    ) -> None:
        """Puts the list in order, in place."""

@in_flavour("toTuple")
class tuple(Generic[T]):
    """A sequence that cannot change, and so can be a key."""

    def __init__(self, iterable: Iterable[T] = (), /) -> None: ...
    def count(self, value: T, /) -> int:
        """How many items equal the value."""

    def index(self, value: T, start: int = 0, stop: int = ..., /) -> int:
        """Where the value first occurs, with a `ValueError` if it does not."""

class dict(Generic[K, V]):
    """Values by key, in the order that the keys were added."""

    def __init__(self, *args: Any, **kwargs: V) -> None: ...
    @classmethod
    def fromkeys(cls, iterable: Iterable[K], value: V = None, /) -> dict[K, V]:
        """Makes a dict that gives every key the same value."""

    def clear(self: Mutated) -> None:
        """Removes every entry."""

    def copy(self) -> Self:
        """A new dict of the same entries."""

    def get(self, key: K, default: Any = None, /) -> V:
        """The value for a key, or `default` if there is none."""

    def items(self) -> Iterable[tuple[K, V]]:
        """The `(key, value)` pairs."""

    def keys(self) -> Iterable[K]:
        """The keys, in the order that they were added."""

    def pop(self: Mutated, key: K, default: Any = ..., /) -> V:
        """Removes a key and returns its value, or `default` if there is none."""

    def popitem(self) -> tuple[K, V]:
        """Removes and returns the pair that was added last."""

    def setdefault(self: Mutated, key: K, default: V = None, /) -> V:
        """The value for a key, after storing `default` if there is none."""

    def update(self: Mutated, *args: Any, **kwargs: V) -> None:
        """Stores the entries of another dict, of some pairs, or of the keywords."""

    def values(self) -> Iterable[V]:
        """The values, in the order of their keys."""

class _BaseSet(Generic[T]):
    """What sets and frozen sets share."""

    def copy(self) -> Self:
        """A new set of the same members."""

    def difference(self, *others: Iterable[T]) -> Self:
        """The members that none of the others has."""

    def intersection(self, *others: Iterable[T]) -> Self:
        """The members that all the others have too."""

    def isdisjoint(self, other: Iterable[T], /) -> bool:
        """True if the two share no member."""

    def issubset(self, other: Iterable[T], /) -> bool:
        """True if the other has every member of this set."""

    def issuperset(self, other: Iterable[T], /) -> bool:
        """True if this set has every member of the other."""

    def symmetric_difference(self, other: Iterable[T], /) -> Self:
        """The members of exactly one of the two."""

    def union(self, *others: Iterable[T]) -> Self:
        """The members of this set or of any other."""

class frozenset(_BaseSet[T]):
    """A set that cannot change, and so can be a key."""

    def __init__(self, iterable: Iterable[T] = (), /) -> None: ...

class set(_BaseSet[T]):
    """Distinct values, in no fixed order."""

    def __init__(self, iterable: Iterable[T] = (), /) -> None: ...
    @staticmethod
    def intersection(*sets: Iterable[T]) -> set[T]:
        """The members that all the sets share."""

    @staticmethod
    def union(*sets: Iterable[T]) -> set[T]:
        """The members of any of the sets."""

    def add(self: Mutated, element: T, /) -> None:
        """Adds a member, unless an equal one is there."""

    def clear(self: Mutated) -> None:
        """Removes every member."""

    def difference_update(self, *others: Iterable[T]) -> None:
        """Removes the members of the others."""

    def discard(self: Mutated, element: T, /) -> None:
        """Removes a member, if it is there."""

    def intersection_update(self, *others: Iterable[T]) -> None:
        """Keeps only the members that all the others have too."""

    def pop(self: Mutated) -> T:
        """Removes and returns some member."""

    def remove(self: Mutated, element: T, /) -> None:
        """Removes a member, with a `KeyError` if it is not there."""

    def update(self: Mutated, *others: Iterable[T]) -> None:
        """Adds all the members of the others."""

class range:
    """Evenly spaced ints up to but not including `stop`, from 0 if only one bound is given."""

    start: int
    """The first int."""

    stop: int
    """The bound, which is never reached."""

    step: int
    """The distance from one int to the next."""

    def __init__(self, start: int, stop: int = ..., step: int = 1, /) -> None: ...

class type:
    """The class of a value."""

    def __init__(self, object: Any, /) -> None: ...

def abs(x: T, /) -> T:
    """A number without its sign."""

def all(iterable: Iterable[Any], /) -> bool:
    """True unless some item is false."""

def any(iterable: Iterable[Any], /) -> bool:
    """True if some item is true."""

def ascii(obj: Any, /) -> str:
    """Like `repr`, with all that is outside ASCII escaped."""

def bin(number: int, /) -> str:
    """An int in binary, such as `0b101`."""

def callable(obj: Any, /) -> bool:
    """True for a function or a class."""

def chr(i: int, /) -> str:
    """The character with this code point."""

def delattr(obj: Any, name: str, /) -> None:
    """Removes an attribute by its name."""

def divmod(x: T, y: T, /) -> tuple[T, T]:
    """The quotient, rounded down, and the remainder."""

def enumerate(iterable: Iterable[T], start: int = 0) -> Iterator[tuple[int, T]]:
    """Pairs each item with its number, as `(number, item)`."""

def filter(function: Callable[[T], Any] | None, iterable: Iterable[T], /) -> Iterator[T]:
    """The items for which the function returns something true."""

def format(value: Any, format_spec: str = "", /) -> str:
    """A value as text, in a format such as `.2f`."""

def getattr(object: Any, name: str, default: Any = ..., /) -> Any:
    """An attribute by its name, or `default` if there is none."""

def hasattr(obj: Any, name: str, /) -> bool:
    """True if the object has an attribute of this name."""

def hash(obj: Any, /) -> Opaque[int]:
    """A number that is the same for equal values, within one process."""

def hex(number: int, /) -> str:
    """An int in hexadecimal, such as `0xff`."""

def id(obj: Any, /) -> Opaque[int]:
    """A number that only this object has."""

def isinstance(obj: Any, class_or_tuple: Any, /) -> bool:
    """True if the value is of this class, or of one of several."""

def issubclass(subclass: Any, class_or_tuple: Any, /) -> bool:
    """True if the class is this one or extends it, or one of several."""

def iter(iterable: Iterable[T], /) -> Iterator[T]:
    """An iterator, from which `next` takes one item at a time."""

def len(obj: Any, /) -> SmallInt:
    """The number of items or characters."""

def map(function: Callable[..., U], /, *iterables: Iterable[Any]) -> Iterator[U]:
    """The function's result for each item."""

def max(*args: Any, key: Callable[[Any], Any] | None = None, default: Any = ...) -> Any:
    """The greatest of an iterable's items, or of several arguments."""

def min(*args: Any, key: Callable[[Any], Any] | None = None, default: Any = ...) -> Any:
    """The least of an iterable's items, or of several arguments."""

def next(iterator: Iterator[T], default: T = ..., /) -> T:
    """The next item, or `default` if there are no more."""

def oct(number: int, /) -> str:
    """An int in octal, such as `0o17`."""

def open(
    file: str,
    mode: str = "r",
    buffering: Ignored[int] = -1,
    encoding: Ignored[str | None] = None,
    errors: Refused[str | None] = None,
    newline: Ignored[str | None] = None,
) -> TextIOWrapper:
    """Opens a text file for reading (`r`), writing (`w`) or appending (`a`)."""

def ord(c: str, /) -> SmallInt:
    """The code point of a character."""

def pow(base: T, exp: T, mod: int | None = None) -> T:
    """A number to a power, and with `mod` the remainder of that."""

def print(
    *args: Any, sep: str = " ", end: str = "\n", file: Any = None, flush: Ignored[bool] = False
) -> None:
    """Writes values to the console, as one line."""

def repr(obj: Any, /) -> str:
    """A value as Python source would spell it, with strings in quotes."""

def reversed(sequence: Iterable[T], /) -> Iterator[T]:
    """The items from last to first."""

def round(number: float, ndigits: int | None = None) -> float:
    """The nearest int, or the nearest number with `ndigits` decimals, with a tie going to the even one."""

def setattr(obj: Any, name: str, value: Any, /) -> None:
    """Sets an attribute by its name."""

def sorted(
    iterable: Iterable[T], /, *, key: Callable[[T], Any] | None = None, reverse: bool = False
) -> list[T]:
    """A new list of the items, in order."""

def sum(iterable: Iterable[T], /, start: T = 0) -> T:
    """The total of the items."""

def vars(object: Any, /) -> Mapping[str, Any]:
    """An object's attributes, by name."""

def zip(*iterables: Iterable[Any]) -> Iterator[tuple[Any, ...]]:
    """Tuples of one item from each input, until the shortest ends."""

@in_flavour("Exception")
@extendable
class BaseException:
    """The root of all exceptions."""

    args: tuple[Any, ...]
    """The arguments that the exception was made with."""

    def __init__(self, *args: Any) -> None: ...

class Exception(BaseException):
    """The base of ordinary errors, and of your own."""

class ArithmeticError(Exception):
    """A calculation went wrong."""

class OverflowError(ArithmeticError):
    """A result is too large."""

class ZeroDivisionError(ArithmeticError):
    """A number was divided by zero."""

class AssertionError(Exception):
    """An `assert` failed."""

class AttributeError(Exception):
    """An object has no such attribute or method."""

class LookupError(Exception):
    """A key or an index was not found."""

class IndexError(LookupError):
    """A sequence has no such index."""

class KeyError(LookupError):
    """A dict or set has no such key."""

class NameError(Exception):
    """A name has no value."""

class UnboundLocalError(NameError):
    """A function read one of its own variables before assigning it."""

class ImportError(Exception):
    """An import failed."""

class ModuleNotFoundError(ImportError):
    """There is no such module."""

class OSError(Exception):
    """A file could not be used."""

@in_flavour("OSError")
class IOError(Exception):
    """An older name for `OSError`."""

class FileNotFoundError(OSError):
    """There is no such file."""

class ConnectionError(OSError):
    """A connection failed."""

class PermissionError(OSError):
    """Something is not allowed."""

class TimeoutError(OSError):
    """Something took too long."""

class RuntimeError(Exception):
    """An error that fits no other kind."""

class NotImplementedError(RuntimeError):
    """A subclass should have provided this method."""

class RecursionError(RuntimeError):
    """Calls were nested too deeply."""

class StopIteration(Exception):
    """An iterator has no more items."""

class TypeError(Exception):
    """A value is of the wrong type."""

class ValueError(Exception):
    """A value is of the right type, but cannot be used."""
