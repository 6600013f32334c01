"""Averages of numbers in memory."""

from typing import Iterable
from _markers import T

def mean(data: Iterable[T]) -> T:
    """The sum of the values over their number."""

def median(data: Iterable[T]) -> T:
    """The middle value, or the mean of the middle two."""
