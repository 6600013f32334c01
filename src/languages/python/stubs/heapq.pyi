"""The largest and smallest few."""

from typing import Any, Callable, Iterable
from _markers import T

def nlargest(n: int, iterable: Iterable[T], key: Callable[[T], Any] | None = None) -> list[T]:
    """The `n` largest items, largest first."""

def nsmallest(n: int, iterable: Iterable[T], key: Callable[[T], Any] | None = None) -> list[T]:
    """The `n` smallest items, smallest first."""
