"""More kinds of container."""

from typing import Any, Callable, Iterable, Iterator, NamedTuple
from _markers import K, T, V

class Counter(dict[T, int]):
    """A dict of how often each item occurs."""

    def __init__(self, *args: Any, **kwargs: int) -> None: ...
    def elements(self) -> Iterator[T]:
        """Each item, as often as it was counted."""

    def most_common(self, n: int | None = None) -> list[tuple[T, int]]:
        """The `(item, count)` pairs, most frequent first."""

    def subtract(self, iterable: Iterable[T], /) -> None:
        """Takes away items, or the counts of a dict."""

    def total(self) -> int:
        """The sum of the counts."""

class OrderedDict(dict[K, V]):
    """A dict that says it keeps its order, as every dict does."""

    def __init__(self, *args: Any, **kwargs: V) -> None: ...

class defaultdict(dict[K, V]):
    """A dict that fills in a missing key by calling a function."""

    def __init__(
        self, default_factory: Callable[[], V] | None = None, /, *args: Any, **kwargs: V
    ) -> None: ...

def namedtuple(
    typename: str, field_names: str | Iterable[str], *, defaults: Iterable[Any] | None = None
) -> type[NamedTuple]:
    """Makes a class of tuples with named fields."""
