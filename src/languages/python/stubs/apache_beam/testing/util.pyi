"""Assertions about the elements of a collection."""

from typing import Any, Callable, Iterable
from _markers import T
from apache_beam.pvalue import PCollection

__flavour__ = "beam"

def assert_that(actual: PCollection[T], matcher: Any, label: str = "assert_that") -> None:
    """Fails the run unless the collection's elements satisfy the matcher."""

def equal_to(expected: Iterable[T]) -> Callable[[list[T]], None]:
    """Matches exactly these elements, in any order."""

def is_empty() -> Callable[[list[T]], None]:
    """Matches a collection with no elements."""

def is_not_empty() -> Callable[[list[T]], None]:
    """Matches a collection with at least one element."""
