"""Ready-made ways to combine many values into one."""

from typing import Any, Callable
from _markers import K, Option, Refused, T, V
from apache_beam.transforms import core as core
from apache_beam.transforms.core import CombineFn, CombineGlobally
from apache_beam.transforms.ptransform import PTransform

__flavour__ = "beam.combiners"

class Count:
    """Transforms that count."""

    class Globally(CombineGlobally[T, int]):
        """Counts all the elements."""

    class PerKey(PTransform[tuple[K, V], tuple[K, int]]):
        """Counts the values of each key."""

    class PerElement(PTransform[T, tuple[T, int]]):
        """Pairs each distinct element with how often it occurs."""

class Mean:
    """Transforms that average numbers."""

    class Globally(CombineGlobally[float, float]):
        """Gives the mean of all the elements, or `nan` if there are none."""

    class PerKey(PTransform[tuple[K, float], tuple[K, float]]):
        """Gives the mean of each key's values."""

class Top:
    """Transforms that keep the largest or smallest few, as one list in order."""

    class Of(CombineGlobally[T, list[T]]):
        """Keeps the `n` largest elements, or with `reverse` the smallest."""

        def __init__(
            self,
            n: int,
            key: Option[Callable[[T], Any] | None] = None,
            reverse: Option[bool] = False,
        ) -> None: ...

    class PerKey(PTransform[tuple[K, T], tuple[K, list[T]]]):
        """Keeps the `n` largest values of each key, or with `reverse` the smallest."""

        def __init__(
            self,
            n: int,
            key: Option[Callable[[T], Any] | None] = None,
            reverse: Option[bool] = False,
        ) -> None: ...

    @staticmethod
    def Largest(
        n: int, has_defaults: Refused[bool] = True, key: Option[Callable[[T], Any] | None] = None
    ) -> CombineGlobally[T, list[T]]:
        """Keeps the `n` largest elements."""

    @staticmethod
    def Smallest(
        n: int, has_defaults: Refused[bool] = True, key: Option[Callable[[T], Any] | None] = None
    ) -> CombineGlobally[T, list[T]]:
        """Keeps the `n` smallest elements."""

    @staticmethod
    def LargestPerKey(
        n: int, key: Option[Callable[[T], Any] | None] = None
    ) -> PTransform[tuple[K, T], tuple[K, list[T]]]:
        """Keeps the `n` largest values of each key."""

    @staticmethod
    def SmallestPerKey(
        n: int, key: Option[Callable[[T], Any] | None] = None
    ) -> PTransform[tuple[K, T], tuple[K, list[T]]]:
        """Keeps the `n` smallest values of each key."""

class Sample:
    """Transforms that pick some of the elements."""

    class FixedSizeGlobally(CombineGlobally[T, list[T]]):
        """Gives one list of `n` random elements."""

        def __init__(self, n: int) -> None: ...

    class FixedSizePerKey(PTransform[tuple[K, V], tuple[K, list[V]]]):
        """Gives a list of `n` random values for each key."""

        def __init__(self, n: int) -> None: ...

    class Any(PTransform[T, T]):
        """Keeps up to `n` elements, with no promise of which."""

        def __init__(self, n: int) -> None: ...

class Latest:
    """Transforms that keep what has the latest timestamp."""

    class Globally(CombineGlobally[T, T | None]):
        """Keeps the latest element, or gives `None` if there is none."""

    class PerKey(PTransform[tuple[K, V], tuple[K, V]]):
        """Keeps the latest value of each key."""

class ToList(CombineGlobally[T, list[T]]):
    """Gathers all the elements into one list."""

class ToDict(CombineGlobally[tuple[K, V], dict[K, V]]):
    """Gathers pairs into one dict."""

class ToSet(CombineGlobally[T, set[T]]):
    """Gathers the distinct elements into one set."""

class CountCombineFn(CombineFn):
    """Counts the values that it is given."""

class MeanCombineFn(CombineFn):
    """Averages the values that it is given."""

class ToListCombineFn(CombineFn):
    """Gathers the values that it is given into a list."""

class ToDictCombineFn(CombineFn):
    """Gathers the pairs that it is given into a dict."""

class ToSetCombineFn(CombineFn):
    """Gathers the values that it is given into a set."""

class TopCombineFn(CombineFn):
    """Keeps the `n` largest of the values that it is given."""

    def __init__(
        self, n: int, key: Option[Callable[[T], Any] | None] = None, reverse: Option[bool] = False
    ) -> None: ...

class SampleCombineFn(CombineFn):
    """Picks `n` of the values that it is given, at random."""

    def __init__(self, n: int) -> None: ...

class TupleCombineFn(CombineFn):
    """Combines each part of a tuple with a function of its own."""

    def __init__(self, *combiners: Any) -> None: ...
    def with_common_input(self) -> CombineFn:
        """Gives every function the whole value, and not one part of it."""

class SingleInputTupleCombineFn(CombineFn):
    """Combines the same values with several functions, into a tuple of their results."""

    def __init__(self, *combiners: Any) -> None: ...
