"""Small transforms for everyday jobs."""

from typing import Any, Callable, Final, Iterable
from _markers import Ignored, K, Option, PassedOn, T, V
from apache_beam.pipeline import Pipeline
from apache_beam.pvalue import PCollection
from apache_beam.transforms.core import (
    CombinePerKey as CombinePerKey,
    Create as Create,
    FlatMap as FlatMap,
    Flatten as Flatten,
    GroupByKey as GroupByKey,
    Map as Map,
    ParDo as ParDo,
)
from apache_beam.transforms.ptransform import PTransform

def Keys() -> PTransform[tuple[K, V], K]:
    """Keeps the key of each pair."""

def Values() -> PTransform[tuple[K, V], V]:
    """Keeps the value of each pair."""

def KvSwap() -> PTransform[tuple[K, V], tuple[V, K]]:
    """Swaps the key and the value of each pair."""

def WithKeys(
    k: K | Callable[[T], K], *args: PassedOn, **kwargs: PassedOn
) -> PTransform[T, tuple[K, T]]:
    """Pairs each element with a key: a constant, or a function's result for the element."""

def Distinct() -> PTransform[T, T]:
    """Keeps one of each group of equal elements."""

RemoveDuplicates = Distinct

class CoGroupByKey(PTransform[Any, tuple[K, Any]]):
    """Joins a dict or tuple of collections of pairs, giving each key its values from each."""

    def __init__(self, *, pipeline: Ignored[Pipeline | None] = None) -> None: ...

class GroupIntoBatches(PTransform[tuple[K, V], tuple[K, list[V]]]):
    """Pairs each key with lists of at most `batch_size` of its values."""

    def __init__(
        self, batch_size: int, max_buffering_duration_secs: float | None = None
    ) -> None: ...

class BatchElements(PTransform[T, list[T]]):
    """Gathers the elements of a bundle into lists."""

    def __init__(
        self, min_batch_size: Option[int] = 1, max_batch_size: Option[int] = 10000
    ) -> None: ...

class Reshuffle(PTransform[T, T]):
    """Deals the same elements into new bundles."""

    def __init__(self, num_buckets: Ignored[int | None] = None) -> None: ...

class Tee(PTransform[T, T]):
    """Applies transforms on the side, and passes its input on unchanged."""

    def __init__(
        self, *consumers: PTransform[T, Any] | Callable[[PCollection[T]], Any]
    ) -> None: ...

class WaitOn(PTransform[T, T]):
    """Passes each element on once its window is complete in every one of the given collections."""

    def __init__(self, *to_be_waited_on: PCollection[Any]) -> None: ...

class LogElements(PTransform[T, T]):
    """Prints each element, and passes it on."""

    def __init__(
        self,
        label: Option[str | None] = None,
        prefix: Option[str] = "",
        with_timestamp: Option[bool] = False,
        with_window: Option[bool] = False,
        level: Option[int | None] = None,
        with_pane_info: Option[bool] = False,
        use_epoch_time: Option[bool] = False,
    ) -> None: ...

class ToString:
    """Transforms that turn elements into strings."""

    @staticmethod
    def Element() -> PTransform[T, str]:
        """Gives each element as `str` shows it."""

    @staticmethod
    def Iterables(delimiter: str | None = None) -> PTransform[Iterable[T], str]:
        """Joins the items of each element, by a comma or by `delimiter`."""

    @staticmethod
    def Kvs(delimiter: str | None = None) -> PTransform[tuple[K, V], str]:
        """Joins the key and the value of each pair, by a comma or by `delimiter`."""

class Reify:
    """Transforms that make timestamps and windows part of the elements."""

    class Timestamp(PTransform[T, T]):
        """Wraps each element with its timestamp, which the next step unwraps again."""

    class Window(PTransform[T, Any]):
        """Gives each element as `(element, timestamp, window)`."""

    class TimestampInValue(PTransform[tuple[K, V], tuple[K, Any]]):
        """Gives each pair with its value as a `TimestampedValue`."""

    class WindowInValue(PTransform[tuple[K, V], tuple[K, Any]]):
        """Gives each pair with its value as `(value, timestamp, window)`."""

class Regex:
    """Transforms that filter and take apart strings with regular expressions."""

    ALL: Final[str]
    """As the group of `find_all`, asks for the match and all its groups."""

    @staticmethod
    def matches(regex: str, group: int | str = 0) -> PTransform[str, str]:
        """Gives a group of each string whose start matches."""

    @staticmethod
    def all_matches(regex: str) -> PTransform[str, list[str]]:
        """Gives the match and all its groups, for each string whose start matches."""

    @staticmethod
    def matches_kv(
        regex: str, keyGroup: int | str, valueGroup: int | str = 0
    ) -> PTransform[str, tuple[str, str]]:
        """Gives a pair of two groups, for each string whose start matches."""

    @staticmethod
    def find(regex: str, group: int | str = 0) -> PTransform[str, str]:
        """Gives a group of the first match anywhere in each string."""

    @staticmethod
    def find_all(
        regex: str, group: int | str = 0, outputEmpty: bool = True
    ) -> PTransform[str, list[Any]]:
        """Gives a list of all the matches in each string."""

    @staticmethod
    def find_kv(
        regex: str, keyGroup: int | str, valueGroup: int | str = 0
    ) -> PTransform[str, tuple[str, str]]:
        """Gives a pair of two groups for every match."""

    @staticmethod
    def replace_all(regex: str, replacement: str) -> PTransform[str, str]:
        """Replaces every match in each string."""

    @staticmethod
    def replace_first(regex: str, replacement: str) -> PTransform[str, str]:
        """Replaces the first match in each string."""

    @staticmethod
    def split(regex: str, outputEmpty: bool = False) -> PTransform[str, list[str]]:
        """Gives a list of the parts between the matches in each string."""
