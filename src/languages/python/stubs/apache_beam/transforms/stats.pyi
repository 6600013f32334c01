"""Estimates that need little memory."""

from typing import Any, Callable
from _markers import K, Option, T, V
from apache_beam.transforms.ptransform import PTransform

class ApproximateQuantiles:
    """Transforms that find values which split the input evenly, its least and greatest among them."""

    class Globally(PTransform[T, list[T]]):
        """Gives one list of quantiles."""

        def __init__(
            self,
            num_quantiles: int,
            key: Option[Callable[[T], Any] | None] = None,
            reverse: Option[bool] = False,
        ) -> None: ...

    class PerKey(PTransform[tuple[K, T], tuple[K, list[T]]]):
        """Gives a list of quantiles for each key."""

        def __init__(
            self,
            num_quantiles: int,
            key: Option[Callable[[T], Any] | None] = None,
            reverse: Option[bool] = False,
        ) -> None: ...

class ApproximateUnique:
    """Transforms that estimate the number of distinct values, given a sample's `size` or an `error`."""

    class Globally(PTransform[T, int]):
        """Gives the estimate for the whole collection."""

        def __init__(
            self, size: Option[int | None] = None, error: Option[float | None] = None
        ) -> None: ...

    class PerKey(PTransform[tuple[K, V], tuple[K, int]]):
        """Gives the estimate for each key's values."""

        def __init__(
            self, size: Option[int | None] = None, error: Option[float | None] = None
        ) -> None: ...
