"""Type hints, which Python ignores and Beam checks."""

from collections.abc import Iterable
from typing_extensions import Any, Self
from _markers import syntax

@syntax
class NamedTuple:
    """The base of a class of tuples with named fields."""

    _fields: tuple[str, ...]
    """The names of the fields, in order."""

    def _make(self, iterable: Iterable[Any], /) -> Self:
        """Makes a named tuple of the values, in the order of the fields."""

    def _asdict(self) -> dict[str, Any]:
        """The fields, by name."""

    def _replace(self, **kwargs: Any) -> Self:
        """A copy with some fields changed."""
