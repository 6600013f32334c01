"""The operators, as functions."""

from typing import Any, Callable

def add(a: Any, b: Any, /) -> Any:
    """Gives `a + b`."""

def sub(a: Any, b: Any, /) -> Any:
    """Gives `a - b`."""

def mul(a: Any, b: Any, /) -> Any:
    """Gives `a * b`."""

def truediv(a: Any, b: Any, /) -> Any:
    """Gives `a / b`."""

def neg(a: Any, /) -> Any:
    """Gives `-a`."""

def itemgetter(*items: Any) -> Callable[[Any], Any]:
    """Makes a function that takes these items of its argument."""

def attrgetter(*attrs: str) -> Callable[[Any], Any]:
    """Makes a function that takes these attributes of its argument."""
