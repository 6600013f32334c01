"""Random numbers and choices."""

from typing import Any, Sequence
from _markers import T

def random() -> float:
    """A float from 0 up to but not including 1."""

def uniform(a: float, b: float) -> float:
    """A float between the two."""

def randint(a: int, b: int) -> int:
    """An int from `a` to `b`, both included."""

def randrange(start: int, stop: int | None = None, step: int = 1) -> int:
    """One of the ints that `range` gives for these arguments."""

def choice(seq: Sequence[T]) -> T:
    """One item of a sequence."""

def sample(population: Sequence[T], k: int) -> list[T]:
    """Items from `k` different places in a sequence."""

def shuffle(x: list[Any]) -> None:
    """Puts a list in a random order, in place."""
