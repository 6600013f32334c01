"""Functions that work on functions."""

from typing import Any, Callable, Iterable
from _markers import T, U, syntax

def partial(func: Callable[..., T], /, *args: Any) -> Callable[..., T]:
    """The function with some of its arguments filled in."""

def reduce(function: Callable[[U, T], U], iterable: Iterable[T], initial: U = ..., /) -> U:
    """Folds the items into one, from left to right."""

@syntax
def total_ordering(cls: T) -> T:
    """Gives a class the other comparisons, from its `__lt__` and `__eq__`."""
