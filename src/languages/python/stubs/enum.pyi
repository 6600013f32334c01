"""Fixed sets of named values."""

from typing import Any
from _markers import extendable

__flavour__ = ""

@extendable
class Enum:
    """The base of a class whose attributes are a fixed set of named values."""

    name: str
    """The member's name."""

    value: Any
    """The member's value."""

    def __init__(self, value: Any) -> None: ...

def auto() -> Any:
    """As a member's value, gives one more than the value before it."""
