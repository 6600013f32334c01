"""What the stubs say to the mapper, where Python's own syntax cannot.

Most follows from ordinary syntax:

- A keyword-only parameter and `**kwargs` go into the flavour's options object.
- An argument for a `Callable` is made callable, if it is a class or has `__call__`.
- A method whose parameters are all positional-only has its arguments passed on unchecked.
- A class with neither a base nor an `__init__` only groups names, and cannot be called.
- A class under `@type_check_only`, or with a leading underscore, cannot be named by a program.
- `from m import X as X` and `Y = X` give another name to X. `from m import *` moves m's own names
  to the importing package, which is how the mapper and its messages then know them.

A module may set `__flavour__` to what its names stand under in TypeScript, if that is not its own
name. `__unsupported__` lists names that are real, so that using one is not called a slip.
"""

from typing import Annotated, Any, Callable, TypeVar

T = TypeVar("T")
U = TypeVar("U")
K = TypeVar("K")
V = TypeVar("V")

Option = Annotated[T, "option"]
"""A parameter that goes into the options object, though Python also takes it by position."""

Ignored = Annotated[T, "ignored"]
"""A parameter that has no effect here, so that its argument is dropped."""

Refused = Annotated[T, "refused"]
"""A parameter that is not supported, so that giving it is refused."""

PassedOn = Annotated[Any, "passed on"]
"""Arguments that go to the first parameter's function, after those that its `Callable` lists."""

Mutated = Annotated[Any, "mutated"]
"""The `self` of a method that the mapper takes to change its container."""

SmallInt = Annotated[int, "small"]
"""A result below 2 ** 32, such as a length, on which JavaScript's arithmetic is exact."""

Opaque = Annotated[T, "opaque"]
"""A result whose type the mapper does not rely on."""

def extendable(cls: T) -> T:
    """Marks a class that is one in TypeScript too, as every exception is, and not a function."""

def native(cls: T) -> T:
    """Marks a class whose values are JavaScript's own, so that its methods are functions."""

def syntax(definition: T) -> T:
    """Marks what the mapper translates by itself, and is no value in the flavour."""

def in_flavour(name: str) -> Callable[[T], T]:
    """Gives the whole name in TypeScript, where it does not follow from the module's."""
