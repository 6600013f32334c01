"""The program's arguments and output."""

from io import TextIOWrapper
from typing import Any

argv: list[str]
"""The program's name, and then its arguments."""

maxsize: int
"""The largest int of 64 bits."""

stdout: TextIOWrapper
"""The stream that `print` writes to."""

stderr: TextIOWrapper
"""The stream for error messages."""

def exit(status: Any = None, /) -> None:
    """Ends the program."""
