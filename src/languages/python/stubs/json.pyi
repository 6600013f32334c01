"""Values as JSON text, and back."""

from io import TextIOWrapper
from typing import Any, Callable

def dumps(
    obj: Any,
    *,
    indent: int | str | None = None,
    sort_keys: bool = False,
    ensure_ascii: bool = True,
    separators: tuple[str, str] | None = None,
    default: Callable[[Any], Any] | None = None,
) -> str:
    """Writes a value as JSON text."""

def loads(s: str | bytes) -> Any:
    """Reads the value of some JSON text."""

def load(fp: TextIOWrapper) -> Any:
    """Reads the value of a JSON file."""

class JSONDecodeError(ValueError):
    """Some text is not valid JSON."""
