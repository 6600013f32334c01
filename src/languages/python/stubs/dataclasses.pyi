"""Classes that are mostly their fields."""

from typing import Any, Callable
from _markers import Ignored, T, syntax

@syntax
def dataclass(
    *, order: bool = False, frozen: bool = False, slots: Ignored[bool] = False
) -> Callable[[T], T]:
    """Gives a class a constructor, equality and a printed form, from its annotated fields."""

@syntax
def field(*, default: T = ..., default_factory: Callable[[], T] = ...) -> T:
    """Gives a field a default, or a function that makes a new one for each instance."""

def asdict(obj: Any) -> dict[str, Any]:
    """A dataclass's fields, by name."""

def astuple(obj: Any) -> tuple[Any, ...]:
    """A dataclass's fields, in order."""

def replace(obj: T, /, **changes: Any) -> T:
    """A copy of a dataclass with some fields changed."""
