"""Text files, on disk or in memory."""

from typing import Iterable, type_check_only

@type_check_only
class TextIOWrapper:
    """An open text file, which gives its lines when it is looped over."""

    def read(self) -> str:
        """All that has not been read yet."""

    def readline(self) -> str:
        """The next line with its line break, or an empty string at the end."""

    def readlines(self) -> list[str]:
        """The remaining lines."""

    def write(self, text: str, /) -> int:
        """Writes text, and returns its length."""

    def writelines(self, lines: Iterable[str], /) -> None:
        """Writes each text, and adds no line breaks."""

    def flush(self) -> None:
        """Stores what has been written so far."""

    def close(self) -> None:
        """Stores what was written, and ends the use of the file."""

class StringIO(TextIOWrapper):
    """A text file in memory."""

    def __init__(self, initial_value: str = "") -> None: ...
    def getvalue(self) -> str:
        """Everything that the file holds."""
