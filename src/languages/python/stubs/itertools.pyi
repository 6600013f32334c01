"""Building blocks for loops."""

from typing import Any, Callable, Iterable, Iterator
from _markers import K, T

class chain(Iterator[T]):
    """The items of one input after another."""

    def __init__(self, *iterables: Iterable[T]) -> None: ...
    @classmethod
    def from_iterable(cls, iterable: Iterable[Iterable[T]], /) -> Iterator[T]:
        """The items of one input after another, with the inputs in an iterable."""

def accumulate(iterable: Iterable[T], func: Callable[[T, T], T] | None = None) -> Iterator[T]:
    """The running totals, or the running results of a function."""

def combinations(iterable: Iterable[T], r: int) -> Iterator[tuple[T, ...]]:
    """Every choice of `r` items, in their own order."""

def count(start: float = 0, step: float = 1) -> Iterator[float]:
    """Evenly spaced numbers without end."""

def groupby(
    iterable: Iterable[T], key: Callable[[T], K] | None = None
) -> Iterator[tuple[K, Iterator[T]]]:
    """Each run of neighbours with an equal key, as `(key, items)`."""

def islice(iterable: Iterable[T], /, *bounds: int | None) -> Iterator[T]:
    """The items up to a stop, or from a start to a stop by a step."""

def permutations(iterable: Iterable[T], r: int | None = None) -> Iterator[tuple[T, ...]]:
    """Every arrangement of `r` items, or of all."""

def product(*iterables: Iterable[Any]) -> Iterator[tuple[Any, ...]]:
    """Every tuple with one item of each input."""

def repeat(object: T, times: int = ...) -> Iterator[T]:
    """The same value, `times` times or without end."""
